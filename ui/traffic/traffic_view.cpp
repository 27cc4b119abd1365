#include "ui/traffic/traffic_view.h"

#include "ui/traffic/message_panes.h"
#include "ui/traffic/traffic_filter_bar.h"
#include "ui/traffic/traffic_model.h"
#include "ui/traffic/traffic_work.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/file_dialogs.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTableView>
#include <QToolButton>

namespace steelyard::ui {

TrafficView::TrafficView(Tasks& tasks, Options options, QWidget* parent)
    : QWidget(parent), tasks_(tasks), live_(options.live), model_(new TrafficModel(this)), list_(new QTableView),
      panes_(new MessagePanes(options.panes == Qt::Vertical ? Qt::Horizontal : Qt::Vertical)),
      filterBar_(new TrafficFilterBar), searchText_(new QLineEdit), count_(new ElidedLabel), controls_(new QHBoxLayout),
      filtering_(new TrafficWork(tasks, "trafficFiltering")), searching_(new TrafficWork(tasks, "trafficSearching")),
      saving_(new TrafficWork(tasks, "trafficSaving"))
{
    buildActions();
    buildList(options.panes);
    buildLayout(options.panes);
    connect(filterBar_, &TrafficFilterBar::changed, this, &TrafficView::refilter);
    // The controls must not claim a filter that the list has not been through.
    connect(filtering_, &TrafficWork::stopped, this, [this] {
        filterBar_->setFilter(applied_, latest_.buses);
        wanted_.reset();
        refilter();
    });
    connect(saving_, &TrafficWork::stopped, this, [this] { Q_EMIT notice(tr("Stopped. Nothing was saved.")); });
    connect(saving_, &TrafficWork::failed, this, &TrafficView::trouble);
    showCurrent();
    showCount();
}

TrafficView::~TrafficView()
{
    // Its children outlive its members, and may still signal as they go.
    for (QObject* child : findChildren<QObject*>()) {
        child->disconnect(this);
    }
    discard(std::move(latest_));
}

// To free millions of messages would hold the window up, so a worker lets go of them last.
void TrafficView::discard(TrafficSnapshot traffic)
{
    model_->replace({}, {});
    tasks_.detach([last = std::move(traffic)] {});
}

void TrafficView::present(const TrafficSnapshot& traffic)
{
    TrafficSnapshot before = std::exchange(latest_, traffic);
    if (latest_.messages.isStateOf(before.messages)) {
        latest_.messages.dropBefore(before.messages.firstNumber());
    } else {
        filtering_->abandon();
        searching_->abandon();
        filterBar_->forgetOffers();
        applied_ = {};
        wanted_.reset();
        discard(std::move(before));
        follow_->setChecked(live_);
        showCurrent();
        showCount();
    }
    stale_ = true;
    refresh();
}

void TrafficView::clear()
{
    latest_.messages.dropBefore(latest_.messages.endNumber());
    follow_->setChecked(live_);
    refilter();
}

void TrafficView::showDevice(const TrafficAddress& device)
{
    filterBar_->setFilter({.device = device}, latest_.buses);
    refilter();
}

void TrafficView::addControl(QWidget* control)
{
    QWidget* const before = controls_->count() == 0 ? saving_->findChild<QPushButton*>()
                                                    : controls_->itemAt(controls_->count() - 1)->widget();
    controls_->addWidget(control);
    setTabOrder(before, control);
}

// The view takes these keys only while it has the keyboard, and then before the window's own shortcuts.
bool TrafficView::event(QEvent* event)
{
    if (event->type() == QEvent::Show) {
        refresh();
    }
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
        return QWidget::event(event);
    }
    const auto* const press = static_cast<QKeyEvent*>(event);
    const std::array works{filtering_, searching_, saving_};
    const auto* const busy = std::ranges::find_if(works, &QWidget::isVisible);
    const bool isEnter = press->key() == Qt::Key_Return || press->key() == Qt::Key_Enter;
    std::function<void()> act;
    if (press->matches(QKeySequence::Find)) {
        act = [this] {
            searchText_->setFocus();
            searchText_->selectAll();
        };
    } else if (press->matches(QKeySequence::Save)) {
        act = [this] { save_->showMenu(); };
    } else if (isEnter && searchText_->hasFocus()) {
        const bool back = press->modifiers().testFlag(Qt::ShiftModifier);
        act = [this, back] { search(back ? SearchDirection::Previous : SearchDirection::Next); };
    } else if (isEnter && list_->hasFocus()) {
        act = [this] { goToPartner(); };
    } else if (isEnter && filterBar_->isAncestorOf(focusWidget())) {
        act = [this] { list_->setFocus(); };
    } else if (press->matches(QKeySequence::Cancel) && busy != works.end()) {
        act = [busy] { (*busy)->stop(); };
    } else {
        return QWidget::event(event);
    }
    event->accept();
    if (event->type() == QEvent::KeyPress) {
        act();
    }
    return true;
}

