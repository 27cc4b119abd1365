#include "ui/results/records_model.h"

#include "core/jobs/scale/scale_records.h"
#include "ui/style/theme.h"

namespace steelyard::ui {

RecordTree::RecordTree(std::vector<ListedScale> listed, std::vector<RecordSummary> unlisted)
    : scales(std::move(listed)), others(std::move(unlisted)), nodes(1)
{
    std::size_t customer = 0;
    std::size_t site = 0;
    for (std::size_t index = 0; index < scales.size(); ++index) {
        const ListedScale& scale = scales[index];
        const bool newCustomer = index == 0 || scale.customer.name != scales[index - 1].customer.name;
        if (newCustomer) {
            customer = add(Kind::Customer, 0, index);
        }
        if (newCustomer || scale.site.name != scales[index - 1].site.name) {
            site = add(Kind::Site, customer, index);
        }
        const std::size_t own = add(Kind::Scale, site, index);
        for (std::size_t visit = 0; visit < scale.visits.size(); ++visit) {
            add(Kind::Visit, own, index, visit);
        }
    }
    if (!others.empty()) {
        const std::size_t group = add(Kind::Others, 0, 0);
        for (std::size_t other = 0; other < others.size(); ++other) {
            add(Kind::Other, group, 0, other);
        }
    }
}

std::size_t RecordTree::add(Kind kind, std::size_t parent, std::size_t scale, std::size_t item)
{
    nodes.push_back({kind, parent, static_cast<int>(nodes[parent].children.size()), scale, item});
    nodes[parent].children.push_back(nodes.size() - 1);
    return nodes.size() - 1;
}

void RecordsModel::present(RecordTree tree)
{
    beginResetModel();
    tree_ = std::move(tree);
    endResetModel();
}

const RecordTree::Node& RecordsModel::nodeAt(const QModelIndex& index) const
{
    return tree_.nodes.at(index.isValid() ? index.internalId() : 0);
}

const ListedScale& RecordsModel::scaleAt(const QModelIndex& index) const
{
    return tree_.scales.at(nodeAt(index).scale);
}

const ListedVisit& RecordsModel::visitAt(const QModelIndex& index) const
{
    return scaleAt(index).visits.at(nodeAt(index).item);
}

const RecordSummary& RecordsModel::otherAt(const QModelIndex& index) const
{
    return tree_.others.at(nodeAt(index).item);
}

QString RecordsModel::keyOf(const RecordTree::Node& node) const
{
    switch (node.kind) {
    case RecordTree::Kind::Customer: return customerId({.customer = tree_.scales[node.scale].customer});
    case RecordTree::Kind::Site:
        return siteId({.customer = tree_.scales[node.scale].customer, .site = tree_.scales[node.scale].site});
    case RecordTree::Kind::Scale: return tree_.scales[node.scale].id;
    case RecordTree::Kind::Visit: return tree_.scales[node.scale].visits[node.item].id;
    case RecordTree::Kind::Other: return tree_.others[node.item].id;
    case RecordTree::Kind::Root:
    case RecordTree::Kind::Others: break;
    }
    return {};
}

QModelIndex RecordsModel::indexOfKey(const QString& key) const
{
    if (key.isEmpty()) {
        return {};
    }
    const auto found =
        std::ranges::find(tree_.nodes, key, [this](const RecordTree::Node& node) { return keyOf(node); });
    if (found == tree_.nodes.end()) {
        return {};
    }
    return createIndex(found->row, 0, static_cast<quintptr>(found - tree_.nodes.begin()));
}

QModelIndex RecordsModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, nodeAt(parent).children.at(row)) : QModelIndex();
}

QModelIndex RecordsModel::parent(const QModelIndex& child) const
{
    const std::size_t above = nodeAt(child).parent;
    return above == 0 ? QModelIndex() : createIndex(tree_.nodes[above].row, 0, above);
}

int RecordsModel::rowCount(const QModelIndex& parent) const
{
    return parent.column() > 0 ? 0 : static_cast<int>(nodeAt(parent).children.size());
}

int RecordsModel::columnCount(const QModelIndex& /*parent*/) const
{
    return ColumnCount;
}

QStringList RecordsModel::textsAt(const QModelIndex& index) const
{
    switch (kindAt(index)) {
    case RecordTree::Kind::Customer: return {givenText(scaleAt(index).customer.name).value_or(tr("No customer named"))};
    case RecordTree::Kind::Site: return {givenText(scaleAt(index).site.name).value_or(tr("No site named"))};
    case RecordTree::Kind::Scale: {
        const ListedScale& scale = scaleAt(index);
        const QString name = Scale{.name = scale.name, .simulated = scale.simulated}.title();
        if (!scale.due.isValid() || scale.archived) {
            return {name};
        }
        return {name, scale.due.toString(Qt::ISODate),
                scale.due < QDate::currentDate() ? tr("Overdue") : tr("Next due")};
    }
    case RecordTree::Kind::Visit: {
        const ListedVisit& visit = visitAt(index);
        return {givenText(visit.number).value_or(tr("No number yet")), visit.day.toString(Qt::ISODate),
                visit.stateText()};
    }
    case RecordTree::Kind::Others: return {tr("Calibrations and lab runs")};
    case RecordTree::Kind::Other: {
        const RecordSummary& other = otherAt(index);
        return {other.title, other.time.toLocalTime().date().toString(Qt::ISODate), other.kindText()};
    }
    case RecordTree::Kind::Root: break;
    }
    return {};
}

QVariant RecordsModel::data(const QModelIndex& index, int role) const
{
    if (role == Qt::DisplayRole || role == Qt::AccessibleTextRole) {
        return textsAt(index).value(index.column());
    }
    if (role == Qt::ForegroundRole && kindAt(index) == RecordTree::Kind::Visit) {
        const ListedVisit& visit = visitAt(index);
        if (visit.state == VisitState::Replaced) {
            return colourOf(Tone::Quiet);
        }
        if (visit.verdict == Verdict::Failed && index.column() == StateColumn) {
            return colourOf(Tone::Bad);
        }
    }
    return {};
}

QVariant RecordsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal) {
        return {};
    }
    return QStringList{tr("Customer, site, scale, certificate"), tr("Date"), tr("State")}.value(section);
}

} // namespace steelyard::ui
