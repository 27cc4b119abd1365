#pragma once

#include "core/base/numbers.h"
#include "core/recording/sample.h"
#include "core/tables/cells.h"

#include <QDateTime>

namespace steelyard {

struct ImportOptions {
    std::optional<double> rate; // samples a second, for a table without times
    std::optional<DecimalMark> mark;
};

// How a table of samples is laid out, as its first lines show.
struct CsvLayout {
    // One row a sample, as Steelyard writes it.
    struct Tall {
        int channel = 0;
        int value = 0;
        int unit = -1;
        int status = -1;
    };

    QChar separator;
    std::optional<DecimalMark> mark;
    int firstLine = 1;
    QStringList headers;
    std::optional<int> timeColumn;
    bool timeIsDate = false;
    double timeUnit = 1; // in seconds; without a column, that of a row
    std::optional<Tall> tall;
    std::vector<std::pair<int, ChannelInfo>> columns; // otherwise

    // NeedsConsent where only the rate is missing, so that it can be asked for.
    static Result<CsvLayout> of(const QString& head, const ImportOptions& options);
};

std::optional<QDateTime> readDateTime(const QString& cell);

} // namespace steelyard