void TrafficView::refilter()
{
    filtering_->abandon();
    stale_ = true;
    refresh();
}

void TrafficView::refresh()
{
    if (!stale_ || !isVisible() || filtering_->isBusy()) {
        return;
    }
    stale_ = false;
    const TrafficFilter filter = filterBar_->filter();
    const bool goesOn = filter == applied_ && latest_.messages.isStateOf(model_->traffic().messages);
    filtering_->run(
        tr("Filtering"),
        [messages = latest_.messages, filter, from = goesOn ? settled_ : 0](const TrafficWatch& watch) {
            return filterTraffic(messages, filter, from, watch);
        },
        [this, traffic = latest_, filter](const FilteredTraffic& found) { take(traffic, filter, found); });
}

void TrafficView::take(const TrafficSnapshot& traffic, const TrafficFilter& filter, const FilteredTraffic& found)
{
    const QScopedValueRollback updating(updating_, true);
    const bool sameTraffic = traffic.messages.isStateOf(model_->traffic().messages);
    const std::optional<std::int64_t> chosen = currentNumber();
    if (sameTraffic && filter == applied_) {
        // The rows in sight stay there, though older ones are dropped.
        const int top = list_->verticalScrollBar()->value() - model_->rowFrom(traffic.messages.firstNumber());
        if (chosen && !traffic.messages.holds(*chosen)) {
            list_->selectionModel()->clear();
        }
        model_->advance(traffic, found);
        list_->verticalScrollBar()->setValue(top);
    } else {
        searching_->abandon();
        model_->replace(traffic, found.accepted);
        if (!wanted_ && !follow_->isChecked()) {
            wanted_ = chosen;
        }
    }
    applied_ = filter;
    settled_ = found.settled;
    filterBar_->offer(found, traffic.buses);
    list_->setColumnHidden(TrafficModel::Time, !traffic.timed);
    list_->setColumnHidden(TrafficModel::Bus, traffic.buses.size() < 2);
    if (const std::optional<std::int64_t> number = std::exchange(wanted_, std::nullopt)) {
        goTo(*number);
    } else if (follow_->isChecked()) {
        list_->scrollToBottom();
    }
    showCurrent();
    showCount();
    refresh();
}

void TrafficView::showCurrent()
{
    const std::optional<std::int64_t> number = currentNumber();
    const MessageList& messages = model_->traffic().messages;
    const TrafficMessage* const message = number ? &messages.numbered(*number) : nullptr;
    panes_->present(model_->traffic(), number);
    partner_->setEnabled(message != nullptr && message->partner != 0 && messages.holds(*number + message->partner));
    onlyDevice_->setEnabled(message != nullptr && message->family != nullptr);
    copy_->setEnabled(message != nullptr);
}

void TrafficView::showCount()
{
    const MessageList& messages = model_->traffic().messages;
    const QString all = locale().toString(static_cast<qint64>(messages.size()));
    if (messages.empty()) {
        count_->setText(tr("No messages"));
    } else if (applied_ == TrafficFilter()) {
        count_->setText(tr("Messages: %1").arg(all));
    } else {
        count_->setText(tr("Messages: %1 of %2").arg(locale().toString(model_->rowCount()), all));
    }
    save_->setEnabled(!messages.empty());
}

