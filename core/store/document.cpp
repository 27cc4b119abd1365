#include "core/store/document.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/tables/text_decoding.h"

#include <QCryptographicHash>
#include <QJsonDocument>

#include <algorithm>

namespace steelyard {

namespace {

QString checksumOf(QJsonObject body)
{
    body.remove("checksum");
    const QByteArray text = QJsonDocument(body).toJson(QJsonDocument::Compact);
    return QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex().left(16);
}

} // namespace

Result<void> saveDocument(const QString& path, const DocumentFormat& format, QJsonObject body)
{
    body.insert("format", format.name);
    body.insert("version", format.version);
    if (format.checksummed) {
        body.insert("checksum", checksumOf(body));
    }
    return saveFile(path, QJsonDocument(body).toJson());
}

Result<QJsonObject> loadDocument(const QString& path, const std::vector<DocumentFormat>& formats)
{
    const auto refuse = [&](const QString& why) { return fail(ErrorKind::BadInput, QString("%1: %2").arg(path, why)); };
    SY_ASSIGN(const QByteArray bytes,
              readLimitedFile(path, std::ranges::max(formats, {}, &DocumentFormat::mostBytes).mostBytes));
    const QByteArray utf8 = decodeText(bytes).toUtf8();
    QJsonParseError error{};
    QJsonObject body = QJsonDocument::fromJson(utf8, &error).object();
    if (error.error != QJsonParseError::NoError) {
        return refuse(Tr::tr("It is damaged, or not %1 (line %2: %3).")
                          .arg(formats.front().title, QString::number(utf8.left(error.offset).count('\n') + 1),
                               error.errorString()));
    }
    const auto format =
        std::ranges::find_if(formats, [&](const DocumentFormat& each) { return body["format"] == each.name; });
    if (format == formats.end() || body["version"].toInt() < 1) {
        return refuse(Tr::tr("It is not %1.").arg(formats.front().title));
    }
    if (body["version"].toInt() > format->version) {
        return refuse(
            Tr::tr("It was written by a newer Steelyard (format %1). Please update.").arg(body["version"].toInt()));
    }
    if (format->checksummed && body["checksum"] != checksumOf(body) && body["checksum"] != "edited") {
        return refuse(Tr::tr("It is damaged: it no longer fits its checksum. If you have changed it on purpose, set "
                             "the checksum to “edited”."));
    }
    return body;
}

} // namespace steelyard
