#include "core/recording/sample_sink.h"

#include "core/base/tr.h"

namespace steelyard {

Result<void> GrowingFile::open(qint64 kept)
{
    lock_.setStaleLockTime(0);
    if (!lock_.tryLock() && lock_.error() == QLockFile::LockFailedError) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is still being recorded.").arg(file_.fileName()));
    }
    if (!file_.open((kept > 0 ? QIODevice::ReadWrite : QIODevice::WriteOnly) | QIODevice::Unbuffered)) {
        return fail(ErrorKind::BadInput, Tr::tr("Cannot write %1: %2.").arg(file_.fileName(), file_.errorString()));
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
    return fail(ErrorKind::Storage,
                Tr::tr("Cannot go on writing %1: %2. What it holds so far can be read.").arg(file_.fileName(), cause));
}

void GrowingFile::overwrite(qint64 offset, const QByteArray& bytes)
{
    if (!file_.isSequential() && file_.seek(offset)) {
        file_.write(bytes);
        file_.seek(size_);
    }
}

} // namespace steelyard
