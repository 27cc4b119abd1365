#pragma once

#include "core/recording/recording_files.h"
#include "core/recording/recording_reader.h"
#include "core/tables/row_reader.h"

#include <QTemporaryDir>

#include <stop_token>

namespace steelyard {

// Turns a log into a recording. A text takes bounded memory.
Result<ReadReport> importLog(const QString& log, const QString& recording, const ReadOptions& options,
                             const std::stop_token& stop = {});

// A recording, or a log that was imported for as long as this lives.
struct OpenedRecording {
    std::shared_ptr<QTemporaryDir> scratch; // only for a log
    std::shared_ptr<RecordingReader> reader;
    ReadReport report; // empty for a recording

    static Result<OpenedRecording> open(const QString& path, const ReadOptions& options = {},
                                        const std::stop_token& stop = {});
};

} // namespace steelyard
