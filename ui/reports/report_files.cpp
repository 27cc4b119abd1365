#include "ui/reports/report_files.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/jobs/lab/cell_report.h"
#include "core/jobs/lab/readings.h"
#include "core/jobs/scale/scale_records.h"
#include "core/tables/text_decoding.h"
#include "ui/reports/pdf.h"

#include <QDir>
#include <QRegularExpression>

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

Result<void> saveReport(const Report& report, const QString& path, Paper paper, const std::stop_token& stop)
{
    const QString ending = path.section('.', -1).toLower();
    if (ending == "pdf") {
        SY_ASSIGN(const QByteArray pdf, renderPdf(report, paper, stop));
        return saveFile(path, pdf);
    }
    if (ending == "csv") {
        return saveFile(path, toCsv(report));
    }
    if (ending == "json") {
        return saveFile(path, QJsonDocument(toJson(report)).toJson());
    }
    return fail(ErrorKind::BadInput, Tr::tr("The file's name must end in .pdf, .csv or .json."));
}

Result<void> saveLabReports(const Store& store, const LabRun& run, const QString& folder, Paper paper,
                            const std::stop_token& stop)
{
    QDir().mkpath(folder);
    const std::vector<CellOutcome> outcomes = outcomesOf(run);
    // The data come first, so that a report which cannot be drawn does not cost them.
    SY_TRY(saveFile(folder + "/readings.csv", readingsCsv(run, outcomes)));
    SY_ASSIGN(const Company company, loadCompany(store));
    for (std::size_t cell = 0; cell < outcomes.size(); ++cell) {
        const QString serial =
            run.cells[cell].device.serial.value_or(QString()).remove(QRegularExpression("[^0-9A-Za-z]"));
        const QString ending = QString("-%1%2.pdf").arg(cell + 1).arg(serial.isEmpty() ? serial : '-' + serial);
        for (const auto& [name, make] : {std::pair{"/cell", &cellReport}, std::pair{"/sheet", &dataSheet}}) {
            Report report = make(run, outcomes, cell);
            report.company = company;
            SY_TRY(saveReport(report, folder + name + ending, paper, stop));
        }
    }
    Report batch = batchReport(run, outcomes);
    batch.company = company;
    SY_TRY(saveReport(batch, folder + "/batch.pdf", paper, stop));
    return saveFile(folder + "/batch.csv", batchCsv(run, outcomes));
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
