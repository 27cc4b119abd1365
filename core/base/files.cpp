#include "core/base/files.h"

#include "core/base/tr.h"

#include <QSaveFile>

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

} // namespace steelyard
