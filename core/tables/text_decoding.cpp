#include "core/tables/text_decoding.h"

#include "core/base/tr.h"

#include <QFile>
#include <QStringDecoder>

namespace steelyard {

namespace {

// It differs from Latin-1 only from 0x80 to 0x9F.
QString fromWindows1252(const QByteArray& bytes)
{
    static const QString upperRow = QStringLiteral(u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() <= 0x9F) {
            character = upperRow[character.unicode() - 0x80];
        }
    }
    return text;
}

// Text that is mostly ASCII has a zero in every other byte.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes)
{
    std::array<qsizetype, 2> zeros{};
    for (qsizetype index = 0; index < bytes.size(); ++index) {
        zeros.at(index % 2) += bytes[index] == 0 ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) <= bytes.size() / 4) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

} // namespace

Result<QString> decodeText(const QByteArray& bytes)
{
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0")) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("This is a workbook. Save the sheet as CSV, or copy its cells and paste them."));
    }
    const auto marked = QStringConverter::encodingForData(bytes);
    QStringDecoder decoder(marked.value_or(unmarkedUtf16(bytes).value_or(QStringConverter::Utf8)),
                           QStringConverter::Flag::Stateless);
    QString text = decoder.decode(bytes);
    if (decoder.hasError() && !marked) {
        text = fromWindows1252(bytes);
    }
    text.remove(QChar::ByteOrderMark);
    while (text.endsWith(QChar(0)) || text.endsWith(QChar(0x1A))) { // padding, and the end mark of DOS
        text.chop(1);
    }
    if (text.contains(QChar(0))) {
        return fail(ErrorKind::BadInput, Tr::tr("This is not a text file."));
    }
    return text;
}

Result<QByteArray> readLimitedFile(const QString& path, qint64 mostBytes)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return fail(ErrorKind::BadInput, Tr::tr("Cannot read %1: %2").arg(path, file.errorString()));
    }
    QByteArray bytes = file.read(mostBytes + 1);
    if (bytes.size() > mostBytes) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 is larger than the limit of %2 MB.").arg(path).arg(mostBytes / 1'000'000));
    }
    return bytes;
}

Result<void> TextBlocks::open(qint64 mostBytes)
{
    if (!file_.open(QIODevice::ReadOnly)) {
        return fail(ErrorKind::BadInput, Tr::tr("Cannot read %1: %2").arg(file_.fileName(), file_.errorString()));
    }
    if (file_.size() > mostBytes) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 is larger than the limit of %2 MB.").arg(file_.fileName()).arg(mostBytes / 1'000'000));
    }
    const QByteArray start = file_.peek(4096);
    const auto encoding =
        QStringConverter::encodingForData(start).value_or(unmarkedUtf16(start).value_or(QStringConverter::Utf8));
    if (encoding != QStringConverter::Utf8) {
        wide_.emplace(encoding);
    }
    return {};
}

Result<QString> TextBlocks::next()
{
    constexpr qint64 blockBytes = 1 << 20;
    const QByteArray bytes = file_.read(blockBytes);
    rest_ += wide_ ? QString(wide_->decode(bytes)).toUtf8() : bytes;
    const qsizetype end = file_.atEnd() ? rest_.size() : rest_.lastIndexOf(rest_.contains('\n') ? '\n' : '\r') + 1;
    SY_ASSIGN(QString text, decodeText(end > 0 ? rest_.left(end) : rest_));
    if (end == 0 && !file_.atEnd()) {
        return fail(ErrorKind::BadInput, Tr::tr("A line is longer than the limit of 1 MB."));
    }
    rest_.remove(0, end);
    return text;
}

} // namespace steelyard
