#include "core/live/first_contact.h"

#include "core/base/text.h"

namespace puente {
namespace {

Result<SiteBoard> meet(Link& link, SiteBoard entry, const Progress& progress) {
    link.setLine(entry.line);
    PUENTE_TRY(link.open());
    if (entry.profile == nullptr && entry.map) return entry;
    const Result<BoardState> board = readBoard(link, entry.slave, {entry.profile, entry.settings}, progress);
    PUENTE_TRY(board);
    if (board->profile == nullptr) {
        return refused(fill(Text::tr("Slave %1 answers, but matches no profile. Read it with a point map."),
                            entry.slave));
    }
    entry.profile = board->profile;
    if (board->firstCoil) entry.settings[key::kRegisterBase] = board->settings.at(key::kRegisterBase);
    return entry;
}

}  // namespace

FirstContact::FirstContact(std::shared_ptr<Line> line, const SiteBoard& entry)
    : line_(std::move(line)), mailbox_(std::make_shared<Mailbox<FirstContact>>(this)) {
    const auto job = [mailbox = mailbox_, entry](Link& link) {
        const Result<SiteBoard> met = meet(link, entry, [&](const QString& step, int percent) {
            mailbox->deliver([step, percent](FirstContact& to) { Q_EMIT to.progressed(step, percent); });
        });
        mailbox->deliver(
            [met](FirstContact& to) { Q_EMIT met ? to.found(*met) : to.failed(met.error().message); });
    };
    line_->post(this, job, cancel_);
}

FirstContact::~FirstContact() {
    *cancel_ = true;
    line_->stopPolling(this);
    mailbox_->close();
}

}  // namespace puente
