#pragma once

#include <QBoxLayout>
#include <QLabel>

class QComboBox;
class QDoubleSpinBox;
class QLineEdit;
class QPushButton;
class QScrollArea;
class QTabBar;
class QTableView;

namespace puente::ui {

/// It shows dots, and cannot be copied from.
QLineEdit* makeSecretField(const char* name);

/// Scrolling a page past it does not change it.
QComboBox* makeSteadyComboBox();

/// It shows the user's decimal mark, and takes either.
QDoubleSpinBox* makeDecimalBox(const char* name);

/// A label that never takes its text for markup.
QLabel* makeLabel(const QString& text = {}, const char* role = "");
/// The same, wrapped.
QLabel* makeParagraph(const QString& text = {}, const char* role = "");
/// One line that takes whatever width is left. What does not fit ends in dots, and is in its tooltip.
QLabel* makeElidedLabel(const char* role = "");
/// `name` is for tests and automation.
QPushButton* makeButton(const QString& text, const char* name, const char* role = "");
/// Gives a button a key, and shows it after the text.
void setKeyedText(QPushButton* button, const QString& text, Qt::Key key);
QTabBar* makeTabs(const char* name, const QStringList& titles);
/// Compact rows that are selected whole.
QTableView* makeTable(const char* name, const QString& accessibleName);
/// The same for a table of another class. Returns that.
QTableView* setUpTable(QTableView* table, const char* name, const QString& accessibleName);
/// By a press on a heading. Until then, the rows keep their order.
void makeSortable(QTableView* table);
/// At the right.
QLayout* makeButtonRow(std::initializer_list<QWidget*> buttons);
/// The text is also the field's accessible name.
void addLabelled(QHBoxLayout& row, const QString& text, QWidget* field);
/// A frameless area that scrolls `content`.
QScrollArea* makeScrolling(QWidget* content);

/// A tooltip that shows `text` as it is, wrapped.
QString plainTip(const QString& text);
/// For buttons and check boxes, which take & for a shortcut.
QString withoutShortcut(QString text);

template <typename Widget>
Widget* named(const char* name) {
    auto* widget = new Widget;
    widget->setObjectName(name);
    return widget;
}

template <typename Layout>
Layout* makeLayout(QWidget* owner, int margin, int spacing) {
    auto* layout = new Layout(owner);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(spacing);
    return layout;
}

/// A titled surface.
class Card : public QFrame {
public:
    explicit Card(const QString& title);
    QVBoxLayout& body() { return *body_; }

private:
    QVBoxLayout* body_;
};

/// A strip with a message. It is hidden while it has none.
class Notice : public QLabel {
public:
    enum class Kind : quint8 { Info, Good, Warning, Error, Forced };

    explicit Notice(const char* name);
    void say(Kind kind, const QString& message);
    void dismiss() { say(Kind::Info, {}); }
};

}  // namespace puente::ui
