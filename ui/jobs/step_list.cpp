#include "ui/jobs/step_list.h"

#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

namespace steelyard::ui {

namespace {

constexpr int stepKeyRole = Qt::UserRole;

// The state is told by a sign and in words as well as by colour.
void markStep(QTreeWidgetItem& row, const QString& title, JobStep::State state, bool next)
{
    using enum JobStep::State;
    const std::map<JobStep::State, std::pair<QString, QString>> marks{{Locked, {"○", StepList::tr("not yet possible")}},
                                                                      {Open, {next ? "▸" : "○", StepList::tr("to do")}},
                                                                      {Doubted, {"⚠", StepList::tr("in doubt")}},
                                                                      {Done, {"✓", StepList::tr("done")}},
                                                                      {Skipped, {"–", StepList::tr("left out")}}};
    const auto& [sign, words] = marks.at(state);
    row.setText(0, sign + "  " + title);
    row.setData(0, Qt::AccessibleTextRole, QString("%1, %2").arg(title, words));
    row.setToolTip(0, "<p>" + row.data(0, Qt::AccessibleTextRole).toString().toHtmlEscaped());
    if (state == Open || state == Done) {
        row.setData(0, Qt::ForegroundRole, {});
    } else {
        row.setForeground(0, colourOf(state == Doubted ? Tone::Bad : Tone::Quiet));
    }
}

void markGroup(QTreeWidgetItem& row, const QString& group, const JobStatus& status)
{
    using enum JobStep::State;
    const auto countOf = [&](JobStep::State state) {
        return std::ranges::count_if(status.steps,
                                     [&](const JobStep& step) { return step.group == group && step.state == state; });
    };
    JobStep::State state = countOf(Done) > 0 ? Done : Skipped;
    for (const JobStep::State weightier : {Locked, Open, Doubted}) {
        state = countOf(weightier) > 0 ? weightier : state;
    }
    const QString title = QString("%1  %2/%3").arg(group).arg(countOf(Done)).arg(row.childCount() - countOf(Skipped));
    markStep(row, state == Skipped ? group : title, state, status.find(status.next)->group == group);
}

} // namespace

StepList::StepList()
{
    setObjectName("steps");
    setAccessibleName(tr("Steps"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setExpandsOnDoubleClick(false);
    setIndentation(fontMetrics().height());
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scaleFont(this, 1.1);
    setFixedWidth(25 * fontMetrics().averageCharWidth());
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* row, QTreeWidgetItem* before) {
        if (row == nullptr) {
            return;
        }
        // A heading stands for its first step, unless the arrow key is on its way out of that group.
        if (row->childCount() > 0 && before == row->child(0) && itemAbove(row) != nullptr) {
            row = itemAbove(row);
            row = row->childCount() > 0 ? row->child(row->childCount() - 1) : row;
        }
        const QString key = (row->childCount() > 0 ? row->child(0) : row)->data(0, stepKeyRole).toString();
        QMetaObject::invokeMethod(
            this, [this, key] { Q_EMIT stepChosen(key); }, Qt::QueuedConnection);
    });
}

void StepList::build(const JobStatus& status)
{
    clear();
    rows_.clear();
    QTreeWidgetItem* heading = nullptr;
    QString group;
    for (const JobStep& step : status.steps) {
        if (std::exchange(group, step.group) != step.group) {
            heading = group.isEmpty() ? nullptr : new QTreeWidgetItem(this);
        }
        rows_.push_back(heading != nullptr ? new QTreeWidgetItem(heading) : new QTreeWidgetItem(this));
        rows_.back()->setData(0, stepKeyRole, step.key);
        for (QTreeWidgetItem* row : {rows_.back(), heading != nullptr ? heading : rows_.back()}) {
            row->setSizeHint(0, {0, fontMetrics().height() * 3 / 2});
        }
    }
}

void StepList::present(const JobStatus& status, const QString& chosen)
{
    const QSignalBlocker quiet(this);
    QStringList keys;
    for (const JobStep& step : status.steps) {
        keys << step.group + '/' + step.key;
    }
    if (std::exchange(listed_, keys) != keys) {
        build(status);
    }
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        const JobStep& step = status.steps[index];
        QTreeWidgetItem* const row = rows_[index];
        markStep(*row, step.title, step.state, step.key == status.next);
        if (QTreeWidgetItem* const heading = row->parent(); heading != nullptr && heading->child(0) == row) {
            markGroup(*heading, step.group, status);
            heading->setExpanded(status.find(chosen)->group == step.group);
        }
        if (step.key == chosen) {
            setCurrentItem(row);
        }
    }
}

} // namespace steelyard::ui
