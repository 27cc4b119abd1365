#include "ui/parameters/comparison_table.h"

#include "core/changes/batch.h"
#include "ui/parameters/value_editor.h"
#include "ui/parameters/value_text.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace steelyard::ui {

class ComparisonFilter final : public QSortFilterProxyModel {
public:
    explicit ComparisonFilter(ComparisonModel& contents) : QSortFilterProxyModel(&contents), contents_(contents)
    {
        setSourceModel(&contents);
    }

    void keep(const QString& words, bool onlyDifferences)
    {
        words_ = words;
        onlyDifferences_ = onlyDifferences;
        invalidateFilter();
    }

private:
    [[nodiscard]] bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override
    {
        return matchesSearch(contents_.specAt(row), words_) && (!onlyDifferences_ || contents_.standsOut(row));
    }

    const ComparisonModel& contents_;
    QString words_;
    bool onlyDifferences_ = false;
};

namespace {

class ComparisonDelegate final : public QStyledItemDelegate {
public:
    explicit ComparisonDelegate(ComparisonTable* table) : QStyledItemDelegate(table), table_(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        const QModelIndex own = table_->inContents(index);
        const ComparisonModel& contents = table_->contents();
        QWidget* const editor = createValueEditor(contents.specAt(own.row()), parent);
        const int column = std::max<int>(own.column(), ComparisonModel::FirstDevice);
        if (const std::optional<Value> value = contents.valueAt(own.siblingAtColumn(column))) {
            setEditorValue(editor, *value);
        }
        return editor;
    }

    // A refresh must not overwrite what is being typed.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const override
    {
        const QModelIndex own = table_->inContents(index);
        if (const Result<Value> value = editorValue(editor, table_->contents().specAt(own.row()))) {
            table_->enter(own, *value);
        } else {
            Q_EMIT table_->refused(value.error().message);
        }
    }

private:
    ComparisonTable* table_;
};

} // namespace

ComparisonTable::ComparisonTable(const QList<DeviceItem*>& devices)
    : contents_(new ComparisonModel(devices, this)), filter_(new ComparisonFilter(*contents_))
{
    setObjectName("comparison");
    setAccessibleName(tr("Parameters of each device"));
    setModel(filter_);
    setItemDelegate(new ComparisonDelegate(this));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    // In the rows' header, the names stay in sight beside any number of devices.
    hideColumn(ComparisonModel::Name);
    setCornerButtonEnabled(false);
    verticalHeader()->setSectionsClickable(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    const int letter = fontMetrics().averageCharWidth();
    horizontalHeader()->setDefaultSectionSize((devices.size() > 4 ? 17 : 27) * letter);
    horizontalHeader()->resizeSection(ComparisonModel::Key, 11 * letter);
    horizontalHeader()->resizeSection(ComparisonModel::Agreement, 17 * letter);
    setAutoScroll(false); // it has no size yet
    setCurrentIndex(filter_->index(0, ComparisonModel::FirstDevice));
    setAutoScroll(true);
    connect(this, &QTableView::doubleClicked, this, &ComparisonTable::editAt);
}

QModelIndex ComparisonTable::inContents(const QModelIndex& index) const
{
    return filter_->mapToSource(index);
}

void ComparisonTable::filter(const QString& words, bool onlyDifferences)
{
    filter_->keep(words, onlyDifferences);
    if (!currentIndex().isValid()) {
        setCurrentIndex(filter_->index(0, ComparisonModel::FirstDevice));
    }
}

bool ComparisonTable::mayEdit(const QModelIndex& index)
{
    const Result<void> editable = index.isValid() ? contents_->checkEditable(inContents(index).row())
                                                  : fail(ErrorKind::BadInput, tr("Choose a parameter first."));
    if (!editable) {
        Q_EMIT refused(editable.error().message);
    }
    return editable.has_value();
}

void ComparisonTable::editAt(const QModelIndex& index)
{
    if (mayEdit(index)) {
        setFocus();
        setCurrentIndex(index.siblingAtColumn(std::max<int>(index.column(), ComparisonModel::Agreement)));
        edit(currentIndex());
    }
}

void ComparisonTable::editAll()
{
    editAt(currentIndex().siblingAtColumn(ComparisonModel::Agreement));
}

void ComparisonTable::copyToAll()
{
    if (!mayEdit(currentIndex())) {
        return;
    }
    const QModelIndex own = inContents(currentIndex());
    if (const std::optional<Value> value = contents_->valueAt(own)) {
        enter(own.siblingAtColumn(ComparisonModel::Agreement), *value);
    } else {
        Q_EMIT refused(tr("First go to the device's value that all are to get."));
    }
}

void ComparisonTable::enter(const QModelIndex& index, const Value& value)
{
    const ParameterSpec& spec = contents_->specAt(index.row());
    contents_->edit(index, value);
    const bool shared = index.column() < ComparisonModel::FirstDevice && spec.is(Trait::OwnCalibration);
    Q_EMIT accepted(shared ? sharedCalibrationWarning(spec) : QString());
}

void ComparisonTable::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter && event->key() != Qt::Key_F2) {
        QTableView::keyPressEvent(event);
    } else if (state() != EditingState) {
        editAt(currentIndex());
    }
}

} // namespace steelyard::ui
