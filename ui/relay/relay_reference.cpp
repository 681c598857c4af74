#include "ui/relay/relay_reference.h"

#include <QHeaderView>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

#include "core/base/text.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {
namespace {

const RelayCommand& commandAt(const QModelIndex& index) {
    return relayCommands().at(static_cast<std::size_t>(index.row()));
}

/// The column of words wraps, and takes the width that the others leave.
QTableView* makeReferenceTable(const char* name, const QString& title, const std::vector<QStringList>& rows,
                               int wordsColumn) {
    QTableView* table = makeTable(name, title);
    auto* model = new RowsModel(rows.front(), table);
    model->setRows({rows.begin() + 1, rows.end()});
    table->setModel(model);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setWordWrap(true);
    table->horizontalHeader()->setStretchLastSection(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setSectionResizeMode(wordsColumn, QHeaderView::Stretch);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    return table;
}

}  // namespace

RelayReference::RelayReference()
    : tabs_(makeTabs("relayReference", {tr("Commands"), tr("Ranges of the settings")})) {
    QTableView* table = makeReferenceTable("relayCommands", tabs_->tabText(0), relayCommandRows(), 3);
    auto* tables = new QStackedWidget;
    tables->addWidget(table);
    tables->addWidget(makeReferenceTable("relayRanges", tabs_->tabText(1), protectionSettingRows(), 0));
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 2);
    layout->addWidget(tabs_, 0, Qt::AlignLeft);
    layout->addWidget(tables, 1);

    connect(tabs_, &QTabBar::currentChanged, tables, &QStackedWidget::setCurrentIndex);
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (!rows.isEmpty()) Q_EMIT chosen(commandAt(rows.indexes().front()));
            });
    connect(table, &QTableView::clicked, this,
            [this](const QModelIndex& index) { Q_EMIT chosen(commandAt(index)); });
    connect(table, &QTableView::activated, this,
            [this](const QModelIndex& index) { Q_EMIT activated(commandAt(index)); });
}

void RelayReference::showRanges(bool shows) {
    tabs_->setCurrentIndex(shows ? 1 : 0);
}

}  // namespace puente::ui
