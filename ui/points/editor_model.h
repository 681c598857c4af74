#pragma once

#include <QAbstractTableModel>

#include "core/maps/cells.h"
#include "ui/points/map_draft.h"

namespace puente::ui {

/// A draft's points, a field to a column, with each one's live value beside its name.
class EditorModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// What the filter matches, and what a column sorts by.
    static constexpr int kSearchRole = Qt::UserRole;
    static constexpr int kSortRole = Qt::UserRole + 1;

    EditorModel(MapDraft& draft, const LiveBoard& board, QObject* parent);

    /// Ignored stands for the live value.
    static const std::vector<Column>& columns();
    static Column columnAt(int place) { return columns().at(static_cast<std::size_t>(place)); }
    /// Null unless the board is being read with that point as it stands.
    const Reading* readingOf(std::size_t row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

Q_SIGNALS:
    void refused(const QString& message);

private:
    QVariant liveData(std::size_t row, int role) const;
    QVariant problemData(std::size_t row, Column column, int role) const;

    MapDraft& draft_;
    const LiveBoard& board_;
    mutable std::shared_ptr<const PointMap> indexed_;
    mutable QHash<QString, std::size_t> places_;
};

}  // namespace puente::ui
