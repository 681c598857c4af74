#include "core/live/line.h"

#include <algorithm>

#include <QThread>

#include "core/base/clock.h"

namespace puente {

Line::Line(const Endpoint& endpoint) : thread_(QThread::create([this, endpoint] { run(endpoint); })) {
    thread_->start();
}

Line::~Line() {
    {
        const std::lock_guard lock(mutex_);
        isStopping_ = true;
    }
    changed_.notify_one();
    thread_->wait();
}

void Line::startPolling(const void* owner, Duration interval, Poll poll) {
    const std::lock_guard lock(mutex_);
    polls_.push_back({owner, interval, std::move(poll), monotonicNow()});
    changed_.notify_one();
}

void Line::stopPolling(const void* owner) {
    const std::lock_guard lock(mutex_);
    std::erase_if(polls_, [owner](const Polled& each) { return each.owner == owner; });
    std::erase_if(jobs_, [owner](const Posted& each) { return each.owner == owner; });
    hasJobs_ = !jobs_.empty();
}

void Line::post(const void* owner, Job job, std::shared_ptr<std::atomic_bool> cancel) {
    const std::lock_guard lock(mutex_);
    jobs_.push_back({owner, std::move(job), std::move(cancel)});
    hasJobs_ = true;
    changed_.notify_one();
}

void Line::schedule(const void* owner, Instant due) {
    const auto found = std::ranges::find(polls_, owner, &Polled::owner);
    if (found != polls_.end()) found->due = due;
}

void Line::run(const Endpoint& endpoint) {
    Link link({endpoint, {}});
    std::unique_lock lock(mutex_);
    while (!isStopping_) {
        const auto next = std::ranges::min_element(polls_, {}, &Polled::due);
        const Instant now = monotonicNow();
        if (!jobs_.empty()) {
            const Posted posted = std::move(jobs_.front());
            jobs_.pop_front();
            hasJobs_ = !jobs_.empty();
            lock.unlock();
            link.setInterrupt([this, cancel = posted.cancel] { return isStopping_ || (cancel && *cancel); });
            posted.job(link);
            lock.lock();
            schedule(posted.owner, Instant::min());
        } else if (next == polls_.end()) {
            changed_.wait(lock);
        } else if (next->due > now) {
            changed_.wait_for(lock, next->due - now);
        } else {
            // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): it is used after the unlock.
            const Polled polled = *next;
            lock.unlock();
            link.setInterrupt([this] { return isStopping_ || hasJobs_; });
            const bool complete = polled.poll(link);
            lock.lock();
            if (complete) schedule(polled.owner, latest(now + polled.interval, monotonicNow()));
        }
    }
}

}  // namespace puente
