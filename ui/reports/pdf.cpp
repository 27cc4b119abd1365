#include "ui/reports/pdf.h"

#include "ui/reports/plot_chart.h"
#include "ui/reports/print_colours.h"
#include "ui/reports/report_document.h"

#include <QApplication>
#include <QBuffer>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QPainter>
#include <QPdfWriter>
#include <QThread>

#include <future>

namespace steelyard::ui {

namespace {

// Records the chart's strokes, which any thread can then play into a PDF.
QPicture pictureOf(const Plot& plot, const QSizeF& size)
{
    // A chart's gaps and lines are sized for a screen, so it is drawn at a screen's resolution.
    const QRectF area({}, size / ReportDocument::plotScale);
    QFont font = printFont(7);
    font.setPixelSize(qRound(font.pixelSize() / ReportDocument::plotScale));
    QGraphicsScene scene;
    QChart* const chart = makeChart(plot, printPalette(), font).release();
    scene.addItem(chart);
    chart->setGeometry(area);
    chart->layout()->activate();
    QPicture picture;
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    scene.render(&painter, area, area);
    painter.end();
    return picture;
}

Result<QPicture> pictureFromApplicationThread(const Plot& plot, const QSizeF& size, const std::stop_token& stop)
{
    if (QThread::currentThread() == qApp->thread()) {
        return pictureOf(plot, size);
    }
    // A blocking call would never return while the window, as it closes, waits for this worker.
    const auto task = std::make_shared<std::packaged_task<QPicture()>>([=] { return pictureOf(plot, size); });
    std::future<QPicture> picture = task->get_future();
    QMetaObject::invokeMethod(
        qApp, [task] { (*task)(); }, Qt::QueuedConnection);
    constexpr std::chrono::milliseconds glance(20);
    for (std::chrono::milliseconds left = std::chrono::seconds(20); left.count() > 0; left -= glance) {
        if (picture.wait_for(glance) == std::future_status::ready) {
            return picture.get();
        }
        if (stop.stop_requested()) {
            return cancelled();
        }
    }
    return fail(ErrorKind::Cancelled, Tr::tr("The window was too busy to draw the report's plots. Save it again."));
}

void paintFooter(QPainter& painter, const QRectF& page, const Report& report, int number, int count)
{
    const QString numbering = Tr::tr("Page %1 of %2").arg(number).arg(count);
    painter.setFont(printFont(7));
    painter.setPen(QColor(printQuiet));
    painter.drawText(page, Qt::AlignBottom | Qt::AlignLeft, QString("%1 %2").arg(report.title, report.id));
    painter.drawText(page, Qt::AlignBottom | Qt::AlignRight, numbering);
}

void paintSimulatedMark(QPainter& painter, const QRectF& page)
{
    painter.save();
    painter.translate(page.center());
    painter.rotate(-50);
    painter.setOpacity(0.16);
    painter.setFont(printFont(60, true));
    painter.setPen(QColor(printBad));
    painter.drawText(QRectF(), Qt::AlignCenter | Qt::TextDontClip, Tr::tr("SIMULATED DATA"));
    painter.restore();
}

} // namespace

Result<QByteArray> renderPdf(const Report& report, Paper paper, const std::stop_token& stop)
{
    if (qobject_cast<QApplication*>(QCoreApplication::instance()) == nullptr) {
        return fail(ErrorKind::Unsupported, Tr::tr("This command cannot make a PDF. Use “report” for it."));
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(printDotsPerInch);
    writer.setPageSize(QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter));
    writer.setPageMargins({20, 14, 18, 12}, QPageLayout::Millimeter);
    writer.setTitle(report.title);
    writer.setCreator("Steelyard");
    const QRectF page(0, 0, writer.width(), writer.height());

    std::vector<QPicture> plots(report.sections.size());
    for (std::size_t index = 0; index < plots.size(); ++index) {
        if (const std::optional<Plot>& plot = report.sections[index].plot) {
            SY_ASSIGN(plots[index],
                      pictureFromApplicationThread(*plot, {page.width(), ReportDocument::plotHeight}, stop));
        }
    }
    ReportDocument document(report, plots, page.size() - QSizeF(0, 7 * printMm));
    QPainter painter(&writer);
    for (int index = 0; index < document.pageCount(); ++index) {
        if (index > 0) {
            writer.newPage();
        }
        document.paintPage(painter, index);
        paintFooter(painter, page, report, index + 1, document.pageCount());
        if (report.simulated) {
            paintSimulatedMark(painter, page);
        }
    }
    painter.end();
    return buffer.data();
}

std::unique_ptr<QCoreApplication> makeOffscreenApplication(int& argc, char** argv)
{
    // A desktop's theme or style would look for its display.
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("QT_STYLE_OVERRIDE");
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // Qt's messages here are about a desktop, which is not needed.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    return std::make_unique<QApplication>(argc, argv);
}

} // namespace steelyard::ui
