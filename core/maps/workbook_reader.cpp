#include <zip.h>

#include <QBuffer>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/maps/workbook.h"

namespace puente {
namespace {

constexpr int kDeepestXml = 64;

Failure notAWorkbook() {
    return badInput(Text::tr("it is damaged, or is no Excel workbook. Save it again as .xlsx or .csv."));
}

Failure tooLargeUnzipped() {
    return badInput(
        Text::tr("once unzipped, it is larger than the limit of 64 MiB. Use CSV for a list this long."));
}

/// _x000D_ stands for a character that XML cannot hold.
QString unescaped(QString text) {
    static const QRegularExpression kEscape("_x([0-9A-Fa-f]{4})_");
    for (qsizetype at = text.indexOf(u"_x"); at >= 0; at = text.indexOf(u"_x", at + 1)) {
        const QRegularExpressionMatch match = kEscape.match(text.mid(at, 7));
        if (match.hasMatch()) text.replace(at, 7, QChar(match.captured(1).toUShort(nullptr, 16)));
    }
    return text.trimmed();
}

/// "AB12" as a column from 0 and a row from 1.
std::pair<int, int> placeOfCell(QStringView reference) {
    int column = 0;
    qsizetype letters = 0;
    for (; letters < std::min<qsizetype>(reference.size(), 4) && reference[letters].isLetter(); ++letters)
        column = 26 * column + reference[letters].toUpper().unicode() - u'A' + 1;
    return {column - 1, reference.mid(letters).toInt()};
}

/// The text of a value, an inline string or a shared one, without its phonetic guide.
QString contentOf(QXmlStreamReader& xml, bool* hasFormula = nullptr) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::EndElement) --depth;
        if (token != QXmlStreamReader::StartElement) continue;
        const QStringView name = xml.name();
        if (name == u"v" || name == u"t") {
            text += xml.readElementText();
        } else if (name == u"f" || name == u"rPh") {
            if (hasFormula != nullptr && name == u"f") *hasFormula = true;
            xml.readElementText(QXmlStreamReader::SkipChildElements);
        } else if (++depth > kDeepestXml) {
            xml.raiseError();
        }
    }
    return unescaped(text);
}

class WorkbookReader {
public:
    /// `bytes` must outlive it.
    explicit WorkbookReader(const QByteArray& bytes) {
        zip_source_t* source =
            zip_source_buffer_create(bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0, nullptr);
        zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (!zip_) zip_source_free(source);
    }

    bool fits() const {
        quint64 total = 0;
        for (zip_int64_t i = 0; zip_ && i < zip_get_num_entries(zip_.get(), 0); ++i) {
            zip_stat_t file{};
            zip_stat_index(zip_.get(), static_cast<zip_uint64_t>(i), 0, &file);
            total += std::min<quint64>(file.size, kMaxFileSize + 1);
        }
        return total <= kMaxFileSize;
    }

    Result<std::vector<Sheet>> read() {
        if (!fits()) return tooLargeUnzipped();
        if (!zip_) return notAWorkbook();
        std::map<QString, QString> parts;
        QString stringsPart;
        PUENTE_TRY(forEachElement("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString target = xml.attributes().value("Target").toString();
            const QString path = target.startsWith(u'/') ? target.mid(1) : "xl/" + target;
            if (xml.attributes().value("Type").endsWith(u"/worksheet"))
                parts[xml.attributes().value("Id").toString()] = path;
            if (xml.attributes().value("Type").endsWith(u"/sharedStrings")) stringsPart = path;
        }));
        if (!stringsPart.isEmpty() &&
            zip_name_locate(zip_.get(), qUtf8Printable(stringsPart), ZIP_FL_NOCASE) >= 0) {
            PUENTE_TRY(forEachElement(stringsPart, [this](QXmlStreamReader& xml) {
                if (xml.name() == u"si") strings_ << contentOf(xml);
            }));
        }
        std::vector<Sheet> sheets;
        QStringList paths;
        PUENTE_TRY(forEachElement("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            const auto id = std::ranges::find(attributes, u"id", &QXmlStreamAttribute::name);
            if (xml.name() != u"sheet" || id == attributes.end() || !parts.contains(id->value().toString()))
                return;
            sheets.push_back(
                {attributes.value("name").toString(), {}, attributes.value("state").contains(u"idden")});
            paths << parts[id->value().toString()];
        }));
        for (Sheet& sheet : sheets) {
            PUENTE_TRY(readSheet(paths.takeFirst(), sheet));
        }
        if (sheets.empty()) return notAWorkbook();
        return sheets;
    }

