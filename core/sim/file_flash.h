#pragma once

#include <QByteArray>

#include "core/base/result.h"
#include "firmware/hardware.h"

namespace puente {

/// A virtual board's flash: memory, kept in a file if there is one. The file is the two slots, end to end.
class FileFlash final : public firmware::Flash {
public:
    static constexpr qsizetype kSlotSize = qsizetype{16} * 1024;

    /// A file that does not exist yet, or is empty, is blank flash. Any other file must be one of ours.
    Result<void> attach(const QString& path);

    Bytes slot(std::size_t index) const override;
    bool erase(std::size_t index) override;
    bool program(std::size_t index, std::size_t offset, Bytes bytes) override;

    /// Why program() last failed.
    const QString& lastError() const { return lastError_; }

private:
    std::vector<u8> memory_ = std::vector<u8>(kSlots * kSlotSize, 0xFF);
    QString path_;
    QString lastError_;
};

}  // namespace puente
