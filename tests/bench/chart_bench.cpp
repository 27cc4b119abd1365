// Redrawing and opening long recordings, beside QCustomPlot given every sample.
#include "core/recording/recording_writer.h"
#include "tests/support/expect.h"
#include "ui/chart/trace_plot.h"

#include <QTemporaryDir>
#include <benchmark/benchmark.h>
#include <qcustomplot.h>

#include <random>

namespace steelyard {
namespace {

constexpr QSize chartSize(1200, 400);

// Every length has the same three waves. A busier picture has more pixels to fill, whatever its length.
Sample benchSample(qint64 index, qint64 millions)
{
    static std::minstd_rand noise(1);
    const double phase = static_cast<double>(index) * 2e-5 / static_cast<double>(millions);
    return {index * 125us, 100 * std::sin(phase) + static_cast<double>(noise() % 1000) / 100};
}

// In millions. It is left as a kill would leave it, which is the slower to open.
QString benchRecording(qint64 millions)
{
    static const QTemporaryDir folder;
    QString path = folder.filePath(QString::number(millions));
    if (!QFile::exists(path)) {
        const std::unique_ptr<RecordingWriter> writer = RecordingWriter::create(path).value();
        writer->describe({.channels = {{"weight"}}});
        std::vector<Sample> samples(1600);
        for (qint64 count = 0; count < millions * 1'000'000;) {
            std::ranges::generate(samples, [&] { return benchSample(count++, millions); });
            writer->add(0, samples, {count});
            must(writer->flush());
        }
    }
    return path;
}

void showWhole(ui::TracePlot& plot, const QString& path)
{
    const std::shared_ptr<RecordingReader> reader = RecordingReader::open(path).value();
    plot.setSource(reader, {0});
    plot.setView(reader->index().extent());
    plot.redraw();
}

void redrawRecording(benchmark::State& state)
{
    ui::TracePlot plot;
    plot.resize(chartSize);
    plot.show();
    showWhole(plot, benchRecording(state.range()));
    state.counters["width"] = plot.findChild<QCustomPlot*>()->axisRect()->width();
    // It zooms in and out by turns, since the columns of a view that stands still are not read again.
    const TimeRange whole = plot.view();
    bool wider = false;
    for ([[maybe_unused]] auto turn : state) {
        wider = !wider;
        plot.setView({whole.from, wider ? whole.to + whole.to / 7 : whole.to});
        plot.redraw();
    }
}

void openAndDraw(benchmark::State& state)
{
    ui::TracePlot plot;
    plot.resize(chartSize);
    plot.show();
    const QString path = benchRecording(state.range());
    for ([[maybe_unused]] auto turn : state) {
        showWhole(plot, path);
    }
}

void redrawPlainQCustomPlot(benchmark::State& state)
{
    QList<QCPGraphData> data(state.range() * 1'000'000);
    std::ranges::generate(data, [&state, index = 0]() mutable {
        const Sample sample = benchSample(index++, state.range());
        return QCPGraphData(toSeconds(sample.time), sample.value);
    });
    QCustomPlot plot;
    plot.resize(chartSize);
    plot.show();
    plot.addGraph()->data()->set(data, true);
    plot.rescaleAxes();
    for ([[maybe_unused]] auto turn : state) {
        plot.replot();
    }
}

} // namespace
} // namespace steelyard

int main(int argc, char** argv)
{
    using namespace steelyard;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::RegisterBenchmark("QCustomPlot, millions", redrawPlainQCustomPlot)
        ->Arg(10)
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("redraw, millions", redrawRecording)
        ->Arg(10)
        ->Arg(100)
        ->Repetitions(9)
        ->ReportAggregatesOnly()
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("open and draw, millions", openAndDraw)->Arg(100)->Unit(benchmark::kMillisecond);
    benchmark::RunSpecifiedBenchmarks();
}
