#include "core/base/text.h"

#include <QCoreApplication>

namespace puente {

QString Text::tr(const char* source, const char* comment, int count) {
    return QCoreApplication::translate("puente::Text", source, comment, count);
}

QString numberText(double value) {
    return QString::number(value, 'g', 15);
}

}  // namespace puente
