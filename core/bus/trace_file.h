#pragma once

#include "core/base/result.h"

#include <QFile>

#include <memory>
#include <optional>

namespace steelyard {

// Gets each line at once, so that it can be followed and outlives a kill. A file that was there waits under another
// name, and comes back if a line could not be written.
class TraceFile {
public:
    static Result<std::shared_ptr<TraceFile>> create(const QString& path);

    explicit TraceFile(QString path) : path_(std::move(path)) {}
    TraceFile(const TraceFile&) = delete;
    TraceFile& operator=(const TraceFile&) = delete;
    ~TraceFile() { close(); }

    void addLine(const QString& line);
    // Fails if the trace is not whole.
    Result<void> close();

private:
    QString path_;
    QFile file_;
    QString previous_;
    std::optional<QString> failure_;
};

} // namespace steelyard
