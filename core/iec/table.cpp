#include "core/iec/table.h"

#include <QStringList>

#include "core/base/text.h"
#include "core/iec/values.h"

namespace puente {

Quality IecReport::quality() const {
    const Quality own = header.test ? Quality::Bad : iecQuality(item());
    return own == Quality::Good && !isCurrent ? Quality::Stale : own;
}

QString IecReport::flaws() const {
    QStringList words{isCurrent ? QString() : qualityText(Quality::Stale), iecQualityText(item()),
                      header.test ? Text::tr("test (T)") : QString()};
    words.removeAll(QString());
    return words.join(", ");
}

const IecReport* IecTable::find(u32 ioa, iec::TypeId type) const {
    auto found = reports.find({ioa, iec::withoutTime(type)});
    if (found == reports.end()) found = reports.lower_bound({ioa, {}});
    return found != reports.end() && found->first.first == ioa ? &found->second : nullptr;
}

void IecTable::markAllOld() {
    for (auto& entry : reports) entry.second.isCurrent = false;
}

}  // namespace puente
