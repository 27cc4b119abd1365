#include "core/base/files.h"

#include "core/base/tr.h"

#include <QFileInfo>
#include <QSaveFile>

#include <filesystem>

namespace steelyard {

Result<void> saveFile(const QString& path, const QByteArray& content)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        return fail(ErrorKind::BadInput, Tr::tr("Cannot write %1: %2.").arg(path, file.errorString()));
    }
    if (file.write(content) != content.size() || !file.commit()) {
        return fail(ErrorKind::Storage, Tr::tr("Cannot write %1: %2.").arg(path, file.errorString()));
    }
    return {};
}

Result<void> replaceFile(const QString& path, const std::function<Result<void>(const QString& draft)>& write)
{
    // A pipe or a device is written to, and never replaced.
    if (const QFileInfo target(path); target.exists() && !target.isFile()) {
        return write(path);
    }
    const QString draft = path + ".part";
    Result<void> written = write(draft);
    std::error_code error;
    if (written) {
        std::filesystem::rename(draft.toStdU16String(), path.toStdU16String(), error);
    }
    QFile::remove(draft);
    if (error) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Cannot write %1: %2.").arg(path, QString::fromStdString(error.message())));
    }
    return written;
}

} // namespace steelyard
