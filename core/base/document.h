#pragma once

#include <vector>

#include <QStringList>

namespace puente {

/// Titled tables of plain text, for someone to read.
struct Document {
    struct Section {
        QString title;
        QStringList headings;  ///< None for a list of labels and values.
        std::vector<QStringList> rows;
    };

    QString title;
    QString subtitle;
    std::vector<Section> sections;
};

/// One page that needs no other file, and prints well. No text is taken for markup.
QByteArray htmlOf(const Document& document);

}  // namespace puente
