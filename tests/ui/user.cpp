#include "tests/ui/user.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTabBar>
#include <QToolBar>

namespace puente::test {
namespace {

constexpr int kPatienceMs = 30'000;

}  // namespace

User::User() {
    window_.resize(1366, 700);
    window_.show();
    waitUntil([this] { return QTest::qWaitForWindowExposed(&window_); },
              [] { return "the window does not show"; });
}

void User::waitUntil(const std::function<bool()>& condition, const std::function<QString()>& complaint) {
    if (!QTest::qWaitFor(condition, kPatienceMs)) throw std::runtime_error(complaint().toStdString());
}

QWidget* User::peek(const QString& name) const {
    const QList<QWidget*> all = window_.findChildren<QWidget*>(name);
    const auto found = std::ranges::find_if(all, &QWidget::isVisible);
    return found == all.end() ? nullptr : *found;
}

QWidget& User::find(const QString& name) const {
    QWidget* widget = nullptr;
    const auto isReady = [&] {
        widget = peek(name);
        return widget != nullptr && widget->isEnabled();
    };
    if (QTest::qWaitFor(isReady, kPatienceMs) && widget != nullptr) return *widget;
    QStringList shown;
    for (const QLabel* label : window_.findChildren<QLabel*>()) {
        if (label->isVisible() && label->window() != &window_) shown << label->text();
    }
    throw std::runtime_error(
        (name + " is not there, or disabled. Dialogs show: " + shown.join(" | ")).toStdString());
}

void User::click(const QString& name) const {
    ++actions_;
    QWidget& widget = find(name);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);  // It may have only just appeared.
    QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
}

void User::type(const QString& name, const QString& text) const {
    ++actions_;
    QWidget* widget = &find(name);
    if (const auto* box = qobject_cast<QComboBox*>(widget)) widget = box->lineEdit();
    QTest::keySequence(widget, QKeySequence::SelectAll);
    QTest::keyClick(widget, Qt::Key_Delete);
    for (const QChar letter : text) {
        // keyClicks() knows only ASCII, and a path may hold any letter.
        if (letter.unicode() < 128) {
            QTest::keyClicks(widget, letter);
        } else {
            QTest::sendKeyEvent(QTest::Click, widget, Qt::Key_unknown, letter, Qt::NoModifier);
        }
    }
}

void User::choose(const QString& name, const QString& item) const {
    ++actions_;
    QWidget& box = find(name);
    QTest::keyClick(&box, Qt::Key_Home);
    for (int step = 0; step < 100 && box.property("currentText") != item; ++step)
        QTest::keyClick(&box, Qt::Key_Down);
    if (box.property("currentText") != item)
        throw std::runtime_error(item.toStdString() + " cannot be chosen");
}

void User::press(const char* action) const {
    ++actions_;
    // Each board's pages have actions of the same names. Those of the page in view are meant.
    const QList<QAction*> all = window_.findChildren<QAction*>(action);
    const auto inView = std::ranges::find_if(all, [](const QAction* each) {
        const auto* owner = qobject_cast<const QWidget*>(each->parent());
        if (qobject_cast<const QMenu*>(owner) != nullptr) owner = owner->parentWidget();
        return owner != nullptr && owner->isVisible();
    });
    QAction* found = inView != all.end() ? *inView : all.at(0);
    waitUntil([found] { return found->isEnabled(); }, [action] { return QString(action) + " is disabled"; });
    if (QWidget* button = window_.findChild<QToolBar*>()->widgetForAction(found)) {
        QTest::mouseClick(button, Qt::LeftButton);
    } else {
        found->trigger();
    }
}

void User::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    ++actions_;
    // With no window manager, a dialog that has closed may still be the active window.
    const auto isActive = [this] { return QApplication::activeWindow() == &window_; };
    if (QApplication::activeModalWidget() == nullptr && !isActive()) {
        window_.activateWindow();
        waitUntil(isActive, [] { return "the window has no focus"; });
    }
    if (QWidget* dialog = QApplication::activeModalWidget()) dialog->activateWindow();
    waitUntil([] { return QApplication::focusWidget() != nullptr; }, [] { return "nothing has the focus"; });
    QTest::keyClick(QApplication::focusWidget(), key, modifiers);
}

void User::keys(const QString& text) const {
    ++actions_;
    QTest::keyClicks(window_.focusWidget(), text);
}

void User::chooseRow(const QString& table, const QString& part) const {
    ++actions_;
    seeRow(table, {part});
    auto& view = dynamic_cast<QAbstractItemView&>(find(table));
    const QStringList rows = rowsOf(table);
    const QModelIndex cell =
        view.model()->index(static_cast<int>(rows.indexOf(rows.filter(part).first())), 0);
    view.scrollTo(cell);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(cell).center());
}

