#include "core/device/profile_copy.h"

#include "core/base/files.h"

#include <QDir>

namespace steelyard {

QString profileFileName(const InstrumentInfo& profile)
{
    return profile.file.isEmpty() ? profile.name + ".json" : QFileInfo(profile.file).fileName();
}

Result<void> copyProfile(const InstrumentInfo& profile, const QString& path)
{
    QFile source(profile.file.isEmpty() ? QDir(shippedProfileFolder).filePath(profileFileName(profile)) : profile.file);
    if (!source.open(QIODevice::ReadOnly)) {
        return fail(ErrorKind::BadInput, QString("%1: %2").arg(source.fileName(), source.errorString()));
    }
    return saveFile(path, source.readAll());
}

} // namespace steelyard
