#pragma once

#include "core/link/slave.h"
#include "core/model/reading.h"

namespace puente {

struct PointWrite {
    Point point;
    ModbusAddress address;
    std::vector<u16> words;
    Value value;   ///< What `words` mean.
    Value before;  ///< Empty until readPresentValues(), and for a point that cannot be read.
};

enum class WriteStatus : u8 {
    Verified,      ///< Read back.
    Acknowledged,  ///< The device took it, and the point cannot be read back.
    Failed,
    Unknown,  ///< No reply, and no sign of it on reading back. It may have been carried out, or yet be.
    NotSent,
};

struct WriteOutcome {
    WriteStatus status = WriteStatus::NotSent;
    QString detail;

    bool succeeded() const { return status == WriteStatus::Verified || status == WriteStatus::Acknowledged; }
};

/// Checks every name and value. It sends nothing.
Result<std::vector<PointWrite>> prepareWrites(const PointMap& map, const Assignments& values);

/// Refuses writes that a profile keeps from its original firmware, under whatever name a map gives the
/// address.
Result<void> checkOriginalAllows(const Profile& profile, const std::vector<PointWrite>& writes);

/// Where the writes go.
struct WriteTarget {
    u8 slave = 1;
    const OriginalFirmware* original = nullptr;
};

/// For the preview. Fails if the device does not answer.
Result<void> readPresentValues(Link& link, const WriteTarget& target, std::vector<PointWrite>& writes);

/// Sends each write once, in order, and reads it back. It stops at the first that does not succeed.
std::vector<WriteOutcome> performWrites(Link& link, const WriteTarget& target,
                                        const std::vector<PointWrite>& writes);

}  // namespace puente
