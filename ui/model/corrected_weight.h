#pragma once

#include "core/jobs/cell/correction.h"
#include "ui/model/tasks.h"

#include <QTimer>

namespace steelyard::ui {

// The correction that this computer keeps for one device, and the temperature that it needs.
class CorrectedWeight final : public QObject {
    Q_OBJECT

public:
    CorrectedWeight(std::shared_ptr<Session> session, Tasks& tasks, const Store& store);

    [[nodiscard]] const Correction& correction() const { return correction_; }
    [[nodiscard]] std::optional<double> of(const Reading& reading) const;
    // Other threads use this.
    [[nodiscard]] const std::shared_ptr<LiveCorrection>& live() const { return live_; }
    void reload();
    void remove();

    [[nodiscard]] std::optional<double> temperature() const { return temperature_; }
    [[nodiscard]] bool follows(const std::shared_ptr<Session>& sensor) const { return sensor_.lock() == sensor; }
    void setTemperature(std::optional<double> celsius);
    void follow(const std::shared_ptr<Session>& sensor);

Q_SIGNALS:
    void changed();

private:
    void readSensor();
    void takeTemperature(std::optional<double> celsius);

    std::shared_ptr<Session> session_;
    Tasks& tasks_;
    const Store& store_;
    Correction correction_;
    std::optional<double> temperature_;
    std::shared_ptr<LiveCorrection> live_ = std::make_shared<LiveCorrection>();
    std::weak_ptr<Session> sensor_;
    QTimer sensorTimer_;
};

} // namespace steelyard::ui
