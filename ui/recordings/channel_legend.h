#pragma once

#include "core/recording/recording_reader.h"
#include "ui/model/chart_channel.h"

#include <QTreeWidget>

#include <set>

namespace steelyard::ui {

// Lists a chart's channels with their colours and latest values. A tick shows a trace, and the current row is the
// chosen channel. It remembers both by the channels' keys, also for channels that are not listed at present.
class ChannelLegend final : public QTreeWidget {
    Q_OBJECT
public:
    ChannelLegend();

    void list(const std::vector<ChartChannel>& channels, const std::vector<ChannelInfo>& infos);
    // With the present time, a value that has grown old says so.
    void showValues(RecordingReader& reader, std::optional<Duration> now);

    // These two give places in the list.
    [[nodiscard]] std::size_t chosen() const;
    [[nodiscard]] std::set<std::size_t> hidden() const;
    [[nodiscard]] const QString& chosenKey() const { return chosenKey_; }
    [[nodiscard]] const QStringList& hiddenKeys() const { return hiddenKeys_; }
    void setKeys(const QString& chosen, const QStringList& hidden);
    void choose(std::size_t place);

    [[nodiscard]] QSize sizeHint() const override;

Q_SIGNALS:
    void choicesChanged();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void changeEvent(QEvent* event) override;

private:
    void showOthers(bool shown);
    void showChoices();
    void paintSwatches();

    std::vector<ChartChannel> channels_;
    QStringList names_;
    QString chosenKey_;
    QStringList hiddenKeys_;
};

} // namespace steelyard::ui
