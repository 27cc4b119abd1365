#pragma once

#include "core/traffic/traffic_export.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QLineEdit;
class QTableView;
class QToolButton;

namespace steelyard::ui {

class MessagePanes;
class Tasks;
class TrafficFilterBar;
class TrafficModel;
class TrafficWork;

// Shows traffic as a list, with the fields and bytes of the chosen message. It filters, searches, copies and saves on
// workers, and does nothing while it is hidden.
//
// The thread that feeds a decoder calls snapshotOf(decoder.history(), origin) a few times a second, and passes the
// result to the window's thread, as with Tasks::post or in a job's snapshot. The decoder's capacity bounds the memory.
class TrafficView final : public QWidget {
    Q_OBJECT

public:
    struct Options {
        bool live = true;                     // the traffic grows, and the list follows its end
        Qt::Orientation panes = Qt::Vertical; // Horizontal puts fields and bytes beside the list, for a low space
    };

    TrafficView(Tasks& tasks, Options options, QWidget* parent = nullptr);
    ~TrafficView() override;

    // A later snapshot of the same decoder keeps the user's place and filter. One of another decoder keeps only
    // the text to filter by, and "Errors only".
    void present(const TrafficSnapshot& traffic);
    // Takes the messages so far out of the list.
    void clear();
    // Filters the list by that device.
    void showDevice(const TrafficAddress& device);
    // It goes to the left of the view's own buttons.
    void addControl(QWidget* control);

Q_SIGNALS:
    // Whoever embeds the view shows these, such as that a file was saved, or why it was not.
    void notice(const QString& message);
    void trouble(const QString& message);

protected:
    bool event(QEvent* event) override;

private:
    // These are in traffic_view_layout.cpp.
    void buildList(Qt::Orientation panes);
    void buildActions();
    void buildLayout(Qt::Orientation panes);
    QToolButton* makeSaveButton();

    void discard(TrafficSnapshot traffic);
    void refilter();
    void refresh();
    void take(const TrafficSnapshot& traffic, const TrafficFilter& filter, const FilteredTraffic& found);
    void showCurrent();
    void showCount();
    [[nodiscard]] std::optional<std::int64_t> currentNumber() const;
    // Chooses that message, or else the next that is listed.
    void goTo(std::int64_t number);
    void goToPartner();
    void search(SearchDirection direction);
    void copy();
    void save(TrafficFormat format, bool onlyListed);

    Tasks& tasks_;
    const bool live_;
    TrafficModel* model_;
    QTableView* list_;
    MessagePanes* panes_;
    TrafficFilterBar* filterBar_;
    QLineEdit* searchText_;
    QLabel* count_;
    QHBoxLayout* controls_;
    TrafficWork* filtering_;
    TrafficWork* searching_; // and copying
    TrafficWork* saving_;
    QAction* follow_ = nullptr;
    QAction* partner_ = nullptr;
    QAction* onlyDevice_ = nullptr;
    QAction* copy_ = nullptr;
    QAction* next_ = nullptr;
    QAction* previous_ = nullptr;
    QToolButton* save_ = nullptr;

    TrafficSnapshot latest_;
    bool stale_ = false;                 // the list has yet to show latest_, or the bar's filter
    TrafficFilter applied_;              // to the list
    std::int64_t settled_ = 0;           // see FilteredTraffic
    std::optional<std::int64_t> wanted_; // the message to choose once the filter has changed
    bool updating_ = false;              // the rows are changing, and not by the user's hand
};

} // namespace steelyard::ui
