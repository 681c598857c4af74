#include "ui/widgets/basics.h"

#include <array>

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QStyle>
#include <QTabBar>
#include <QTableView>
#include <QWheelEvent>

#include "core/base/text.h"
#include "ui/theme/theme.h"

namespace puente::ui {

QLabel* makeLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setRole(label, role);
    return label;
}

QLabel* makeElidedLabel(const char* role) {
    class Elided final : public QLabel {
        void paintEvent(QPaintEvent* /*event*/) override {
            const QString shown = fontMetrics().elidedText(text(), Qt::ElideRight, width());
            setToolTip(shown == text() ? QString() : plainTip(text()));
            QPainter painter(this);
            style()->drawItemText(&painter, rect(), static_cast<int>(alignment()), palette(), isEnabled(),
                                  shown, foregroundRole());
        }
    };
    auto* label = new Elided;
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setRole(label, role);
    return label;
}

QLabel* makeParagraph(const QString& text, const char* role) {
    QLabel* label = makeLabel(text, role);
    label->setWordWrap(true);
    return label;
}

QPushButton* makeButton(const QString& text, const char* name, const char* role) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    setRole(button, role);
    return button;
}

void setKeyedText(QPushButton* button, const QString& text, Qt::Key key) {
    button->setText(fill("%1 (%2)", text, QKeySequence(key).toString(QKeySequence::NativeText)));
    button->setShortcut(key);
}

QTabBar* makeTabs(const char* name, const QStringList& titles) {
    auto* tabs = named<QTabBar>(name);
    tabs->setAccessibleName(Text::tr("Pages"));
    tabs->setDrawBase(false);
    tabs->setUsesScrollButtons(false);
    for (const QString& title : titles) tabs->addTab(title);
    return tabs;
}

QTableView* makeTable(const char* name, const QString& accessibleName) {
    return setUpTable(new QTableView, name, accessibleName);
}

QTableView* setUpTable(QTableView* table, const char* name, const QString& accessibleName) {
    table->setObjectName(name);
    table->setAccessibleName(accessibleName);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setAlternatingRowColors(true);
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(1);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 7);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setStretchLastSection(true);
    return table;
}

void makeSortable(QTableView* table) {
    table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    table->horizontalHeader()->setSortIndicatorClearable(true);
    table->setSortingEnabled(true);
}

QComboBox* makeSteadyComboBox() {
    class Steady final : public QComboBox {
    protected:
        void wheelEvent(QWheelEvent* event) override { event->ignore(); }
    };
    auto* box = new Steady;
    box->setFocusPolicy(Qt::StrongFocus);
    return box;
}

QDoubleSpinBox* makeDecimalBox(const char* name) {
    class EitherMark final : public QDoubleSpinBox {
        QValidator::State validate(QString& text, int& position) const override {
            text = withDecimalMark(text.replace(u',', u'.'));
            return QDoubleSpinBox::validate(text, position);
        }
    };
    auto* box = named<EitherMark>(name);
    box->setLocale(numberLocale());
    return box;
}

QLineEdit* makeSecretField(const char* name) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setEchoMode(QLineEdit::Password);
    return field;
}

QLayout* makeButtonRow(std::initializer_list<QWidget*> buttons) {
    auto* row = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    row->addStretch();
    for (QWidget* button : buttons) row->addWidget(button);
    return row;
}

void addLabelled(QHBoxLayout& row, const QString& text, QWidget* field) {
    field->setAccessibleName(text);
    row.addSpacing(8);
    row.addWidget(makeLabel(text));
    row.addWidget(field);
}

QScrollArea* makeScrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
}

QString withoutShortcut(QString text) {
    return text.replace(u'&', "&&");
}

Card::Card(const QString& title) : body_(makeLayout<QVBoxLayout>(this, 10, 6)) {
    setRole(this, "card");
    setAccessibleName(title);
    body_->addWidget(makeLabel(title, "heading"));
}

Notice::Notice(const char* name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setWordWrap(true);
    dismiss();
}

void Notice::say(Kind kind, const QString& message) {
    static constexpr std::array kRoles{"noticeInfo", "noticeGood", "noticeWarning", "noticeError",
                                       "noticeForced"};
    static constexpr std::array kMarks{"", "✓  ", "▲  ", "✕  ", "◆  "};
    const auto index = static_cast<std::size_t>(kind);
    setRole(this, kRoles.at(index));
    setText(message.isEmpty() ? message : kMarks.at(index) + message);
    setHidden(message.isEmpty());
}

}  // namespace puente::ui
