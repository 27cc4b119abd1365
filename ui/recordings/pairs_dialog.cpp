#include "ui/recordings/pairs_dialog.h"

#include "core/base/numbers.h"
#include "core/base/system.h"
#include "ui/chart/curve_plot.h"
#include "ui/chart/trace_plot.h"
#include "ui/recordings/chart_panel.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace steelyard::ui {
namespace {

constexpr std::chrono::milliseconds betweenPairings = 500ms;

} // namespace

// It belongs to the chart's window, since the chart itself is disabled while it has no channel.
PairsDialog::PairsDialog(Workspace& workspace, ChartPanel& chart)
    : WorkDialog(workspace, tr("One channel against another"), chart.window()), chart_(chart), y_(new QComboBox),
      x_(new QComboBox), part_(new QComboBox), plot_(new CurvePlot({}, tr("One channel against another"))),
      fit_(plainLabel())
{
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    auto* row = new QHBoxLayout;
    for (const auto& [box, name, text] :
         {std::tuple{y_, "pairY", tr("&Plot")}, {x_, "pairX", tr("&against")}, {part_, "pairPart", tr("o&ver")}}) {
        auto* label = new QLabel(text);
        label->setBuddy(box);
        box->setObjectName(name);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(16);
        row->addWidget(label);
        row->addWidget(box, box == part_ ? 0 : 1);
    }
    part_->addItem(tr("the whole trace"), true);
    part_->addItem(tr("the chart's selection"), false);
    part_->setCurrentIndex(chart.plot().cursors() ? 1 : 0);
    fit_->setObjectName("pairFit");
    fit_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    fit_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    body()->addLayout(row);
    body()->addWidget(plot_, 1);
    body()->addWidget(fit_);
    addButtons({makeButton("exportPairs", tr("&Export the pairs…"), [this] {
        askFileToSave(this, tr("Export"), "CSV (*.csv)", "pairs.csv", [this](const QString& path) { exportTo(path); });
    })});
    listChannels();
    // At first, the chosen channel stands against a temperature, or else against the first other channel.
    const int chosen = std::max(0, y_->findData(chart.chosen().value_or(ChartChannel()).key));
    y_->setCurrentIndex(chosen);
    x_->setCurrentIndex(chosen == 0 ? 1 : 0);
    for (int place = x_->count(); place-- > 0;) {
        if (place != chosen && chart.infoOf(chart.channels()[place]).isTemperature()) {
            x_->setCurrentIndex(place);
        }
    }
    for (QComboBox* box : {y_, x_, part_}) {
        connect(box, &QComboBox::currentIndexChanged, this, [this] {
            clear(tr("Pairing the samples…"));
            follow();
        });
    }
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &PairsDialog::follow);
    clear(tr("Pairing the samples…"));
    follow();
    y_->setFocus();
}

void PairsDialog::listChannels()
{
    QStringList titles;
    for (const ChartChannel& channel : chart_.channels()) {
        titles << QString("%1  %2").arg(titles.size() + 1).arg(chart_.infoOf(channel).title());
    }
    // The list is empty for a moment while the history begins afresh.
    if (titles.isEmpty() || std::exchange(listed_, titles) == titles) {
        return;
    }
    for (QComboBox* box : {y_, x_}) {
        const QSignalBlocker quiet(box);
        const QVariant key = box->currentData();
        box->clear();
        for (const ChartChannel& channel : chart_.channels()) {
            box->addItem(titles[box->count()], channel.key);
        }
        box->setCurrentIndex(box->findData(key));
    }
}

Result<PairsDialog::Request> PairsDialog::request() const
{
    const std::optional<ChartChannel> x = chart_.find(x_->currentData().toString());
    const std::optional<ChartChannel> y = chart_.find(y_->currentData().toString());
    if (!x || !y) {
        return fail(ErrorKind::BadInput, tr("One of the two channels is no longer on the chart. Choose another."));
    }
    if (x == y) {
        return fail(ErrorKind::BadInput, tr("Choose two different channels."));
    }
    const RecordingIndex& index = chart_.reader()->index();
    const TimeRange range = part_->currentData().toBool() ? TimeRange() : chart_.plot().selection();
    return Request{chart_.reader()->path(), x->index, y->index, range.from,
                   std::min({range.to, index.whole(x->index).to, index.whole(y->index).to})};
}

void PairsDialog::follow()
{
    listChannels();
    const Result<Request> wanted = request();
    if (!wanted) {
        clear(wanted.error().message);
    }
    if (!wanted || asked_ == *wanted) {
        timer_.start(betweenPairings);
        return;
    }
    timer_.stop();
    asked_ = *wanted;
    working_ = workspace().tasks().run(
        this,
        [reader = chart_.reader()->copyForWorker(), pairing = wanted->pairing()](const std::stop_token& stop) {
            return std::pair(pairChannels(*reader, pairing, stop), stop);
        },
        [this, begun = realNow()](const std::pair<Result<PairedChannels>, std::stop_token>& done) {
            if (done.second.stop_requested()) {
                return;
            }
            done.first.map([this](const PairedChannels& paired) { present(paired); });
            // Hours of samples take a while, and must not keep a core busy.
            timer_.start(
                std::max(betweenPairings, std::chrono::ceil<std::chrono::milliseconds>(4 * (realNow() - begun))));
        });
}

// Whatever is being worked out is no longer wanted.
void PairsDialog::clear(const QString& reason)
{
    working_.request_stop();
    asked_.reset();
    plot_->setXTitle({});
    plot_->setYTitle({});
    plot_->present({});
    fit_->setText(reason);
}

void PairsDialog::present(const PairedChannels& paired)
{
    std::vector<CurvePlot::Curve> curves{{.points = paired.points, .dots = true, .joined = false}};
    if (paired.line) {
        const auto [left, right] = std::ranges::minmax(paired.points, {}, &QPointF::x);
        curves.push_back({.points = {{left.x(), paired.line->at(left.x())}, {right.x(), paired.line->at(right.x())}}});
    }
    plot_->setXTitle(paired.x.title());
    plot_->setYTitle(paired.y.title());
    plot_->renew(curves);
    fit_->setText(paired.describe() +
                  (paired.x.simulated || paired.y.simulated ? ' ' + tr("Simulated data.") : QString()));
}

void PairsDialog::exportTo(const QString& path)
{
    const Result<Request> wanted = request();
    if (!wanted) {
        showError(wanted.error());
        return;
    }
    const std::shared_ptr<RecordingReader> reader = chart_.reader()->copyForWorker();
    run([reader, path, pairing = wanted->pairing(), comma = localDecimalMark() == DecimalMark::Comma](
            const std::stop_token& stop) { return exportPairs(*reader, pairing, path, comma, stop); },
        [this, path, reader](qint64 pairs) {
            const QString saved = tr("Saved as %1. Pairs: %2.").arg(path, QString::number(pairs));
            if (const Result<void> sound = reader->soundness(); !sound) {
                banner().showTrouble(saved + ' ' + sound.error().message);
            } else {
                banner().showNotice(saved);
            }
        });
}

} // namespace steelyard::ui
