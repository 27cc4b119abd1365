#include "core/recording/sample_sink.h"

#include "core/base/files.h"
#include "core/base/system.h"
#include "core/base/tr.h"

#include <QFileInfo>

namespace steelyard {

GrowingFile::GrowingFile(const QString& path) : file_(path), lock_(resolvedPath(path) + ".lock") {}

Result<void> GrowingFile::lock()
{
    lock_.setStaleLockTime(0);
    if (!isSpecialFile(file_.fileName()) && !lock_.tryLock() && lock_.error() == QLockFile::LockFailedError) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is still being recorded.").arg(file_.fileName()));
    }
    return {};
}

Result<void> GrowingFile::open(qint64 kept)
{
    SY_TRY(checkWritable(file_.fileName()));
    SY_TRY(lock());
    if (!file_.open((kept > 0 ? QIODevice::ReadWrite : QIODevice::WriteOnly) | QIODevice::Unbuffered)) {
        return cannotWrite(file_.fileName(), file_.errorString());
    }
    if (kept > 0) {
        file_.resize(kept);
        file_.seek(kept);
    }
    size_ = kept;
    return {};
}

Result<void> GrowingFile::append(const QByteArray& bytes)
{
    if (file_.write(bytes) == bytes.size()) {
        size_ += bytes.size();
        return {};
    }
    // The system names the cause only when nothing at all fits.
    file_.write(bytes);
    const QString cause = file_.errorString();
    file_.resize(size_);
    return cannotGoOn(cause);
}

Result<void> GrowingFile::sync()
{
    if (synced_ == size_) {
        return {};
    }
    if (const std::error_code error = forceToDisk(file_.handle())) {
        return cannotGoOn(fileErrorText(error));
    }
    // The first time, its name must reach the disk too.
    if (std::exchange(synced_, size_) == 0) {
        std::ignore = forceToDisk(QFileInfo(resolvedPath(file_.fileName())).path());
    }
    return {};
}

tl::unexpected<Error> GrowingFile::cannotGoOn(const QString& cause) const
{
    return fail(ErrorKind::Storage, Tr::tr("Cannot go on writing %1: %2.").arg(file_.fileName(), cause));
}

void GrowingFile::overwrite(qint64 offset, const QByteArray& bytes)
{
    if (!file_.isSequential() && file_.seek(offset)) {
        file_.write(bytes);
        file_.seek(size_);
    }
}

} // namespace steelyard
