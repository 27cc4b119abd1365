#pragma once

#include "app/cli/table_options.h"
#include "core/recording/csv_export.h"
#include "core/recording/csv_import.h"
#include "core/signal/signal.h"

namespace steelyard::cli {

void declareStyle(Options& options, CsvStyle& style);
Result<const ParameterSpec*> channelNamed(const Family& family, const QString& key);

QJsonArray tonesJson(const std::vector<Vibration>& tones);

// A recording or a table of samples, and a part of it.
struct RecordingOptions {
    QString path;
    LayoutOptions layout;
    std::optional<double> from;
    std::optional<double> to;
    QString channel;

    void declareFile(Options& options);
    void declareRange(Options& options);
    // Declares both of those.
    void declareSignal(Options& options);

    [[nodiscard]] Result<OpenedRecording> open(Context& context) const;
    [[nodiscard]] TimeRange range() const;
    [[nodiscard]] Result<Signal> signal(Context& context) const;
};

} // namespace steelyard::cli
