// 32 live channels at 1,200 samples a second each, from their source to the screen, beside plain QCustomPlot.
#include "app/wiring/all_ports.h"
#include "app/wiring/environment.h"
#include "core/base/system.h"
#include "protocols/registry/families.h"
#include "tests/support/expect.h"
#include "ui/docks/live_chart.h"

#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>
#include <qcustomplot.h>

#include <cstdio>
#include <ctime>
#include <random>

namespace steelyard {
namespace {

constexpr QSize screenSize(1920, 1080);
constexpr int liveChannels = 32;
constexpr qint64 liveRate = 1200;
constexpr int longestSpan = 60;

// The noise is half of each trace's height, and all lie over each other, which leaves the most pixels to fill.
double noisyWeight(int channel, qint64 sample)
{
    thread_local std::minstd_rand noise(1);
    return 1000 + 5 * std::sin(static_cast<double>(sample) / liveRate + channel) +
           static_cast<double>(noise() % 1000) / 100;
}

double processorMilliseconds()
{
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e3 * static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e6;
}

// A frame is all that the window's thread does from one picture of the plot until the next is on the screen.
class FrameTimer final : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override
    {
        if (!timing_ || QThread::currentThread() != thread()) {
            return QApplication::notify(receiver, event);
        }
        painted_ |= event->type() == QEvent::Paint && receiver->inherits("QCustomPlot");
        const Instant start = realNow();
        const double processorAtStart = processorMilliseconds();
        ++depth_;
        const bool handled = QApplication::notify(receiver, event);
        if (--depth_ == 0) {
            elapsed_.back() += 1e3 * toSeconds(realNow() - start);
            processor_.back() += processorMilliseconds() - processorAtStart;
            if (std::exchange(painted_, false)) {
                elapsed_.push_back(0);
                processor_.push_back(0);
            }
        }
        return handled;
    }

