#pragma once

#include "core/recording/csv_layout.h"
#include "core/recording/recording_reader.h"

#include <QTemporaryDir>

#include <stop_token>

namespace steelyard {

constexpr qint64 mostImportBytes = 2'000'000'000;

// Turns a table of samples into a recording, in bounded memory.
Result<void> importCsv(const QString& table, const QString& recording, const ImportOptions& options,
                       const std::stop_token& stop = {});

// A recording, or a table that was imported for as long as this lives.
struct OpenedRecording {
    std::shared_ptr<QTemporaryDir> scratch; // only for a table
    std::shared_ptr<RecordingReader> reader;

    static Result<OpenedRecording> open(const QString& path, const ImportOptions& options = {},
                                        const std::stop_token& stop = {});
};

} // namespace steelyard
