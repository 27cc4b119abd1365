// The controls of the TrafficView.

#include "ui/traffic/message_panes.h"
#include "ui/traffic/traffic_filter_bar.h"
#include "ui/traffic/traffic_model.h"
#include "ui/traffic/traffic_view.h"
#include "ui/traffic/traffic_work.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScrollBar>
#include <QShortcut>
#include <QTableView>
#include <QToolButton>

namespace steelyard::ui {

namespace {

QToolButton* buttonForTrafficAction(QAction* action, Qt::ArrowType arrow = Qt::NoArrow)
{
    auto* button = new QToolButton;
    button->setObjectName(action->objectName() + "Button");
    button->setDefaultAction(action);
    button->setArrowType(arrow);
    button->setAccessibleName(action->text());
    return button;
}

} // namespace

void TrafficView::buildActions()
{
    const auto add = [this](const char* name, const QString& text, const QKeySequence& keys,
                            const std::function<void()>& act) {
        QAction* const action = addAction(text, keys, this, act);
        action->setObjectName(name);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        if (!keys.isEmpty()) {
            action->setToolTip(QString("%1 (%2)").arg(text, keys.toString(QKeySequence::NativeText)));
        }
        return action;
    };
    partner_ = add("trafficPartner", tr("Request ↔ reply"), {}, [this] { goToPartner(); });
    partner_->setToolTip(tr("Go from a request to its reply, and back (Enter)"));
    onlyDevice_ = add("trafficOnlyDevice", tr("Only this device"), {},
                      [this] { showDevice(TrafficAddress::of(model_->messageAt(list_->currentIndex().row()))); });
    copy_ = add("trafficCopy", tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    removeAction(copy_); // the other panes copy their own text
    next_ = add("trafficNext", tr("Find the next"), tr("F3"), [this] { search(SearchDirection::Next); });
    previous_ =
        add("trafficPrevious", tr("Find the previous"), tr("Shift+F3"), [this] { search(SearchDirection::Previous); });
    follow_ = add("trafficFollow", tr("Follow"), {}, [this] {
        if (follow_->isChecked()) {
            list_->scrollToBottom();
        }
    });
    follow_->setToolTip(tr("Keep the newest message in sight"));
    follow_->setCheckable(true);
    follow_->setChecked(live_);
}

// Unlike a tree, a table of equal rows does nothing for the rows that are out of sight.
void TrafficView::buildList(Qt::Orientation panes)
{
    list_->setObjectName("trafficList");
    list_->setAccessibleName(tr("Messages"));
    list_->setModel(model_);
    list_->setSelectionBehavior(QAbstractItemView::SelectRows);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    list_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setTabKeyNavigation(false);
    list_->setAlternatingRowColors(true);
    list_->setShowGrid(false);
    list_->setWordWrap(false);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->addActions({partner_, onlyDevice_, copy_});
    list_->verticalHeader()->hide();
    list_->verticalHeader()->setMinimumSectionSize(1);
    list_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    QHeaderView* const header = list_->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setStretchLastSection(true);
    header->setSectionsClickable(false);
    // With the list's own selection, the header would ask every chosen row whether its column is chosen.
    header->setSelectionModel(new QItemSelectionModel(model_, header));
    // To measure the rows would cost too much, so each column gets the width of a long text, which is bold for an
    // error.
    QFont bold = font();
    bold.setBold(true);
    for (const auto& [column, sample] : {std::pair{TrafficModel::Number, QString("0000000")},
                                         {TrafficModel::Time, "00:00:00.000"},
                                         {TrafficModel::Bus, "/dev/ttyUSB0"},
                                         {TrafficModel::Device, QString(15, 'n')},
                                         {TrafficModel::Kind, "nn " + tr("No reply")},
                                         {TrafficModel::Meaning, QString(panes == Qt::Vertical ? 44 : 30, 'n')}}) {
        list_->setColumnWidth(column, QFontMetrics(bold).horizontalAdvance(sample + 'n'));
    }

    // A table would go to its first or last column.
    for (const Qt::Key key : {Qt::Key_Home, Qt::Key_End}) {
        const auto go = [this, key] { list_->selectRow(key == Qt::Key_Home ? 0 : model_->rowCount() - 1); };
        new QShortcut(key, list_, go, Qt::WidgetShortcut);
    }
    connect(list_, &QTableView::doubleClicked, this, &TrafficView::goToPartner);
    const auto chosen = [this] {
        if (!updating_) {
            follow_->setChecked(follow_->isChecked() && !currentNumber());
            showCurrent();
        }
    };
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, chosen);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, chosen);
    QScrollBar* const bar = list_->verticalScrollBar();
    connect(bar, &QScrollBar::actionTriggered, this,
            [this, bar] { follow_->setChecked(live_ && bar->sliderPosition() == bar->maximum()); });
    connect(bar, &QScrollBar::rangeChanged, this, [this, bar] {
        if (follow_->isChecked()) {
            bar->setValue(bar->maximum());
        }
    });
}

QToolButton* TrafficView::makeSaveButton()
{
    auto* button = new QToolButton;
    button->setObjectName("trafficSave");
    button->setText(tr("Save"));
    button->setToolTip(tr("Save the messages to a file (Ctrl+S)"));
    button->setPopupMode(QToolButton::InstantPopup);
    auto* menu = new QMenu(button);
    const auto add = [this, menu](const char* name, const QString& text, TrafficFormat format, bool onlyListed) {
        QAction* const action = menu->addAction(text, this, [=, this] { save(format, onlyListed); });
        action->setObjectName(name);
        connect(menu, &QMenu::aboutToShow, this, [=, this] {
            action->setEnabled(!onlyListed || (applied_ != TrafficFilter() && model_->rowCount() > 0));
        });
    };
    add("trafficSaveTrace", tr("&All messages as a trace…"), TrafficFormat::Trace, false);
    add("trafficSaveCandump", tr("All messages as a &candump log…"), TrafficFormat::Candump, false);
    add("trafficSaveListedTrace", tr("The &filtered messages as a trace…"), TrafficFormat::Trace, true);
    add("trafficSaveListedCandump", tr("The filtered messages as a candump &log…"), TrafficFormat::Candump, true);
    button->setMenu(menu);
    return button;
}

void TrafficView::buildLayout(Qt::Orientation panes)
{
    searchText_->setObjectName("trafficSearch");
    searchText_->setAccessibleName(tr("Search the list"));
    searchText_->setPlaceholderText(tr("Search"));
    QHBoxLayout* const top = makeRow({filterBar_, searchText_, buttonForTrafficAction(previous_, Qt::UpArrow),
                                      buttonForTrafficAction(next_, Qt::DownArrow)});
    top->setStretch(0, 5);
    top->setStretch(1, 1);

    auto* splitter = new QSplitter(panes);
    splitter->addWidget(list_);
    splitter->addWidget(panes_);
    splitter->setCollapsible(0, false);
    splitter->setSizes({7000, 3000});

    count_->setObjectName("trafficCount");
    save_ = makeSaveButton();
    QHBoxLayout* const bottom = makeRow({count_, filtering_, searching_, saving_});
    bottom->setStretch(0, 1);
    bottom->addLayout(controls_);
    if (live_) {
        bottom->addWidget(buttonForTrafficAction(follow_));
    }
    bottom->addWidget(buttonForTrafficAction(partner_));
    bottom->addWidget(buttonForTrafficAction(copy_));
    bottom->addWidget(save_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    layout->addLayout(top);
    layout->addWidget(splitter, 1);
    layout->addLayout(bottom);
    setFocusProxy(list_);
}

} // namespace steelyard::ui
