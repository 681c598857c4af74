#include "core/live/workspace.h"

#include <algorithm>

#include <QSet>

#include "core/base/text.h"

namespace puente {
namespace {

Failure stillAtWork(const LiveBoard& board) {
    return refused(
        fill(Text::tr("An operation on %1 is still running. Wait until it has ended."), board.entry().name));
}

}  // namespace

Workspace::Workspace(TransportFactory transports) : runtime_(std::move(transports)) {}

Workspace::~Workspace() {
    disconnect();
    log_.disconnect();
    const EventLog::Batch batch(log_);
    stopLines();
    boards_.clear();
    listening_.clear();
}

void Workspace::stopLines() {
    std::vector<std::shared_ptr<LineThread>> threads;
    for (const auto& each : threads_) {
        if (std::shared_ptr<LineThread> thread = each.second.lock()) threads.push_back(std::move(thread));
    }
    for (const auto& thread : threads) thread->requestStop();
    for (const auto& each : boards_) each.second->prepareToStop();
    for (const auto& thread : threads) thread->stop();
}

Result<std::unique_ptr<Workspace>> Workspace::open(const QString& path, Workspace* replacing,
                                                   TransportFactory transports) {
    auto workspace = std::make_unique<Workspace>(std::move(transports));
    SiteRuntime& runtime = workspace->runtime_;
    PUENTE_TRY(runtime.load(path));
    PUENTE_TRY(runtime.lock(replacing != nullptr ? &replacing->runtime_ : nullptr));
    if (replacing != nullptr) replacing->stopLines();
    runtime.openJournal();
    for (const auto& member : runtime.inOrderOfPolling()) workspace->startBoard(*member);
    return workspace;
}

Result<std::unique_ptr<Workspace>> Workspace::start(const Site& site) {
    auto workspace = std::make_unique<Workspace>();
    PUENTE_TRY(workspace->runtime_.start(site));
    for (const auto& member : workspace->runtime_.inOrderOfPolling()) workspace->startBoard(*member);
    return workspace;
}

Result<void> Workspace::save(const QString& path) {
    return runtime_.save(path).map([this] { setModified(false); });
}

void Workspace::setProject(const Project& project) {
    if (project == runtime_.project()) return;
    runtime_.setProject(project);
    setModified(true);
}

void Workspace::setModified(bool modified) {
    if (std::exchange(isModified_, modified) != modified || !modified) Q_EMIT modifiedChanged();
    if (modified) Q_EMIT edited();
}

bool Workspace::hasUnsavedWork() const {
    // The demo's boards are no work of the user's, but a device that is simulated from a map is.
    const auto isOwn = [](const auto& member) {
        return !member->entry().virtualFirmware || member->entry().profile() == nullptr;
    };
    return isModified_ && (!path().isEmpty() || std::ranges::any_of(runtime_.members(), isOwn));
}

std::vector<LiveBoard*> Workspace::boards() const {
    std::vector<LiveBoard*> list;
    for (const auto& member : runtime_.members()) {
        if (const auto found = boards_.find(member.get()); found != boards_.end())
            list.push_back(found->second.get());
    }
    return list;
}

std::vector<Audit> Workspace::audits() const {
    std::vector<Audit> all;
    for (const LiveBoard* board : boards()) {
        if (const std::optional<Audit> known = board->auditWithoutAsking()) {
            all.push_back(*known);
        } else if (board->state() == LiveBoard::State::Paused) {
            all.push_back({.note = Text::tr("paused"), .wasNotAsked = true});
        } else if (board->line()->isListening()) {
            all.push_back({.note = Text::tr("only listening"), .wasNotAsked = true});
        } else if (board->state() == LiveBoard::State::Connecting) {
            all.push_back({.note = Text::tr("not read yet"), .wasNotAsked = true});
        } else {
            all.push_back(auditOf(board->entry(), board->snapshot()));
        }
    }
    return all;
}

std::shared_ptr<LineThread> Workspace::threadOf(const std::shared_ptr<Line>& line) {
    std::shared_ptr<LineThread> thread = threads_[line.get()].lock();
    if (!thread) threads_[line.get()] = thread = std::make_shared<LineThread>(line);
    return thread;
}

Result<std::shared_ptr<LineThread>> Workspace::threadAt(const SiteBoard& entry) {
    return runtime_.lineAt(entry).map([this](const std::shared_ptr<Line>& line) { return threadOf(line); });
}

LiveBoard* Workspace::startBoard(SiteMember& member) {
    auto& board = boards_[&member] =
        std::make_unique<LiveBoard>(runtime_, member, threadOf(member.line()), log_);
    connect(board.get(), &LiveBoard::forcingChanged, this, &Workspace::forcingChanged);
    connect(board.get(), &LiveBoard::entryChanged, this, [this] { setModified(true); });
    connect(board.get(), &LiveBoard::operationEnded, this, [this] {
        if (busyBoards().empty()) Q_EMIT operationsEnded();
    });
    return board.get();
}

Result<LiveBoard*> Workspace::add(const SiteBoard& entry, const LiveBoard* replacing) {
    const Result<SiteMember*> member =
        runtime_.add(entry, replacing != nullptr ? &replacing->member() : nullptr);
    PUENTE_TRY(member);
    // The old board goes first, or the two would clash. Its line's thread stays, if it is the new one's too.
    const std::shared_ptr<LineThread> thread = threadOf((*member)->line());
    if (replacing != nullptr) stopBoards({replacing});
    LiveBoard* board = startBoard(**member);
    Q_EMIT boardsChanged();
    setModified(true);
    return board;
}

void Workspace::stopBoards(const std::vector<const LiveBoard*>& boards) {
    if (boards.empty()) return;
    // They leave the list first: their alarms end as they are destroyed, and that makes views look at the
    // list.
    std::vector<std::unique_ptr<LiveBoard>> removed;
    for (const LiveBoard* board : boards) {
        Q_EMIT aboutToRemove(board);
        removed.push_back(std::move(boards_.extract(&board->member()).mapped()));
    }
    Q_EMIT boardsChanged();
    for (std::unique_ptr<LiveBoard>& board : removed) {
        const SiteMember* member = &board->member();
        board.reset();
        runtime_.remove(member);
    }
}

void Workspace::remove(const std::vector<const LiveBoard*>& boards) {
    stopBoards(boards);
    Q_EMIT boardsChanged();
    setModified(true);
}

std::vector<LiveBoard*> Workspace::startInPlaceOfOld(const std::vector<SiteMember*>& members) {
    QSet<QString> names;
    for (const SiteMember* member : members) names << member->entry().name;
    std::vector<const LiveBoard*> old;
    for (const auto& [member, board] : boards_) {
        if (names.contains(member->entry().name)) old.push_back(board.get());
    }
    stopBoards(old);
    std::vector<LiveBoard*> started;
    for (const auto& member : runtime_.inOrderOfPolling()) {
        if (!boards_.contains(member.get())) started.push_back(startBoard(*member));
    }
    Q_EMIT boardsChanged();
    setModified(true);
    return started;
}

Result<std::vector<LiveBoard*>> Workspace::addPlanned(std::vector<SiteBoard> entries,
                                                      const std::vector<SiteLine>& lines) {
    return runtime_.addPlanned(std::move(entries), lines)
        .map([this](const std::vector<SiteMember*>& members) { return startInPlaceOfOld(members); });
}

Result<void> Workspace::setLine(const QString& name, const SiteLine& line) {
    for (const LiveBoard* board : busyBoards()) {
        if (board->entry().lineName == name || board->entry().port == line.port) return stillAtWork(*board);
    }
    return runtime_.setLine(name, line).map([this](const std::vector<SiteMember*>& members) {
        startInPlaceOfOld(members);
    });
}

void Workspace::removeLine(const QString& name) {
    runtime_.removeLine(name);
    Q_EMIT boardsChanged();
    setModified(true);
}

LiveBoard* Workspace::find(const QString& name) const {
    const auto found =
        std::ranges::find_if(boards_, [&](const auto& each) { return each.first->entry().name == name; });
    return found == boards_.end() ? nullptr : found->second.get();
}

void Workspace::followLanguage() {
    for (const auto& each : boards_) each.second->followLanguage();
}

Result<void> Workspace::setListening(const std::shared_ptr<Line>& line, bool isListening) {
    if (line->isListening() == isListening) return {};
    for (LiveBoard* board : boards()) {
        if (board->line() != line) continue;
        if (isListening && board->hasOperation()) return stillAtWork(*board);
        if (!isListening) board->restartIec();  // Another master may have taken its events.
    }
    const std::shared_ptr<LineThread> thread = threadOf(line);
    thread->setListening(isListening);
    std::erase(listening_, thread);
    if (isListening) listening_.push_back(thread);
    log_.note({}, {},
              fill(isListening ? Text::tr("Only listening on %1") : Text::tr("Stopped listening on %1"),
                   line->endpoint().text()));
    Q_EMIT listeningChanged();
    return {};
}

std::vector<std::shared_ptr<Line>> Workspace::listeningLines() const {
    std::vector<std::shared_ptr<Line>> lines(listening_.size());
    std::ranges::transform(listening_, lines.begin(), &LineThread::line);
    return lines;
}

void Workspace::dismissAlarmBoards(const std::shared_ptr<Line>& line) {
    line->withRules(std::mem_fn(&LineRules::dismissAlarmBoards));
    log_.note({}, {},
              fill(Text::tr("Confirmed by the user: no original alarm board is connected to %1"),
                   line->endpoint().text()));
    for (LiveBoard* board : boards()) {
        if (board->line() == line) board->restartIec();
    }
}

std::vector<LiveBoard*> Workspace::busyBoards() const {
    std::vector<LiveBoard*> busy = boards();
    std::erase_if(busy, std::not_fn(&LiveBoard::hasOperation));
    return busy;
}

}  // namespace puente
