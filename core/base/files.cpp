#include "core/base/files.h"

#include "core/base/system.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QOperatingSystemVersion>
#include <QScopeGuard>
#include <QSettings>
#include <QUuid>

#include <filesystem>

namespace steelyard {

namespace {

constexpr Qt::CaseSensitivity fileNameCase = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows
                                                 ? Qt::CaseInsensitive
                                                 : Qt::CaseSensitive;

// QSaveFile is not used: in Qt 6.4 it ignores a failure of its last write, and so puts an empty file in place on a full
// disk.
Result<void> writeWhole(const QString& path, const QByteArray& content)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        return cannotWrite(path, file.errorString());
    }
    // After a short write, only the next one names the cause.
    for (qint64 done = 0; done < content.size();) {
        const qint64 written = file.write(content.constData() + done, content.size() - done);
        if (written <= 0) {
            return cannotWrite(path, file.errorString());
        }
        done += written;
    }
    return {};
}

QVariantMap valuesIn(const QSettings& settings)
{
    QVariantMap values;
    for (const QString& key : settings.allKeys()) {
        values[key] = settings.value(key);
    }
    return values;
}

} // namespace

tl::unexpected<Error> cannotWrite(const QString& path, const QString& cause)
{
    // Windows ends its own messages with a full stop.
    return fail(ErrorKind::Storage,
                Tr::tr("Cannot write %1: %2.").arg(path, cause.endsWith('.') ? cause.chopped(1) : cause));
}

QString resolvedPath(const QString& path)
{
    constexpr int mostLinks = 40;
    QFileInfo file(path);
    // The standard library does not follow a link to a file that is yet to be made.
    for (int links = 0; file.isSymbolicLink() && !file.exists() && links < mostLinks; ++links) {
        file.setFile(file.symLinkTarget());
    }
    if (const QString resolved = file.canonicalFilePath(); !resolved.isEmpty() || path.isEmpty()) {
        return resolved;
    }
    // The folder is resolved before a ".." in it is taken out.
    const QString folder = file.path();
    return QDir::cleanPath((folder == file.filePath() ? folder : resolvedPath(folder)) + '/' + file.fileName());
}

bool isSpecialFile(const QString& path)
{
    const QFileInfo file(path);
    return devicePath(path) || (file.exists() && !file.isFile() && !file.isDir());
}

Result<void> checkDistinct(const QString& output, const QString& input)
{
    std::error_code absent;
    if (output.isEmpty() || input.isEmpty() || isSpecialFile(output) ||
        (resolvedPath(output).compare(resolvedPath(input), fileNameCase) != 0 &&
         !std::filesystem::equivalent(output.toStdU16String(), input.toStdU16String(), absent))) {
        return {};
    }
    return fail(ErrorKind::BadInput,
                output == input
                    ? Tr::tr("%1 cannot be written over itself.").arg(output)
                    : Tr::tr("%1 is the same file as %2, and cannot be written over itself.").arg(output, input));
}

Result<void> checkWritable(const QString& path)
{
    if (isSpecialFile(path)) {
        return {};
    }
    const QFileInfo file(resolvedPath(path));
    const QFileInfo folder(file.path());
    QString cause;
    if (path.isEmpty() || path.endsWith('/') || file.isDir()) {
        cause = Tr::tr("it is a folder");
    } else if (!folder.isDir()) {
        cause = Tr::tr("there is no folder %1").arg(folder.filePath());
    } else if (!folder.isWritable() || (file.exists() && !file.isWritable())) {
        cause = Tr::tr("it or its folder is write-protected");
    } else {
        return {};
    }
    return fail(ErrorKind::BadInput, cannotWrite(path, cause).value().message);
}

QString freeNumberedName(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix();
    const QString ending = suffix.isEmpty() ? suffix : '.' + suffix;
    for (int number = 1;; ++number) {
        const QFileInfo candidate(path.chopped(ending.size()) + '.' + QString::number(number) + ending);
        if (!candidate.exists() && !candidate.isSymLink()) {
            return candidate.filePath();
        }
    }
}

Result<void> replaceFile(const QString& path, const std::function<Result<void>(const QString& draft)>& write)
{
    if (isSpecialFile(path)) {
        return write(path);
    }
    SY_TRY(checkWritable(path));
    const QFileInfo target(resolvedPath(path));
    const QString draft =
        target.path() + "/steelyard-" + QUuid::createUuid().toString(QUuid::Id128).right(12) + ".part";
    const auto tidy = qScopeGuard([&draft] { QFile::remove(draft); });
    SY_TRY(write(draft).map_error([&](Error error) {
        error.message.replace(draft, path);
        return error;
    }));
    std::error_code error = forceToDisk(draft);
    if (!error) {
        if (target.exists()) {
            QFile::setPermissions(draft, target.permissions());
        }
        error = moveOver(draft, target.filePath());
    }
    if (error) {
        return cannotWrite(path, fileErrorText(error));
    }
    // If this fails, a power cut still leaves one of the two files whole.
    std::ignore = forceToDisk(target.path());
    return {};
}

Result<void> saveFile(const QString& path, const QByteArray& content)
{
    return replaceFile(path, [&content](const QString& draft) { return writeWhole(draft, content); });
}

Result<void> saveSettings(const QString& path, const std::function<void(QSettings&)>& change)
{
    return replaceFile(path, [&](const QString& draft) -> Result<void> {
        // QSettings writes through QSaveFile, so its work is read back. That needs a name which it has not cached.
        const QString edited = draft + ".ini";
        const auto tidy = qScopeGuard([&edited] { QFile::remove(edited); });
        QSettings settings(edited, QSettings::IniFormat);
        for (const auto& [key, value] : valuesIn(QSettings(path, QSettings::IniFormat)).toStdMap()) {
            settings.setValue(key, value);
        }
        change(settings);
        const QVariantMap wanted = valuesIn(settings);
        settings.sync();
        QFile::rename(edited, draft);
        const QVariantMap written = valuesIn(QSettings(draft, QSettings::IniFormat));
        for (const auto& [key, value] : wanted.toStdMap()) {
            QVariant read = written.value(key);
            read.convert(value.metaType());
            if (!written.contains(key) || read != value) {
                return cannotWrite(path, Tr::tr("the disk is full or has failed"));
            }
        }
        return {};
    });
}

} // namespace steelyard
