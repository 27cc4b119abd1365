#include "ui/reports/report_files.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/scales/scale_records.h"
#include "core/tables/text_decoding.h"
#include "ui/reports/pdf.h"

#include <QImage>
#include <QJsonDocument>
#include <QLocale>

namespace steelyard::ui {

QStringList enumNames(Paper /*any*/)
{
    return {"a4", "letter"};
}

Paper localPaper()
{
    return QLocale::system().measurementSystem() == QLocale::ImperialUSSystem &&
                   QLocale::system().language() != QLocale::C
               ? Paper::Letter
               : Paper::A4;
}

Result<void> saveReport(const Report& report, const QString& path, Paper paper)
{
    const QString ending = path.section('.', -1).toLower();
    if (ending == "pdf") {
        return saveFile(path, renderPdf(report, paper));
    }
    if (ending == "csv") {
        return saveFile(path, toCsv(report));
    }
    if (ending == "json") {
        return saveFile(path, QJsonDocument(toJson(report)).toJson());
    }
    return fail(ErrorKind::BadInput, Tr::tr("The file's name must end in .pdf, .csv or .json."));
}

Result<QByteArray> readLogo(const QString& path)
{
    SY_ASSIGN(QByteArray bytes, readLimitedFile(path, mostLogoBytes));
    if (QImage::fromData(bytes).isNull()) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is not an image that can be read. PNG and JPEG can.").arg(path));
    }
    return bytes;
}

} // namespace steelyard::ui