std::optional<std::int64_t> TrafficView::currentNumber() const
{
    const QModelIndex current = list_->currentIndex();
    const bool chosen = current.isValid() && list_->selectionModel()->hasSelection();
    return chosen ? std::optional(model_->listed()[current.row()]) : std::nullopt;
}

void TrafficView::goTo(std::int64_t number)
{
    const int row = std::min(model_->rowFrom(number), model_->rowCount() - 1);
    const QModelIndex index = model_->index(row, TrafficModel::Meaning);
    follow_->setChecked(false);
    list_->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    list_->scrollTo(index, QAbstractItemView::PositionAtCenter);
}

void TrafficView::goToPartner()
{
    if (!partner_->isEnabled()) {
        return;
    }
    const int row = list_->currentIndex().row();
    const std::int64_t number = model_->listed()[row] + model_->messageAt(row).partner;
    if (std::ranges::binary_search(model_->listed(), number)) {
        goTo(number);
        return;
    }
    Q_EMIT notice(tr("The filter hid that message, so all are shown again."));
    wanted_ = number;
    filterBar_->setFilter({}, {});
    refilter();
}

void TrafficView::search(SearchDirection direction)
{
    const QString text = searchText_->text().trimmed();
    if (text.isEmpty()) {
        searchText_->setFocus();
        return;
    }
    searching_->run(
        tr("Searching"),
        [messages = model_->traffic().messages, listed = model_->listed(), text, start = currentNumber(), direction](
            const TrafficWatch& watch) { return searchTraffic(messages, listed, text, start, direction, watch); },
        [this, text](std::optional<std::int64_t> number) {
            if (number && model_->traffic().messages.holds(*number)) {
                goTo(*number);
            } else {
                Q_EMIT notice(tr("No message in the list has “%1”.").arg(text));
            }
        });
}

void TrafficView::copy()
{
    constexpr int mostCopied = 20'000;
    MessageNumbers numbers;
    for (const QItemSelectionRange& range : list_->selectionModel()->selection()) {
        numbers += model_->listed().mid(range.top(), std::min(range.height(), mostCopied + 1));
    }
    if (numbers.size() > mostCopied) {
        Q_EMIT trouble(tr("At most %1 messages can be copied. Save them to a file instead.").arg(mostCopied));
        return;
    }
    std::ranges::sort(numbers);
    searching_->run(
        tr("Copying"),
        [traffic = model_->traffic(), numbers](const TrafficWatch& watch) { return traceOf(traffic, numbers, watch); },
        [](const QString& lines) { QGuiApplication::clipboard()->setText(lines); });
}

// What is saved is what the list held as the user asked, though more may come while the name is typed.
void TrafficView::save(TrafficFormat format, bool onlyListed)
{
    if (saving_->isBusy()) {
        Q_EMIT trouble(tr("A file is still being saved. Wait for it, or stop it."));
        return;
    }
    const auto write = [this, format, traffic = model_->traffic(),
                        chosen = onlyListed ? std::optional(model_->listed()) : std::nullopt](const QString& path) {
        saving_->run(
            tr("Saving"), [=](const TrafficWatch& watch) { return saveTraffic(path, format, traffic, chosen, watch); },
            [this, path, format] {
                Q_EMIT notice(format == TrafficFormat::Trace ? tr("Saved %1.").arg(path)
                                                             : tr("Saved the CAN frames in %1.").arg(path));
            });
    };
    if (format == TrafficFormat::Trace) {
        askFileToSave(this, tr("Save a trace"), tr("Traces (*.trace)"), "traffic.trace", write);
    } else {
        askFileToSave(this, tr("Save a candump log"), tr("candump logs (*.log)"), "traffic.log", write);
    }
}

} // namespace steelyard::ui
