#include "ui/theme/theme.h"

#include <QApplication>
#include <QSettings>
#include <QStyle>
#include <QWidget>

#include "ui/theme/flat_style.h"

namespace puente::ui {
namespace {

constexpr Colors kLight{{0xF2, 0xF4, 0xF6}, {0xFF, 0xFF, 0xFF}, {0xD0, 0xD6, 0xDD}, {0x1B, 0x22, 0x2B},
                        {0x5B, 0x66, 0x73}, {0x1F, 0x5F, 0xAE}, {0x1E, 0x74, 0x43}, {0x96, 0x56, 0x00},
                        {0xBE, 0x24, 0x24}, {0x86, 0x1F, 0xB0}, {0xB8, 0x43, 0x00}};
constexpr Colors kDark{{0x19, 0x1D, 0x22}, {0x23, 0x29, 0x30}, {0x3E, 0x47, 0x52}, {0xE6, 0xEA, 0xEE},
                       {0x9D, 0xA8, 0xB5}, {0x78, 0xB1, 0xF2}, {0x6C, 0xC7, 0x91}, {0xF0, 0xB4, 0x4C},
                       {0xFF, 0x82, 0x7A}, {0xDD, 0x9C, 0xF5}, {0xFF, 0x9A, 0x4D}};

constexpr const char* kStyleSheet = R"(
    QToolBar { background: $card; border: none; border-bottom: 1px solid $border; padding: 3px 6px; spacing: 2px; }
    QToolBar#editorTools { background: $window; border: none; padding: 0; }
    QToolBar QToolButton { padding: 4px 8px; border: none; border-radius: 4px; }
    QToolBar QToolButton:hover, QToolBar QToolButton:checked, QToolBar QToolButton:focus { background: $selection; }
    QToolBar#editorTools QToolButton { background: $card; border: 1px solid $edge; padding: 2px 5px; margin: 0 1px; }
    QToolBar#editorTools QToolButton:hover, QToolBar#editorTools QToolButton:checked, QToolBar#editorTools QToolButton:focus { background: $selection; }
    QToolBar#editorTools QToolButton:disabled { background: $window; border-color: $border; }
    QToolBar::separator { background: $border; width: 1px; margin: 5px 6px; }
    QMenuBar { background: $card; }
    QStatusBar { color: $muted; border-top: 1px solid $border; }
    QStatusBar::item { border: none; }
    QSplitter::handle { background: $window; }
    QTabBar::tab { padding: 8px 14px; border: none; border-bottom: 2px solid transparent; color: $muted; }
    QTabBar#logs::tab { padding: 4px 10px; }
    QTabBar::tab:selected { color: $text; border-bottom-color: $accent; }
    QTabBar::tab:hover, QTabBar::tab:selected:focus { background: $selection; }
    QTableView, QTreeView, QPlainTextEdit, QListView[role="boards"] { border: 1px solid $border; border-radius: 4px; }
    QTableView::item { border: none; padding: 0 5px; }
    QTableView::item:selected { background: $selection; }
    QHeaderView::section { background: $card; color: $muted; border: none; border-bottom: 1px solid $border; padding: 3px 7px; }
    QFrame[role="card"] { background: $card; border: 1px solid $border; border-radius: 6px; }
    QLabel[role="muted"] { color: $muted; }
    QLabel[role="changed"] { color: $accent; font-weight: bold; }
    QLabel[role="error"] { color: $alarm; }
    QLabel[role="heading"] { font-weight: bold; }
    QLabel[role="title"] { font-size: 15pt; font-weight: bold; }
    QLabel[role="brand"] { font-size: 30pt; font-weight: bold; }
    QLabel[role^="notice"] { border-radius: 4px; padding: 6px 9px; }
    QLabel[role="noticeInfo"] { background: $selection; border: 1px solid $accent; }
    QLabel[role="noticeGood"] { background: $goodTint; border: 1px solid $good; }
    QLabel[role="noticeWarning"] { background: $warningTint; border: 1px solid $warning; }
    QLabel[role="noticeForced"] { background: $forcedTint; border: 2px solid $forced; }
    QLabel[role="noticeError"] { background: $alarmTint; border: 1px solid $alarm; }
    QLabel#breaker { font-size: 14pt; font-weight: bold; }
    QLineEdit { border: 1px solid $edge; border-radius: 4px; padding: 2px 3px; }
    QLineEdit:disabled { border-color: $border; }
    QLineEdit:focus { border-color: $accent; }
    QLineEdit[role="changed"] { background: $selection; border-color: $accent; }
    QLineEdit[role="error"] { background: $alarmTint; border-color: $alarm; }
    QComboBox QLineEdit, QAbstractSpinBox QLineEdit { border: none; padding: 0; }
    QPushButton[role="primary"] { background: $accent; color: $card; border: 2px solid $accent; border-radius: 4px; padding: 3px 14px; }
    QPushButton[role="link"] { color: $accent; border: none; border-radius: 4px; padding: 3px; text-align: left; }
    QPushButton[role="link"]:hover, QPushButton[role="link"]:focus { background: $selection; }
    QPushButton[role="armed"] { background: $warningTint; border: 2px solid $warning; border-radius: 4px; padding: 3px 10px; font-weight: bold; }
    QPushButton[role="primary"]:focus, QPushButton[role="armed"]:focus { border-color: $text; }
    QPushButton[role="primary"]:disabled, QPushButton[role="armed"]:disabled { background: $border; border-color: $border; color: $muted; }
    QPushButton[role^="operate"] { background: $card; color: $operate; border: 2px solid $operate; border-radius: 0; padding: 2px 10px; font-weight: bold; }
    QPushButton[role="operateNow"] { background: $operate; color: $card; padding: 4px 14px; }
    QPushButton[role^="operate"]:focus { border-color: $text; }
    QPushButton[role^="operate"]:disabled { background: $window; color: $muted; border: 2px solid $border; }
)";

bool& darkFlag() {
    static bool dark = false;
    return dark;
}

QPalette paletteOf(const Colors& c) {
    QPalette palette(darkFlag() ? c.border : c.window, c.window);
    palette.setColor(QPalette::Disabled, QPalette::Button, c.window);
    palette.setColor(QPalette::Base, c.card);
    palette.setColor(QPalette::AlternateBase, c.tint(c.muted, 0.05F));
    palette.setColor(QPalette::Highlight, c.tint(c.accent, 0.3F));
    palette.setColor(QPalette::PlaceholderText, c.muted);
    palette.setColor(QPalette::Link, c.accent);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText}) {
        palette.setColor(role, c.text);
        palette.setColor(QPalette::Disabled, role, c.tint(c.muted, 0.65F));
    }
    return palette;
}