void User::chooseFile(const QString& path) const {
    ++actions_;
    // A file that is selected in the list would be taken in place of the name.
    for (auto* list : find("fileNameEdit").window()->findChildren<QAbstractItemView*>("listView"))
        list->clearSelection();
    // Pasted: typed at a test's speed, the dialog's own completion would pick a folder on the way.
    // On Windows, a path from the root needs its drive.
    dynamic_cast<QLineEdit&>(find("fileNameEdit"))
        .setText(path.startsWith(u'/') ? QFileInfo(path).absoluteFilePath() : path);
    const auto& buttons = dynamic_cast<QDialogButtonBox&>(find("buttonBox"));
    QAbstractButton* accept =
        buttons.button(buttons.standardButtons().testFlag(QDialogButtonBox::Save) ? QDialogButtonBox::Save
                                                                                  : QDialogButtonBox::Open);
    QTest::mouseClick(accept, Qt::LeftButton);
    waitUntil([this] { return peek("fileNameEdit") == nullptr; },
              [this] { return "not taken: " + textOf("fileNameEdit"); });
}

void User::drop(const QString& path) {
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({600, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent dropped({600, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(&window_, &enter);
    QApplication::sendEvent(&window_, &dropped);
}

void User::chooseCells(int firstRow, int lastRow, int column, const QString& name) const {
    ++actions_;
    auto& table = dynamic_cast<QAbstractItemView&>(find(name));
    for (const int row : {firstRow, lastRow}) {
        const QModelIndex cell = table.model()->index(row, column);
        table.scrollTo(cell);
        QTest::mouseClick(table.viewport(), Qt::LeftButton,
                          row == firstRow ? Qt::NoModifier : Qt::ShiftModifier,
                          table.visualRect(cell).center());
    }
}

void User::editCell(int row, int column, const QString& text) const {
    chooseCells(row, row, column);
    QTest::keyClick(&find("editor"), Qt::Key_F2);
    qobject_cast<QComboBox*>(&find("cellEditor")) != nullptr ? choose("cellEditor", text)
                                                             : type("cellEditor", text);
    QTest::keyClick(&find("cellEditor"), Qt::Key_Return);
    waitUntil([this] { return peek("cellEditor") == nullptr; },
              [] { return "the cell is still being edited"; });
}

void User::answer(int button) const {
    ++actions_;
    auto& box = dynamic_cast<QMessageBox&>(*find("qt_msgbox_label").window());

    QTest::mouseClick(box.button(static_cast<QMessageBox::StandardButton>(button)), Qt::LeftButton);
}

void User::openBoard(const QString& name, const char* page) const {
    seeRow("boards", {name});
    auto& list = dynamic_cast<QListWidget&>(find("boards"));
    const QListWidgetItem* item = list.findItems(name, Qt::MatchExactly).value(0);
    if (item == nullptr) throw std::runtime_error("no board " + name.toStdString());
    list.scrollToItem(item);
    ++actions_;
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(item).center());
    const auto chooseTab = [this](const char* bar, qsizetype tab) {
        auto& tabs = dynamic_cast<QTabBar&>(find(bar));
        QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(static_cast<int>(tab)).center());
    };
    const QStringList pages{"Overview", "Settings",   "Points",        "Trends",   "Checkout",
                            "Link",     "IEC master", "Relay console", "Registers"};
    const qsizetype diagnostics = pages.indexOf("Link");
    chooseTab("pages", std::min(pages.indexOf(page), diagnostics));
    if (peek("diagnostics") != nullptr) chooseTab("diagnostics", pages.indexOf(page) - diagnostics);
}

QString User::writeSettings() const {
    click("review");
    click("write");
    see("close", "Close");
    QString outcome = textOf("outcome");
    click("close");
    return outcome;
}

QString User::textOf(const QString& name) const {
    const QWidget* widget = peek(name);
    if (widget == nullptr) return {};
    const QString text = widget->property("text").toString() + widget->property("plainText").toString();
    return text.isEmpty() ? widget->accessibleDescription() : text;
}

void User::see(const QString& name, const QString& part) const {
    waitUntil([&] { return textOf(name).contains(part); },
              [&] { return name + " shows \"" + textOf(name) + "\", not \"" + part + '"'; });
}

QStringList User::rowsOf(const QString& table) const {
    const QAbstractItemModel& model = *dynamic_cast<QAbstractItemView&>(find(table)).model();
    QStringList rows;
    for (int row = 0; row < model.rowCount(); ++row) {
        QString line = "|";
        for (int column = 0; column < model.columnCount(); ++column)
            line += model.index(row, column).data().toString() + u'|';
        rows << line;
    }
    return rows;
}

void User::seeRow(const QString& table, const QStringList& parts) const {
    const auto holdsAll = [&](const QString& row) {
        return std::ranges::all_of(parts, [&](const QString& part) { return row.contains(part); });
    };
    waitUntil([&] { return std::ranges::any_of(rowsOf(table), holdsAll); },
              [&] { return "no row has " + parts.join(", ") + " in\n" + rowsOf(table).join(u'\n'); });
}

}  // namespace puente::test
