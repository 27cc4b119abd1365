#include "ui/reports/pdf.h"

#include "core/base/hand_over.h"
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

#include <QLegendMarker>
#include <deque>
#include <future>

namespace steelyard::ui {

namespace {

// Paper cannot scroll, so a long legend is set in rows above the plot.
void wrapLegend(QChart& chart, double width)
{
    QLegend* const legend = chart.legend();
    if (legend->alignment() != Qt::AlignRight) {
        return;
    }
    const QFontMetricsF metrics(legend->font());
    constexpr double padding = 12; // round each entry
    double widest = 0;
    double entries = 0;
    for (const QLegendMarker* marker : legend->markers()) {
        if (marker->isVisible()) {
            widest = std::max(widest, metrics.horizontalAdvance(marker->label()) + metrics.height() + 2 * padding);
            ++entries;
        }
    }
    const double height = std::ceil(entries / std::max(1.0, std::floor(width / widest))) * (metrics.height() + padding);
    legend->setAlignment(Qt::AlignTop);
    legend->detachFromChart();
    legend->setGeometry(0, 0, width, height);
    chart.setMargins(chart.margins() + QMargins(0, qRound(height), 0, 0));
    legend->layout()->activate();
}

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
    wrapLegend(*chart, area.width());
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
    const auto task = std::make_shared<std::packaged_task<QPicture()>>([=, language = LanguageScope::current()] {
        const LanguageScope scope(language);
        return pictureOf(plot, size);
    });
    std::future<QPicture> picture = task->get_future();
    callOnThreadOf(qApp, [task] { (*task)(); });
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
    painter.drawText(page, Qt::AlignBottom | Qt::AlignLeft, report.title + " · " + report.numberText());
    painter.drawText(page, Qt::AlignBottom | Qt::AlignRight, numbering);
}

void paintMarkAcross(QPainter& painter, const QRectF& page, const QString& words)
{
    painter.save();
    painter.translate(page.center());
    painter.rotate(-50);
    painter.setOpacity(0.16);
    painter.setFont(printFont(60, true));
    painter.setPen(QColor(printBad));
    painter.drawText(QRectF(), Qt::AlignCenter | Qt::TextDontClip, words);
    painter.restore();
}

QPageLayout pageLayoutOf(Paper paper)
{
    return {QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter), QPageLayout::Portrait,
            QMarginsF(20, 14, 18, 12), QPageLayout::Millimeter};
}

// A report that spills onto a third page is set a little smaller, if it then fits one sheet's two sides.
double zoomToFit(const Report& report, const std::vector<QPicture>& plots, const QSizeF& body)
{
    if (report.onePage) {
        double zoom = 1;
        while (zoom > 0.4 && ReportDocument(report, plots, body / zoom).pageCount() > 1) {
            zoom *= 0.93;
        }
        return zoom;
    }
    constexpr std::size_t mostRows = 150; // more never fit, so a long report is not laid out in vain
    std::size_t rows = 0;
    for (const ReportSection& section : report.sections) {
        rows += section.rows.size();
    }
    if (rows <= mostRows) {
        for (const double zoom : {1.0, 0.94, 0.88}) {
            if (ReportDocument(report, plots, body / zoom).pageCount() <= 2) {
                return zoom;
            }
        }
    }
    return 1;
}

// `beginPage` gives the painter of each page in turn, with its origin inside the margins.
Result<void> paintPages(Report report, Paper paper, const std::stop_token& stop,
                        const std::function<QPainter&(int index)>& beginPage)
{
    if (qobject_cast<QApplication*>(QCoreApplication::instance()) == nullptr) {
        return fail(ErrorKind::Unsupported, Tr::tr("This command cannot make a PDF. Use “report” for it."));
    }
    if (!report.printedSections.empty()) {
        report.sections = std::move(report.printedSections);
    }
    const QRectF page({}, pageLayoutOf(paper).paintRectPixels(printDotsPerInch).size());
    const LanguageScope scope(report.language);
    std::vector<QPicture> plots(report.sections.size());
    for (std::size_t index = 0; index < plots.size(); ++index) {
        if (const std::optional<Plot>& plot = report.sections[index].plot) {
            SY_ASSIGN(plots[index],
                      pictureFromApplicationThread(*plot, {page.width(), ReportDocument::plotHeight}, stop));
        }
    }
    QStringList marks{report.draft ? Tr::tr("DRAFT") : QString(),
                      report.simulated ? Tr::tr("SIMULATED DATA") : QString()};
    marks.removeAll(QString());
    const QSizeF body = page.size() - QSizeF(0, 7 * printMm);
    const double zoom = zoomToFit(report, plots, body);
    ReportDocument document(report, plots, body / zoom);
    for (int index = 0; index < document.pageCount(); ++index) {
        QPainter& painter = beginPage(index);
        painter.save();
        painter.scale(zoom, zoom);
        document.paintPage(painter, index);
        painter.restore();
        paintFooter(painter, page, report, index + 1, document.pageCount());
        paintMarkAcross(painter, page, marks.join('\n'));
    }
    return {};
}

} // namespace

Result<QByteArray> renderPdf(const Report& report, Paper paper, const std::stop_token& stop)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(printDotsPerInch);
    writer.setPageLayout(pageLayoutOf(paper));
    writer.setTitle(QString(report.title + ' ' + report.number).trimmed());
    writer.setCreator("Steelyard");
    QPainter painter;
    SY_TRY(paintPages(report, paper, stop, [&](int index) -> QPainter& {
        if (index == 0) {
            painter.begin(&writer);
        } else {
            writer.newPage();
        }
        return painter;
    }));
    painter.end();
    return buffer.data();
}

Result<std::vector<QImage>> renderPages(const Report& report, Paper paper, const std::stop_token& stop)
{
    constexpr int dotsPerInch = 150;
    const QPageLayout layout = pageLayoutOf(paper);
    std::deque<QImage> pages;
    std::optional<QPainter> painter;
    SY_TRY(paintPages(report, paper, stop, [&](int /*index*/) -> QPainter& {
        QImage& page = pages.emplace_back(layout.fullRectPixels(dotsPerInch).size(), QImage::Format_RGB32);
        page.fill(Qt::white);
        // The pages are painted as for print, and the painter makes them smaller.
        page.setDotsPerMeterX(qRound(1000 * printMm));
        page.setDotsPerMeterY(qRound(1000 * printMm));
        painter.emplace(&page);
        painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter->scale(double{dotsPerInch} / printDotsPerInch, double{dotsPerInch} / printDotsPerInch);
        painter->translate(layout.paintRectPixels(printDotsPerInch).topLeft());
        return *painter;
    }));
    painter.reset();
    return std::vector<QImage>(pages.begin(), pages.end());
}

std::unique_ptr<QCoreApplication> makeOffscreenApplication(int& argc, char** argv)
{
    // A desktop's theme or style would look for its display.
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("QT_STYLE_OVERRIDE");
#ifndef Q_OS_WIN // Windows needs no display, and only its own platform has its fonts
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    // Qt's messages here are about a desktop, which is not needed.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    return std::make_unique<QApplication>(argc, argv);
}

} // namespace steelyard::ui