void applyTheme(bool dark) {
    darkFlag() = dark;
    const Colors& c = colors();
    QString sheet = kStyleSheet;
    const std::initializer_list<std::pair<const char*, QColor>> names{{"$goodTint", c.tint(c.good)},
                                                                      {"$warningTint", c.tint(c.warning)},
                                                                      {"$alarmTint", c.tint(c.alarm)},
                                                                      {"$selection", c.tint(c.accent)},
                                                                      {"$edge", c.edge()},
                                                                      {"$operate", c.operate},
                                                                      {"$window", c.window},
                                                                      {"$card", c.card},
                                                                      {"$border", c.border},
                                                                      {"$text", c.text},
                                                                      {"$muted", c.muted},
                                                                      {"$accent", c.accent},
                                                                      {"$good", c.good},
                                                                      {"$warning", c.warning},
                                                                      {"$forcedTint", c.tint(c.forced)},
                                                                      {"$forced", c.forced},
                                                                      {"$alarm", c.alarm}};
    for (const auto& [name, color] : names) sheet.replace(name, color.name());
    qApp->setStyleSheet({});
    QApplication::setPalette(paletteOf(c));
    qApp->setStyleSheet(sheet);
}

}  // namespace

QColor Colors::tint(const QColor& color, float share) const {
    const auto mix = [share](float base, float added) { return base + (added - base) * share; };
    return QColor::fromRgbF(mix(card.redF(), color.redF()), mix(card.greenF(), color.greenF()),
                            mix(card.blueF(), color.blueF()));
}

const Colors& colors() {
    return darkFlag() ? kDark : kLight;
}

bool isDarkTheme() {
    return darkFlag();
}

void chooseTheme(bool dark) {
    QSettings().setValue("dark", dark);
    applyTheme(dark);
}

void applySavedTheme() {
    const bool desktopIsDark = QApplication::palette().window().color().lightness() < 128;
    QApplication::setStyle(new FlatStyle);
    applyTheme(QSettings().value("dark", desktopIsDark).toBool());
}

void setRole(QWidget* widget, const char* role) {
    if (widget->property("role").toString() == role) return;
    widget->setProperty("role", QString(role));
    if (!widget->testAttribute(Qt::WA_WState_Polished)) return;
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    widget->update();
}

}  // namespace puente::ui
