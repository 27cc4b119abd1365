#pragma once

#include "core/recording/csv_export.h"

namespace steelyard {

// Says whether the file is in Steelyard's own format, whatever its name.
bool isRecordingFile(const QString& path);

struct RenamedRecording {
    QString from;
    QString to;

    [[nodiscard]] QString describe() const;
};

// Renames a file that holds anything to NAME.1.EXT, or the next number that is free. One that is still being recorded
// is refused.
Result<std::optional<RenamedRecording>> setRecordingAside(const QString& path);

// A recording, or CSV where the path ends in .csv. What was there is set aside first, and `notice` hears of that.
Result<std::unique_ptr<SampleSink>> startRecordingFile(const QString& path, CsvStyle style,
                                                       const std::function<void(const RenamedRecording&)>& notice);

} // namespace steelyard
