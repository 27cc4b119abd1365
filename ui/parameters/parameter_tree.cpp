#include "ui/parameters/parameter_tree.h"

#include "ui/parameters/value_editor.h"
#include "ui/parameters/value_text.h"
#include "ui/style/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QStyledItemDelegate>

namespace steelyard::ui {

namespace {

constexpr int keyRole = Qt::UserRole;

bool isEditable(const ParameterSpec& spec)
{
    return spec.access == Access::ReadWrite && !spec.is(Trait::Latched);
}

// Among the everyday rows, what can be set comes before what is measured.
std::vector<const ParameterSpec*> everydayFirst(const ParameterTable& table)
{
    std::vector<const ParameterSpec*> specs;
    std::ranges::transform(table.all(), std::back_inserter(specs), [](const ParameterSpec& spec) { return &spec; });
    std::ranges::stable_sort(specs, {}, [](const ParameterSpec* spec) {
        return std::pair(!spec->everyday, spec->everyday && !isEditable(*spec));
    });
    return specs;
}

class ValueDelegate final : public QStyledItemDelegate {
public:
    explicit ValueDelegate(ParameterTree* tree) : QStyledItemDelegate(tree), tree_(tree) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return {QStyledItemDelegate::sizeHint(option, index).width() + 12, option.fontMetrics.height() + 9};
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        const ParameterSpec* const spec = tree_->specAt(index);
        if (spec == nullptr || index.column() != ParameterTree::Reading || !tree_->shownValue(spec->key)) {
            return nullptr;
        }
        QWidget* const editor = createValueEditor(*spec, parent);
        setEditorValue(editor, *tree_->shownValue(spec->key));
        if (!listedValues(*spec).empty()) {
            onEdited(editor, [this, editor, index] { setModelData(editor, nullptr, index); });
        }
        return editor;
    }

    // A refresh must not overwrite what is being typed.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override
    {
        const ParameterSpec* const spec = tree_->specAt(index);
        if (spec == nullptr) {
            return;
        }
        if (const Result<Value> value = editorValue(editor, *spec)) {
            tree_->device()->setPending(spec->key, *value);
        } else {
            Q_EMIT tree_->refused(value.error().message);
        }
    }

private:
    ParameterTree* tree_;
};

} // namespace

ParameterTree::ParameterTree(QWidget* parent) : QTreeWidget(parent)
{
    setAccessibleName(tr("Parameters"));
    setHeaderLabels({tr("Name"), tr("Key"), tr("Value"), tr("Unit"), tr("Default")});
    setItemDelegate(new ValueDelegate(this));
    setAlternatingRowColors(true);
    setUniformRowHeights(true);
    setEditTriggers(NoEditTriggers);
    setExpandsOnDoubleClick(false);
    const int letter = fontMetrics().averageCharWidth();
    for (const auto& [column, letters] : {std::pair{Name, 32}, {Key, 17}, {Reading, 48}, {Unit, 12}, {Default, 10}}) {
        header()->resizeSection(column, letters * letter);
    }
    connect(this, &QTreeWidget::doubleClicked, this, &ParameterTree::activate);
    connect(this, &QTreeWidget::itemChanged, this, &ParameterTree::toggleFlag);
    connect(&liveTimer_, &QTimer::timeout, this, &ParameterTree::refreshVisible);
    liveTimer_.start(1s);
}

const ParameterSpec* ParameterTree::specAt(const QModelIndex& index) const
{
    const QString key = index.siblingAtColumn(Name).data(keyRole).toString();
    return device_ && !key.isEmpty() ? &device_->family().parameters().at(key) : nullptr;
}

std::optional<Value> ParameterTree::shownValue(const QString& key) const
{
    if (const auto edit = device_->pending().find(key); edit != device_->pending().end()) {
        return edit->second;
    }
    const Result<Value>* const read = device_->value(key);
    return read != nullptr && *read ? std::optional(**read) : std::nullopt;
}

