#pragma once

#include "core/acquisition/live_feed.h"
#include "core/changes/seals.h"
#include "ui/model/corrected_weight.h"

#include <QTimer>

#include <deque>

namespace steelyard::ui {

// A connected device, as the window knows it.
class DeviceItem final : public QObject {
    Q_OBJECT

public:
    DeviceItem(std::shared_ptr<Session> session, Tasks& tasks, const Store& store, QObject* parent);

    [[nodiscard]] const std::shared_ptr<Session>& session() const { return session_; }
    [[nodiscard]] const Family& family() const { return session_->family(); }
    [[nodiscard]] const Port& port() const { return session_->bus().port(); }
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString details() const;

    // Gives nothing if the last reading is too old to be believed.
    [[nodiscard]] std::optional<Reading> current() const;
    // That of the latest reading.
    [[nodiscard]] const WeightFormat& format() const { return format_; }
    // For when the device may have been calibrated by another way than this item's session.
    void rereadFormat();
    // The number, or what stands in its place.
    [[nodiscard]] QString readingText() const;
    // Gives the same with its unit.
    [[nodiscard]] QString readingWithUnit() const;
    // Holds the readings of the last seconds.
    [[nodiscard]] const std::deque<Reading>& history() const { return history_; }
    [[nodiscard]] double readingsPerSecond() const;

    [[nodiscard]] bool streaming() const { return feed_.streaming(); }
    // Without one, it is read just often enough for the list.
    void setPace(std::optional<Pace> pace);
    // Takes every value meanwhile, whatever the pace.
    void setHurried(bool hurried);
    void addTap(const std::shared_ptr<SampleTap>& tap) { feed_.addTap(tap); }

    CorrectedWeight& corrected() { return corrected_; }

    [[nodiscard]] const SealStatus& seal() const { return seal_; }
    void markSealed(bool sealed);

    // What was read, or why there is no value; nothing before the first reading.
    [[nodiscard]] const Result<Value>* value(const QString& key) const;
    [[nodiscard]] bool refreshing() const { return unread_ > 0; }
    // Reads every parameter, and the seal.
    void refresh();
    // Reads these once, unless such a round is still under way.
    void refreshLive(const QStringList& keys);

    // Edits that wait for Apply.
    [[nodiscard]] const std::map<QString, Value>& pending() const { return pending_; }
    void setPending(const QString& key, const Value& value);
    void clearPending();

Q_SIGNALS:
    void readingsArrived();
    void valueChanged(const QString& key);
    void refreshProgress(int unread);
    void pendingChanged();
    void sealChanged();
    void formatChanged();
    void fellSilent(const QString& message);
    void answeredAgain(const QString& message);
    void trouble(const QString& message);
    void notice(const QString& message);

private:
    void takeReadings();
    void takeSeal(const Result<SealStatus>& status);
    void takeValue(const QString& key, const Result<Value>& value);

    std::shared_ptr<Session> session_;
    Tasks& tasks_;
    const Store& store_;
    LiveFeed feed_;
    CorrectedWeight corrected_{session_, tasks_, store_};
    QTimer timer_;
    std::deque<Reading> history_;
    std::optional<Pace> pace_;
    bool hurried_ = false;
    bool failing_ = false;
    SealStatus seal_;
    WeightFormat format_;
    std::map<QString, Result<Value>> values_;
    std::map<QString, Value> pending_;
    std::stop_source refresh_;
    int unread_ = 0;
    bool refreshingLive_ = false;
};

} // namespace steelyard::ui
