#pragma once

#include <functional>
#include <mutex>

#include <QMetaObject>

namespace puente {

/// Carries calls from a line's thread to a QObject that may be destroyed meanwhile.
template <typename Owner>
class Mailbox {
public:
    explicit Mailbox(Owner* owner) : owner_(owner) {}

    /// `call` runs on the owner's thread, unless the owner is gone by then.
    void deliver(const std::function<void(Owner&)>& call) {
        const std::lock_guard lock(mutex_);
        if (owner_ == nullptr) return;
        QMetaObject::invokeMethod(owner_, [call, to = owner_] { call(*to); }, Qt::QueuedConnection);
    }

    /// The owner's destructor calls this.
    void close() {
        const std::lock_guard lock(mutex_);
        owner_ = nullptr;
    }

private:
    std::mutex mutex_;
    Owner* owner_;
};

}  // namespace puente
