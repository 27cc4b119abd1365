#pragma once

#include "core/recording/channel_pairs.h"
#include "ui/model/chart_channel.h"
#include "ui/support/work_dialog.h"

#include <QTimer>

class QComboBox;
class QLabel;

namespace steelyard::ui {

class ChartPanel;
class CurvePlot;

// One channel of a chart against another. It follows that chart for as long as it is open.
class PairsDialog final : public WorkDialog {
    Q_OBJECT
public:
    PairsDialog(Workspace& workspace, ChartPanel& chart);

private:
    struct Request {
        QString path;
        std::size_t x = 0;
        std::size_t y = 0;
        Duration from{};
        Duration to{};

        [[nodiscard]] ChannelPairing pairing() const { return {x, y, {from, to}}; }
        bool operator==(const Request&) const = default;
    };

    void listChannels();
    [[nodiscard]] Result<Request> request() const;
    void follow();
    void present(const PairedChannels& paired);
    void clear(const QString& reason);
    void exportTo(const QString& path);

    ChartPanel& chart_;
    QComboBox* y_;
    QComboBox* x_;
    QComboBox* part_;
    CurvePlot* plot_;
    QLabel* fit_;
    QStringList listed_;
    std::optional<Request> asked_;
    std::stop_source working_;
    QTimer timer_;
};

} // namespace steelyard::ui
