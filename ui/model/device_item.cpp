#include "ui/model/device_item.h"

namespace steelyard::ui {

namespace {

constexpr Duration staleAfter = 2s;
constexpr Duration recentLength = 3s;
constexpr std::size_t fewestRecent = 600;

} // namespace

DeviceItem::DeviceItem(std::shared_ptr<Session> session, Tasks& tasks, const Store& store, QObject* parent)
    : QObject(parent), session_(std::move(session)), tasks_(tasks), store_(store),
      feed_(*session_, session_->family().parameters().at("weight"), {}, {}, store)
{
    setPace({});
    connect(&timer_, &QTimer::timeout, this, &DeviceItem::takeReadings);
    timer_.start(40ms);
    tasks_.run(
        this, [held = session_, &store](const std::stop_token&) { return sealStatus(*held, store); },
        [this](const Result<SealStatus>& status) { takeSeal(status); });
}

QString DeviceItem::title() const
{
    return tr("%1, address %2").arg(session_->identity().model).arg(session_->link().address);
}

QString DeviceItem::details() const
{
    QStringList parts{family().info().title, port().name, session_->link().describe()};
    if (const std::optional<QString> serial = session_->identity().serial) {
        parts << tr("no. %1").arg(*serial);
    }
    return parts.join("  ·  ");
}

void DeviceItem::setPace(std::optional<Pace> pace)
{
    pace_ = pace;
    feed_.setPace(hurried_ ? Pace::best() : pace.value_or(Pace{.period = 400ms}));
}

void DeviceItem::setHurried(bool hurried)
{
    hurried_ = hurried;
    setPace(pace_);
}

std::optional<Reading> DeviceItem::current() const
{
    if (history_.empty() ||
        (history_.back().valid() && session_->bus().clock().now() - history_.back().time > staleAfter)) {
        return std::nullopt;
    }
    return history_.back();
}

QString DeviceItem::readingText() const
{
    const std::optional<Reading> reading = current();
    if (!reading || !reading->valid()) {
        return reading ? statusText(reading->status) : tr("waiting");
    }
    return format_.number(reading->shown());
}

QString DeviceItem::readingWithUnit() const
{
    const std::optional<Reading> reading = current();
    return reading && reading->valid() ? format_.text(reading->shown()) : readingText();
}

void DeviceItem::rereadFormat()
{
    session_->bus().post([weak = session_->connection()](Line& /*line*/) {
        if (const std::shared_ptr<Connection> connection = weak.lock()) {
            connection->setFormat({});
        }
    });
}

double DeviceItem::readingsPerSecond() const
{
    constexpr Duration window = 2s;
    const auto first = std::ranges::lower_bound(history_, session_->bus().clock().now() - window, {}, &Reading::time);
    const auto answered = std::count_if(
        first, history_.end(), [](const Reading& reading) { return reading.status != ReadingStatus::Missing; });
    return static_cast<double>(answered) / toSeconds(window);
}

void DeviceItem::takeReadings()
{
    for (const QString& message : feed_.takeNotices()) {
        Q_EMIT notice(message);
    }
    const std::vector<Reading> readings = feed_.take();
    for (const Reading& reading : readings) {
        const bool missing = reading.status == ReadingStatus::Missing;
        if (missing && reading.cause.isEmpty()) {
            continue; // a lost sample, which the chart shows and counts
        }
        const bool wasFailing = std::exchange(failing_, missing);
        if (missing && !wasFailing) {
            Q_EMIT fellSilent(QString("%1: %2").arg(title(), reading.cause));
        } else if (!missing && wasFailing) {
            Q_EMIT answeredAgain(tr("%1 answers again.").arg(title()));
        }
        history_.push_back(reading);
        if (reading.format && *reading.format != format_) {
            format_ = *reading.format;
            Q_EMIT formatChanged();
        }
    }
    while (history_.size() > fewestRecent && history_.back().time - history_.front().time > recentLength) {
        history_.pop_front();
    }
    Q_EMIT readingsArrived();
}

void DeviceItem::takeSeal(const Result<SealStatus>& status)
{
    if (status) {
        seal_ = *status;
        Q_EMIT sealChanged();
    } else if (!failing_) {
        Q_EMIT trouble(status.error().message);
    }
}

void DeviceItem::markSealed(bool sealed)
{
    tasks_.run(
        this,
        [held = session_, &store = store_, sealed](const std::stop_token&) {
            return setSealMark(*held, store, sealed);
        },
        [this](const Result<SealStatus>& status) { takeSeal(status); });
}

const Result<Value>* DeviceItem::value(const QString& key) const
{
    const auto found = values_.find(key);
    return found != values_.end() ? &found->second : nullptr;
}

void DeviceItem::takeValue(const QString& key, const Result<Value>& value)
{
    values_.insert_or_assign(key, value);
    Q_EMIT valueChanged(key);
}

void DeviceItem::refresh()
{
    rereadFormat();
    corrected_.reload();
    refresh_.request_stop();
    const std::deque<ParameterSpec>& specs = family().parameters().all();
    unread_ = static_cast<int>(std::ranges::count_if(specs, &ParameterSpec::readable));
    Q_EMIT refreshProgress(unread_);
    const auto readAll = [this, &specs, &tasks = tasks_, &store = store_, held = session_,
                          alive = QPointer<QObject>(this)](const std::stop_token& stop) -> Result<void> {
        tasks.post(alive, [this, status = sealStatus(*held, store)] { takeSeal(status); });
        for (const ParameterSpec& spec : specs) {
            if (spec.readable()) {
                SY_ASSIGN(const Result<Value> read, held->readOneOfMany(spec, stop));
                tasks.post(alive, [this, &spec, read, stop] {
                    if (!stop.stop_requested()) {
                        takeValue(spec.key, read);
                        Q_EMIT refreshProgress(--unread_);
                    }
                });
            }
        }
        return {};
    };
    refresh_ = tasks_.run(this, readAll, [this](const Result<void>& done) {
        if (!done && done.error().kind != ErrorKind::Cancelled) {
            Q_EMIT refreshProgress(unread_ = 0);
            Q_EMIT trouble(done.error().message);
        }
    });
}

void DeviceItem::refreshLive(const QStringList& keys)
{
    // On a serial line, each question would interrupt the stream.
    if (refreshingLive_ || refreshing() || (streaming() && port().medium == Medium::Serial)) {
        return;
    }
    if (failing_) {
        for (const QString& key : keys) {
            takeValue(key, fail(ErrorKind::NoValidValue, statusText(ReadingStatus::Missing)));
        }
        return;
    }
    refreshingLive_ = true;
    const auto readSome = [keys, held = session_](const std::stop_token& stop) {
        std::vector<std::pair<QString, Result<Value>>> read;
        for (const QString& key : keys) {
            const Result<Result<Value>> value = held->run(
                [&](Connection& connection) {
                    connection.device().line().beginJob(stop, true);
                    return readOneOfMany(connection.device(), held->family().parameters().at(key));
                },
                stop);
            read.emplace_back(key, value ? *value : fail(value.error()));
            if (!value) {
                break;
            }
        }
        return read;
    };
    tasks_.run(this, readSome, [this](const std::vector<std::pair<QString, Result<Value>>>& read) {
        refreshingLive_ = false;
        for (const auto& [key, result] : read) {
            takeValue(key, result);
        }
    });
}

void DeviceItem::setPending(const QString& key, const Value& value)
{
    const Result<Value>* const present = this->value(key);
    if (present != nullptr && *present && **present == value) {
        pending_.erase(key);
    } else {
        pending_.insert_or_assign(key, value);
    }
    Q_EMIT valueChanged(key);
    Q_EMIT pendingChanged();
}

void DeviceItem::clearPending()
{
    for (const auto& [key, edit] : std::exchange(pending_, {})) {
        Q_EMIT valueChanged(key);
    }
    Q_EMIT pendingChanged();
}

} // namespace steelyard::ui
