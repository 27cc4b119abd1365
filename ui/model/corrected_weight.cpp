#include "ui/model/corrected_weight.h"

namespace steelyard::ui {

CorrectedWeight::CorrectedWeight(std::shared_ptr<Session> session, Tasks& tasks, const Store& store)
    : session_(std::move(session)), tasks_(tasks), store_(store)
{
    connect(&sensorTimer_, &QTimer::timeout, this, &CorrectedWeight::readSensor);
}

std::optional<double> CorrectedWeight::of(const Reading& reading) const
{
    return live_->apply(reading);
}

void CorrectedWeight::takeTemperature(std::optional<double> celsius)
{
    temperature_ = celsius;
    live_->set(correction_, celsius);
}

void CorrectedWeight::reload()
{
    tasks_.run(
        this, [held = session_, &store = store_](const std::stop_token&) { return loadCorrection(*held, store); },
        [this](const Result<Correction>& loaded) {
            correction_ = loaded.value_or(Correction());
            live_->set(correction_, temperature_);
            Q_EMIT changed();
        });
}

void CorrectedWeight::remove()
{
    tasks_.run(
        this, [held = session_, &store = store_](const std::stop_token&) { return removeCorrection(*held, store); },
        [this](const Result<void>&) { reload(); });
}

void CorrectedWeight::setTemperature(std::optional<double> celsius)
{
    sensorTimer_.stop();
    sensor_.reset();
    takeTemperature(celsius);
}

void CorrectedWeight::follow(const std::shared_ptr<Session>& sensor)
{
    sensor_ = sensor;
    takeTemperature({});
    sensorTimer_.start(5s);
    readSensor();
}

// A sensor that has gone gives no temperature, rather than its last.
void CorrectedWeight::readSensor()
{
    const std::shared_ptr<Session> sensor = sensor_.lock();
    if (!sensor) {
        setTemperature({});
        return;
    }
    tasks_.run(
        this,
        [sensor](const std::stop_token& stop) {
            return sensor->read(sensor->family().parameters().at("temperature"), stop);
        },
        [this](const Result<Value>& read) {
            if (sensorTimer_.isActive()) {
                takeTemperature(read ? std::optional(numberOf(*read)) : std::nullopt);
            }
        });
}

} // namespace steelyard::ui
