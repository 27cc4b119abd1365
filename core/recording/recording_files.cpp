#include "core/recording/recording_files.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/recording/recording_writer.h"

#include <QFileInfo>

namespace steelyard {

bool isRecordingFile(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           chunks::isRecording(file.read(chunks::headSize));
}

QString RenamedRecording::describe() const
{
    return Tr::tr("%1 was already there, and has been renamed to %2.").arg(from, to);
}

Result<std::optional<RenamedRecording>> setRecordingAside(const QString& path)
{
    const QFileInfo old(path);
    if (!old.isFile() || old.size() == 0) {
        return std::nullopt;
    }
    SY_TRY(checkWritable(path));
    GrowingFile other(path);
    SY_TRY(other.lock());
    const QString from = old.isSymLink() ? resolvedPath(path) : path;
    const QString to = freeNumberedName(from);
    if (QFile file(from); !file.rename(to)) {
        return cannotWrite(to, file.errorString());
    }
    return RenamedRecording{from, to};
}

Result<std::unique_ptr<SampleSink>> startRecordingFile(const QString& path, CsvStyle style,
                                                       const std::function<void(const RenamedRecording&)>& notice)
{
    SY_ASSIGN(const std::optional<RenamedRecording> renamed, setRecordingAside(path));
    if (renamed) {
        notice(*renamed);
    }
    if (path.endsWith(".csv", Qt::CaseInsensitive)) {
        return CsvSink::create(path, style);
    }
    return RecordingWriter::create(path);
}

} // namespace steelyard
