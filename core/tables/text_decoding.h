#pragma once

#include "core/base/result.h"

#include <QFile>
#include <QStringDecoder>

#include <optional>

#include <QByteArray>

namespace steelyard {

// UTF-8, UTF-16 with or without a byte order mark, or else Windows-1252. Refuses what is not text.
Result<QString> decodeText(const QByteArray& bytes);

// Refuses a larger file without reading it all.
Result<QByteArray> readLimitedFile(const QString& path, qint64 mostBytes);

// A file of any length as text, some thousands of whole lines at a time.
class TextBlocks {
public:
    explicit TextBlocks(const QString& path) : file_(path) {}
    Result<void> open(qint64 mostBytes);
    [[nodiscard]] bool atEnd() const { return file_.atEnd() && rest_.isEmpty(); }
    Result<QString> next();

private:
    QFile file_;
    std::optional<QStringDecoder> wide_;
    QByteArray rest_;
};

} // namespace steelyard
