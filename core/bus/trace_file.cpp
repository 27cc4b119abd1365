#include "core/bus/trace_file.h"

#include "core/base/files.h"
#include "core/base/system.h"

#include <QFileInfo>

namespace steelyard {

Result<std::shared_ptr<TraceFile>> TraceFile::create(const QString& path)
{
    SY_TRY(checkWritable(path));
    auto trace = std::make_shared<TraceFile>(path);
    const QString target = isSpecialFile(path) ? path : resolvedPath(path);
    if (QFileInfo(target).isFile()) {
        const QString waiting = freeNumberedName(target);
        if (QFile old(target); !old.rename(waiting)) {
            return cannotWrite(path, old.errorString());
        }
        trace->previous_ = waiting;
    }
    trace->file_.setFileName(target);
    if (!trace->file_.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        trace->failure_ = trace->file_.errorString();
        SY_TRY(trace->close());
    }
    return trace;
}

void TraceFile::addLine(const QString& line)
{
    for (QByteArray rest = line.toUtf8() + '\n'; !rest.isEmpty() && !failure_;) {
        if (const qint64 written = file_.write(rest); written > 0) {
            rest.remove(0, written);
        } else {
            failure_ = file_.errorString();
        }
    }
}

Result<void> TraceFile::close()
{
    if (const std::error_code error = file_.isOpen() ? forceToDisk(file_.handle()) : std::error_code()) {
        failure_ = fileErrorText(error);
    }
    file_.close();
    if (const QString previous = std::exchange(previous_, {}); !previous.isEmpty() && failure_) {
        file_.remove();
        QFile::rename(previous, file_.fileName());
    } else if (!previous.isEmpty()) {
        file_.setPermissions(QFile::permissions(previous));
        QFile::remove(previous);
    }
    return failure_ ? cannotWrite(path_, *failure_) : Result<void>();
}

} // namespace steelyard
