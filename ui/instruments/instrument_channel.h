#pragma once

#include "core/device/instrument.h"

#include <QObject>

namespace steelyard {
class PushedChannel;
}

namespace steelyard::ui {

class Workspace;

// Reads an instrument again and again, as a channel of the live chart, for as long as it lives. It sends nothing while
// a job holds the port.
class InstrumentChannel final : public QObject {
    Q_OBJECT

public:
    InstrumentChannel(Workspace& workspace, Instrument instrument, QObject* parent);

    [[nodiscard]] const Instrument& instrument() const { return instrument_; }
    // The latest reading, or why there is none.
    [[nodiscard]] const QString& latest() const { return latest_; }

Q_SIGNALS:
    void updated();

private:
    void poll();
    void take(const Result<InstrumentReading>& reading);

    Workspace& workspace_;
    Instrument instrument_;
    std::shared_ptr<PushedChannel> channel_;
    QString latest_;
    bool failing_ = false;
};

} // namespace steelyard::ui
