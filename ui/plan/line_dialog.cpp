#include "ui/plan/line_dialog.h"

#include <QLineEdit>
#include <QPushButton>

#include "core/base/text.h"
#include "ui/connect/port_box.h"
#include "ui/plan/form_dialog.h"
#include "ui/widgets/basics.h"

namespace puente::ui {
namespace {

SiteLine lineCalled(Workspace& workspace, const QString& name) {
    const std::vector<SiteLine>& lines = workspace.runtime().lines();
    const auto found = std::ranges::find(lines, name, &SiteLine::name);
    return found != lines.end() ? *found : SiteLine{};
}

class LineDialog final : public FormDialog {
public:
    LineDialog(Workspace& workspace, const QString& name, QWidget* parent)
        : FormDialog(name.isEmpty() ? Text::tr("Add a line") : fill(Text::tr("Line: %1"), name),
                     Text::tr("OK", "a button"), parent),
          workspace_(workspace),
          before_(lineCalled(workspace, name)) {
        name_->setText(before_.name == before_.port ? QString() : name);
        name_->setPlaceholderText(Text::tr("Such as Bus A"));
        if (name.isEmpty()) name_->setText(freeLineName(workspace));
        port_->setEditText(before_.port);
        QPushButton* refresh = makeButton(Text::tr("Refresh"), "refreshPorts");
        refresh->setAutoDefault(false);
        connect(refresh, &QPushButton::clicked, port_, &PortBox::listPorts);
        addField(Text::tr("Name"), name_);
        addField(Text::tr("Port"), port_, refresh);
        (name.isEmpty() ? static_cast<QWidget*>(name_) : port_)->setFocus();
        check();
    }

private:
    SiteLine typed() const {
        const QString name = name_->text().trimmed();
        return {name.isEmpty() ? port_->port() : name, port_->port()};
    }

    Result<QString> preview() override {
        const SiteLine line = typed();
        PUENTE_TRY(workspace_.runtime().checkLine(before_.name, line));
        if (line.port.isEmpty()) return Text::tr("The port can be chosen later, on site.").text();
        for (const SiteLine& other : workspace_.runtime().lines()) {
            if (other.port == line.port && other.name != before_.name)
                return fill(Text::tr("%1 has this port now. It is left without one, and is not polled."),
                            other.name)
                    .text();
        }
        return Text::tr(
                   "Every board of the line is reached by this port. A terminal server is raw://HOST:PORT.")
            .text();
    }

    Result<void> carryOut() override {
        if (!port_->port().isEmpty()) port_->remember();
        return workspace_.setLine(before_.name, typed());
    }

    Workspace& workspace_;
    SiteLine before_;
    QLineEdit* name_ = named<QLineEdit>("lineName");
    PortBox* port_ = new PortBox;
};

}  // namespace

void editLine(Workspace& workspace, const QString& name, QWidget* parent) {
    (new LineDialog(workspace, name, parent))->open();
}

SiteLine withPort(Workspace& workspace, const QString& name, const QString& port) {
    return {lineCalled(workspace, name).port == name ? port : name, port};
}

QString freeLineName(Workspace& workspace) {
    for (int number = 1;; ++number) {
        QString name = fill(Text::tr("Line %1"), number);
        if (lineCalled(workspace, name).name.isEmpty()) return name;
    }
}

}  // namespace puente::ui
