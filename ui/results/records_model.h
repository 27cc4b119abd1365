#pragma once

#include "core/jobs/catalogue.h"
#include "core/jobs/scale/customer_records.h"

#include <QAbstractItemModel>

namespace steelyard::ui {

// Customers, their sites, scales and visits, and then the records that belong to no scale. A worker builds it.
class RecordTree {
public:
    enum class Kind { Root, Customer, Site, Scale, Visit, Others, Other };
    struct Node {
        Kind kind = Kind::Root;
        std::size_t parent = 0;
        int row = 0;
        std::size_t scale = 0; // for a customer or a site, the first of its scales
        std::size_t item = 0;  // among that scale's visits, or among the other records
        std::vector<std::size_t> children;
    };

    explicit RecordTree(std::vector<ListedScale> listed = {}, std::vector<RecordSummary> unlisted = {});

    std::vector<ListedScale> scales;
    std::vector<RecordSummary> others;
    std::vector<Node> nodes; // the first is the root

private:
    std::size_t add(Kind kind, std::size_t parent, std::size_t scale, std::size_t item = 0);
};

class RecordsModel final : public QAbstractItemModel {
    Q_OBJECT
public:
    enum Column { NameColumn, DateColumn, StateColumn, ColumnCount };

    using QAbstractItemModel::QAbstractItemModel;
    void present(RecordTree tree);

    [[nodiscard]] RecordTree::Kind kindAt(const QModelIndex& index) const { return nodeAt(index).kind; }
    // Each of these needs an index of its kind. Any index at, above or below a scale has a scale.
    [[nodiscard]] const ListedScale& scaleAt(const QModelIndex& index) const;
    [[nodiscard]] const ListedVisit& visitAt(const QModelIndex& index) const;
    [[nodiscard]] const RecordSummary& otherAt(const QModelIndex& index) const;
    // It names the same record in the next tree.
    [[nodiscard]] QString keyAt(const QModelIndex& index) const { return keyOf(nodeAt(index)); }
    [[nodiscard]] QModelIndex indexOfKey(const QString& key) const;
    [[nodiscard]] const RecordTree& tree() const { return tree_; }

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] const RecordTree::Node& nodeAt(const QModelIndex& index) const;
    [[nodiscard]] QString keyOf(const RecordTree::Node& node) const;
    [[nodiscard]] QStringList textsAt(const QModelIndex& index) const;

    RecordTree tree_;
};

} // namespace steelyard::ui