void ParameterTree::showDevice(DeviceItem* device)
{
    if (device_) {
        disconnect(device_, nullptr, this, nullptr);
    }
    device_ = nullptr;
    rows_.clear();
    clear();
    device_ = device;
    if (device == nullptr) {
        return;
    }
    QHash<QString, QTreeWidgetItem*> groups;
    for (const ParameterSpec* spec : everydayFirst(device->family().parameters())) {
        const QString title = spec->everyday ? tr("Everyday") : spec->group;
        QTreeWidgetItem*& group = groups[title];
        if (group == nullptr) {
            group = new QTreeWidgetItem(this, {title});
            QFont bold = font();
            bold.setBold(true);
            group->setFont(Name, bold);
            group->setFirstColumnSpanned(true);
        }
        addRow(group, *spec);
    }
    showUnits();
    applyFilter();
    connect(device, &DeviceItem::formatChanged, this, &ParameterTree::showUnits);
    connect(device, &DeviceItem::valueChanged, this, &ParameterTree::updateRow);
    connect(device, &DeviceItem::refreshProgress, this, [this](int unread) {
        if (unread == 0 && onlyChanged_) {
            applyFilter();
        }
    });
}

void ParameterTree::addRow(QTreeWidgetItem* group, const ParameterSpec& spec)
{
    const QSignalBlocker quiet(this);
    auto* row = new QTreeWidgetItem(
        group, {spec.label, spec.key, {}, {}, spec.factory ? explainValue(spec, *spec.factory) : QString()});
    row->setToolTip(Default, row->text(Default).toHtmlEscaped());
    row->setData(Name, keyRole, spec.key);
    row->setFlags(row->flags() | (isEditable(spec) ? Qt::ItemIsEditable : Qt::NoItemFlags));
    rows_.insert(spec.key, row);
    for (const Flag& flag : spec.flags) {
        auto* bit = new QTreeWidgetItem(row, {flag.label, flag.name});
        bit->setData(Name, keyRole, spec.key);
        bit->setFlags(isEditable(spec) ? bit->flags() : bit->flags() & ~Qt::ItemIsUserCheckable);
    }
    if (spec.access == Access::Action || spec.is(Trait::Latched)) {
        auto* button = new QPushButton(spec.access == Access::Action ? tr("Run") : tr("Clear"));
        button->setObjectName(spec.key);
        button->setAccessibleName(spec.label);
        button->setFocusPolicy(Qt::NoFocus); // Enter on its row does the same
        button->setMaximumWidth(button->sizeHint().width());
        connect(button, &QPushButton::clicked, this, [this, row] { activate(indexFromItem(row)); });
        setItemWidget(row, spec.readable() ? Unit : Reading, button);
    }
}

void ParameterTree::showUnits()
{
    const QSignalBlocker quiet(this);
    for (const ParameterSpec& spec : device_->family().parameters().all()) {
        if (spec.access != Access::Action) {
            rows_.value(spec.key)->setText(Unit, device_->format().unitOf(spec).text());
        }
        updateRow(spec.key);
    }
}

void ParameterTree::updateRow(const QString& key)
{
    const QSignalBlocker quiet(this);
    const ParameterSpec& spec = device_->family().parameters().at(key);
    QTreeWidgetItem* const row = rows_.value(key);
    const Result<Value>* const read = device_->value(key);
    const std::optional<Value> shown = shownValue(key);
    const bool pending = device_->pending().contains(key);
    QString text = read == nullptr ? QString(spec.readable() ? "…" : "")
                                   : (*read ? explainValue(spec, **read) : read->error().message);
    // An action's button stands in the column of units.
    if (spec.access == Access::Action && shown) {
        text = device_->format().unitOf(spec).after(text);
    }
    if (pending) {
        text = QString("%1  →  %2").arg(text, explainValue(spec, *shown));
    }
    QFont face = font();
    face.setBold(pending);
    row->setText(Reading, text);
    row->setToolTip(Reading, text.toHtmlEscaped());
    row->setFont(Reading, face);
    row->setData(Reading, Qt::ForegroundRole,
                 pending || !shown ? QVariant(colourOf(pending ? Tone::Caution : Tone::Quiet)) : QVariant());
    for (int index = 0; shown && index < row->childCount(); ++index) {
        const Flag& flag = spec.flags.at(index);
        const bool set = (static_cast<qint64>(numberOf(*shown)) >> flag.bit & 1) != 0;
        QTreeWidgetItem* const bit = row->child(index);
        bit->setText(Reading, set ? tr("yes") : tr("no"));
        bit->setData(Reading, Qt::ForegroundRole, set && flag.fault ? QVariant(colourOf(Tone::Bad)) : QVariant());
        if (isEditable(spec)) {
            bit->setCheckState(Reading, set ? Qt::Checked : Qt::Unchecked);
        }
    }
}