private:
    /// The sizes that the archive declares are not trusted.
    Result<QByteArray> unzip(const QString& path) {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen(zip_.get(), qUtf8Printable(path), ZIP_FL_NOCASE), zip_fclose);
        QByteArray content;
        std::vector<char> piece(1 << 16);
        for (;;) {
            const zip_int64_t size = file ? zip_fread(file.get(), piece.data(), piece.size()) : -1;
            if (size < 0) return notAWorkbook();
            if (size == 0) return content;
            room_ -= size;
            if (room_ < 0) return tooLargeUnzipped();
            content.append(piece.data(), size);
        }
    }

    /// `use` may read the element to its end.
    Result<void> forEachElement(const QString& path, const std::function<void(QXmlStreamReader&)>& use) {
        Result<QByteArray> content = unzip(path);
        PUENTE_TRY(content);
        QBuffer stream(&*content);
        stream.open(QIODevice::ReadOnly);
        QXmlStreamReader xml(&stream);
        for (int depth = 0; !xml.atEnd() && cells_ <= kMostCells;) {
            const QXmlStreamReader::TokenType token = xml.readNext();
            if (token == QXmlStreamReader::DTD || depth > kDeepestXml) return notAWorkbook();
            if (token == QXmlStreamReader::StartElement) {
                ++depth;
                use(xml);
            }
            if (xml.isEndElement()) --depth;
        }
        if (cells_ > kMostCells) return tooManyCells();
        return xml.hasError() ? notAWorkbook() : Result<void>{};
    }

    Cell readCell(QXmlStreamReader& xml, QStringView type) const {
        bool hasFormula = false;
        const QString text = contentOf(xml, &hasFormula);
        if (text.isEmpty())
            return {{}, hasFormula && type != u"str" ? Cell::Kind::Formula : Cell::Kind::Words};
        if (type == u"s") return {strings_.value(text.toInt())};
        if (type == u"b") return {text == u"0" ? "false" : "true"};
        if (!type.isEmpty() && type != u"n") return {text};
        const bool isPlain = std::ranges::all_of(text, [](QChar digit) { return digit.isDigit(); });
        return {isPlain ? text : exactText(text.toDouble()), Cell::Kind::Number};
    }

    void put(SheetRow& row, int column, const Cell& cell) {
        if (column < 0 || (cell.text.isEmpty() && cell.kind != Cell::Kind::Formula)) return;
        cells_ += column >= kMostColumns ? kMostCells + 1
                                         : std::max<qsizetype>(0, column + 1 - std::ssize(row.cells));
        if (cells_ > kMostCells) return;
        row.cells.resize(std::max(row.cells.size(), static_cast<std::size_t>(column) + 1));
        row.cells[static_cast<std::size_t>(column)] = cell;
    }

    /// A cell that is merged down several rows belongs to each.
    void fillMerged(Sheet& sheet, QStringView range) {
        const auto [column, top] = placeOfCell(range.left(range.indexOf(u':')));
        const int bottom = placeOfCell(range.mid(range.indexOf(u':') + 1)).second;
        auto row = std::ranges::lower_bound(sheet.rows, top, {}, &SheetRow::number);
        if (row == sheet.rows.end() || row->number != top) return;
        const Cell cell = row->at(column);
        for (++row; row != sheet.rows.end() && row->number <= bottom && ++cells_ <= kMostCells; ++row) {
            if (!row->cells.empty()) put(*row, column, cell);
        }
    }

    Result<void> readSheet(const QString& path, Sheet& sheet) {
        int column = -1;
        int number = 0;
        PUENTE_TRY(forEachElement(path, [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            const QStringView place = attributes.value(QLatin1String("r"));
            if (xml.name() == u"c" && !sheet.rows.empty()) {
                column = place.isEmpty() ? column + 1 : placeOfCell(place).first;
                put(sheet.rows.back(), column, readCell(xml, attributes.value(QLatin1String("t"))));
            } else if (xml.name() == u"row") {
                number = place.isEmpty() ? number + 1 : place.toInt();
                column = -1;
                const std::size_t usual = sheet.rows.empty() ? 0 : sheet.rows.back().cells.size();
                if (usual > 0 || sheet.rows.empty()) sheet.rows.emplace_back().cells.reserve(usual);
                sheet.rows.back().number = number;
            } else if (xml.name() == u"mergeCell") {
                fillMerged(sheet, attributes.value(QLatin1String("ref")));
            }
        }));
        std::erase_if(sheet.rows, [](const SheetRow& row) { return row.cells.empty(); });
        return {};
    }

    std::unique_ptr<zip_t, decltype(&zip_discard)> zip_{nullptr, zip_discard};
    QStringList strings_;
    qint64 room_ = kMaxFileSize;
    qsizetype cells_ = 0;
};

}  // namespace

Result<std::vector<Sheet>> readWorkbook(const QByteArray& bytes) {
    return WorkbookReader(bytes).read();
}

bool fitsOnceUnzipped(const QByteArray& bytes) {
    return WorkbookReader(bytes).fits();
}

}  // namespace puente
