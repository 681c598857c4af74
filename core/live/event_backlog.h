#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>

#include "core/iec/readings.h"

namespace puente {

/// Batches of events on their way from a line's thread to the journal. It holds only a few, so an
/// outstation's events are acknowledged no faster than they are kept.
class EventBacklog {
public:
    struct Batch {
        std::shared_ptr<const PointMap> map;
        IecEvents events;
    };

    /// Blocks while it is full, and returns whether it had to.
    bool push(Batch batch) {
        std::unique_lock lock(mutex_);
        const auto hasRoom = [this] { return isClosed_ || batches_.size() < kMostBatches; };
        const bool hadRoom = hasRoom();
        emptied_.wait(lock, hasRoom);
        if (!isClosed_) batches_.push_back(std::move(batch));
        return !hadRoom;
    }

    /// Returns the oldest batch, if there is one.
    std::optional<Batch> take() {
        const std::lock_guard lock(mutex_);
        if (batches_.empty()) return std::nullopt;
        Batch oldest = std::move(batches_.front());
        batches_.pop_front();
        emptied_.notify_all();
        return oldest;
    }

    /// Returns all that is left. From then on, push() never blocks.
    std::deque<Batch> close() {
        const std::lock_guard lock(mutex_);
        isClosed_ = true;
        emptied_.notify_all();
        return std::exchange(batches_, {});
    }

private:
    static constexpr std::size_t kMostBatches = 3;

    std::mutex mutex_;
    std::condition_variable emptied_;
    std::deque<Batch> batches_;
    bool isClosed_ = false;
};

}  // namespace puente
