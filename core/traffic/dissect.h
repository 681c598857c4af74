#pragma once

#include <QStringList>

#include "core/traffic/frame.h"

namespace puente {

/// Some bytes of a frame, and what they say.
struct FrameField {
    QString name;
    QString value;
    std::size_t offset = 0;
    std::size_t size = 0;
    std::size_t depth = 0;  ///< It is part of the nearest field before it that has less.
};

struct Dissection {
    QString protocol;
    QString summary;
    std::vector<FrameField> fields;
    bool isTrouble = false;  ///< A refusal, or damaged bytes.
};

Dissection dissect(const TrafficFrame& frame);
/// An arrow and a word.
QString sourceText(TrafficFrame::Source source);

/// Lays a frame's fields end to end.
class FieldWriter {
public:
    FieldWriter(Bytes bytes, Dissection& out) : bytes_(bytes), out_(out) {}

    Bytes rest() const { return bytes_.subspan(offset_); }
    /// Takes the next bytes, or as many as there are.
    void add(const QString& name, const QString& value, std::size_t size);
    /// The same, shown in hex.
    void addHex(const QString& name, std::size_t size);
    /// Takes a big-endian number, and returns it.
    u32 addNumber(const QString& name, std::size_t size);
    /// A part of the field just added.
    void addDetail(const QString& name, const QString& value);
    /// The fields until close() are its parts.
    void open(const QString& name, const QString& value, std::size_t size);
    void close() { --depth_; }

    Dissection& out() { return out_; }

private:
    Bytes bytes_;
    Dissection& out_;
    std::size_t offset_ = 0;
    std::size_t depth_ = 0;
};

void dissectModbus(const TrafficFrame& frame, FieldWriter& fields);
void dissectDirect(const TrafficFrame& frame, FieldWriter& fields);
void dissectIec(const TrafficFrame& frame, FieldWriter& fields);

}  // namespace puente