void ParameterTree::toggleFlag(QTreeWidgetItem* item)
{
    const ParameterSpec* const spec = specAt(indexFromItem(item));
    if (spec == nullptr || item->parent() != rows_.value(spec->key) || !shownValue(spec->key)) {
        return;
    }
    const qint64 mask = qint64{1} << spec->flags.at(item->parent()->indexOfChild(item)).bit;
    const auto bits = static_cast<qint64>(numberOf(*shownValue(spec->key)));
    device_->setPending(spec->key,
                        static_cast<double>(item->checkState(Reading) == Qt::Checked ? bits | mask : bits & ~mask));
}

void ParameterTree::activate(const QModelIndex& index)
{
    QTreeWidgetItem* const item = itemFromIndex(index);
    const ParameterSpec* const spec = specAt(index);
    if (spec != nullptr && spec->access == Access::Action) {
        Q_EMIT actionRequested(*spec);
    } else if (spec != nullptr && spec->is(Trait::Latched)) {
        Q_EMIT clearRequested(*spec);
    } else if (item != nullptr && item->childCount() > 0) {
        item->setExpanded(!item->isExpanded());
    } else if (item != nullptr && item->flags().testFlag(Qt::ItemIsEditable)) {
        editItem(item, Reading);
    } else if (item != nullptr && item->data(Reading, Qt::CheckStateRole).isValid()) {
        item->setCheckState(Reading, item->checkState(Reading) == Qt::Checked ? Qt::Unchecked : Qt::Checked);
    }
}

void ParameterTree::keyPressEvent(QKeyEvent* event)
{
    const bool activates =
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_F2;
    if (activates && state() != EditingState) {
        activate(currentIndex());
    } else {
        QTreeWidget::keyPressEvent(event);
    }
}

void ParameterTree::filter(const QString& words, bool onlyChanged)
{
    words_ = words.trimmed();
    onlyChanged_ = onlyChanged;
    applyFilter();
}

void ParameterTree::applyFilter()
{
    const bool filtering = onlyChanged_ || !words_.isEmpty();
    for (int index = 0; index < topLevelItemCount(); ++index) {
        QTreeWidgetItem* const group = topLevelItem(index);
        bool anyShown = false;
        for (int child = 0; child < group->childCount(); ++child) {
            const ParameterSpec& spec = *specAt(indexFromItem(group->child(child)));
            const std::optional<Value> value = shownValue(spec.key);
            const bool changed = device_->pending().contains(spec.key) ||
                                 (spec.factory && value && !spec.matches(*spec.factory, *value));
            const bool shown = (changed || !onlyChanged_) && matchesSearch(spec, words_);
            group->child(child)->setHidden(!shown);
            anyShown |= shown;
        }
        group->setHidden(!anyShown);
        group->setExpanded(filtering || index == 0);
    }
}

void ParameterTree::refreshVisible()
{
    if (!device_ || !isVisible()) {
        return;
    }
    QStringList keys;
    for (QModelIndex index = indexAt({0, 0}); index.isValid() && visualRect(index).top() < viewport()->height();
         index = indexBelow(index)) {
        const ParameterSpec* const spec = specAt(index);
        if (spec != nullptr && spec->is(Trait::Live) && !keys.contains(spec->key)) {
            keys << spec->key;
        }
    }
    device_->refreshLive(keys);
}

} // namespace steelyard::ui