    // Prints the frames of those seconds, and gives the time that 99 in 100 kept to.
    double measure(const QString& what, int seconds)
    {
        elapsed_ = processor_ = {0};
        timing_ = true;
        QEventLoop loop;
        QTimer::singleShot(1000 * seconds, &loop, &QEventLoop::quit);
        loop.exec();
        timing_ = false;
        for (std::vector<double>* frames : {&elapsed_, &processor_}) {
            frames->resize(std::max<std::size_t>(1, frames->size() - 1));
            std::ranges::sort(*frames);
        }
        const std::size_t middle = elapsed_.size() / 2;
        const std::size_t most = (elapsed_.size() * 99 + 99) / 100 - 1;
        std::printf(
            "%-30s %4zu frames; median, 99 %%, worst: %6.1f %6.1f %6.1f ms; on the processor %6.1f %6.1f %6.1f\n",
            qPrintable(what), elapsed_.size(), elapsed_[middle], elapsed_[most], elapsed_.back(), processor_[middle],
            processor_[most], processor_.back());
        return elapsed_[most];
    }

private:
    std::atomic<bool> timing_ = false;
    bool painted_ = false;
    int depth_ = 0;
    std::vector<double> elapsed_;
    std::vector<double> processor_;
};

QString caseName(const char* chart, bool lanes, int span)
{
    return QString("%1, %2, %3 s").arg(chart, lanes ? "lanes" : "overlaid").arg(span);
}

// Begins with a minute of the past, so that the longest span is full. Gives the sum of what each channel was sent.
std::vector<double> pushSamples(const std::vector<std::shared_ptr<PushedChannel>>& channels, Clock& clock, qint64& sent,
                                const std::stop_token& stop)
{
    const Instant first = clock.now() - longestSpan * 1s;
    std::vector<double> sums(channels.size());
    while (clock.sleepFor(10ms, stop)) {
        std::vector<Reading> readings((clock.now() - first) * liveRate / 1s - sent);
        for (int channel = 0; channel < liveChannels; ++channel) {
            for (qint64 sample = sent; Reading & reading : readings) {
                reading.time = first + Duration(1s) * sample / liveRate;
                reading.value = noisyWeight(channel, sample++);
                sums[channel] += reading.value;
            }
            channels[channel]->push(readings);
        }
        sent += std::ssize(readings);
    }
    return sums;
}

// Reads every sample back, and checks each channel's count and sum.
bool holdsAll(const char* what, RecordingReader& reader, qint64 sent, const std::vector<double>& sums)
{
    qint64 all = 0;
    bool whole = reader.index().channels.size() == sums.size();
    for (std::size_t channel = 0; whole && channel < sums.size(); ++channel) {
        qint64 count = 0;
        double sum = 0;
        reader.forEach(channel, {}, [&](const Sample& sample) {
            count += sample.valid() ? 1 : 0;
            sum += sample.value;
            return true;
        });
        whole = count == sent && sum == sums[channel];
        all += count;
    }
    std::printf("%lld samples pushed, %lld in %s: %s\n", sent * liveChannels, all, what, whole ? "none lost" : "LOST");
    return whole;
}

// Also gives the size of its plot, which the legend and the controls leave.
bool measureLiveChart(FrameTimer& frames, int seconds, QSize& plotSize)
{
    const QTemporaryDir folder;
    const Store store = Store::open(folder.path()).value();
    Clock clock;
    TrafficLog traffic;
    app::AllPorts ports(clock);
    ui::Workspace workspace({clock, allFamilies(), ports, traffic, store, app::instrumentProfiles()});
    ui::LiveChart chart(workspace);
    chart.resize(screenSize);
    chart.show();
    std::vector<std::shared_ptr<PushedChannel>> channels(liveChannels);
    std::ranges::generate(channels, [&, number = 0]() mutable {
        return workspace.addChannel({QString("Cell %1").arg(++number), "kg"}, &chart);
    });
    const QString path = folder.filePath("channels.syrec");
    must(chart.data().startRecording(path));
    qint64 sent = 0;
    std::vector<double> sums;
    std::jthread source([&](const std::stop_token& stop) { sums = pushSamples(channels, clock, sent, stop); });
    QTest::qWait(3000);
    bool quick = true;
    for (const bool lanes : {true, false}) {
        for (const int span : {10, longestSpan}) {
            chart.chooseChannels({.lanes = lanes});
            chart.choose("automatic", span);
            frames.measure("  the second after the change", 1);
            quick &= frames.measure(caseName("Steelyard", lanes, span), seconds) < 16;
        }
    }
    plotSize = chart.findChild<QCustomPlot*>()->size();
    std::printf("The plot has %d x %d pixels.\n", plotSize.width(), plotSize.height());
    source.request_stop();
    source.join();
    QSignalSpy closed(&workspace, &ui::Workspace::notice);
    chart.data().stopRecording();
    closed.wait(60'000);
    QTest::qWait(200);
    const bool charted = holdsAll("the chart's history", *chart.data().refresh(), sent, sums);
    return holdsAll("the recording", *RecordingReader::open(path).value(), sent, sums) && charted && quick;
}

// It keeps only the span in memory, and writes no file. Its lines are thin and not antialiased, as it advises for
// speed.
void measurePlainChart(FrameTimer& frames, QSize size, bool lanes, int span, int seconds)
{
    QCustomPlot plot;
    plot.setNotAntialiasedElements(QCP::aeAll);
    plot.setPlottingHint(QCP::phFastPolylines);
    plot.plotLayout()->setRowSpacing(0);
    for (int channel = 0; channel < liveChannels; ++channel) {
        if (lanes && channel > 0) {
            plot.plotLayout()->addElement(channel, 0, new QCPAxisRect(&plot));
        }
        QCPAxisRect* const area = plot.axisRect(lanes ? channel : 0);
        area->setMinimumSize(50, 10);
        area->setMinimumMargins({});
        area->axis(QCPAxis::atBottom)->setVisible(!lanes || channel == liveChannels - 1);
        area->axis(QCPAxis::atLeft)->setRange(992, 1018);
        plot.addGraph(area->axis(QCPAxis::atBottom), area->axis(QCPAxis::atLeft))
            ->setPen(QPen(QColor::fromHsv(channel * 11, 255, 180), 0));
    }
    qint64 sent = 0;
    const Instant first = realNow() - span * 1s;
    const auto scroll = [&] {
        const qint64 due = (realNow() - first) * liveRate / 1s;
        const double now = static_cast<double>(due) / liveRate;
        for (int channel = 0; channel < liveChannels; ++channel) {
            QCPGraph* const graph = plot.graph(channel);
            for (qint64 sample = sent; sample < due; ++sample) {
                graph->addData(static_cast<double>(sample) / liveRate, noisyWeight(channel, sample));
            }
            graph->data()->removeBefore(now - span);
            graph->keyAxis()->setRange(now - span, now);
        }
        sent = due;
        plot.replot();
    };
    plot.resize(size);
    plot.show();
    scroll();
    QCoreApplication::processEvents();
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, scroll);
    timer.start(50ms);
    frames.measure(caseName("QCustomPlot", lanes, span), seconds);
}

} // namespace
} // namespace steelyard

// An argument gives the seconds of each case.
int main(int argc, char** argv)
try {
    using namespace steelyard;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    FrameTimer frames(argc, argv);
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    const int seconds = std::max(1, QApplication::arguments().value(1, "10").toInt());
    QSize plotSize;
    const bool passed = measureLiveChart(frames, seconds, plotSize);
    for (const bool lanes : {true, false}) {
        for (const int span : {10, longestSpan}) {
            measurePlainChart(frames, plotSize, lanes, span, seconds);
        }
    }
    return passed ? 0 : 1;
} catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
}
