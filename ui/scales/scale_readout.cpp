#include "ui/scales/scale_readout.h"

#include "ui/style/lamp.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace steelyard::ui {

namespace {

constexpr double totalTextSize = 4.6;

void tintScaleLabel(QLabel* label, std::optional<Tone> tone)
{
    QPalette colours = label->parentWidget()->palette();
    if (tone) {
        colours.setColor(QPalette::Text, colourOf(*tone));
    }
    label->setPalette(colours);
}

} // namespace

ScaleReadout::ScaleReadout(QWidget* parent)
    : QFrame(parent), title_(new ElidedLabel(Qt::ElideMiddle)), total_(plainLabel()), state_(new ElidedLabel),
      stable_(new Lamp(tr("Stable"), Tone::Good, "scaleStable")),
      atZero_(new Lamp(tr("Zero"), Tone::Good, "scaleAtZero")), net_(new Lamp(tr("Net"), Tone::Good, "scaleNet")),
      alarm_(new Lamp(tr("In doubt"), Tone::Bad, "scaleAlarm")),
      clear_(makeButton("scaleClear", tr("Cl&ear"), [this] { scale_->clearZeroAndTare(); }))
{
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    scaleFont(title_, 1.25, true);
    scaleFont(total_, totalTextSize, true);
    total_->setObjectName("total");
    total_->setAccessibleName(tr("Total"));
    total_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    total_->setFixedHeight(total_->fontMetrics().height());
    state_->setObjectName("scaleState");
    total_->setWordWrap(false);
    total_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QPushButton* const zero = makeButton("scaleZero", tr("&Zero"), [this] { setOffset(&ScaleItem::setZero); });
    zero->setToolTip(tr("With the deck empty. It acts on this view only: no cell is changed, and no seal moves."));
    QPushButton* const tare = makeButton("scaleTare", tr("&Tare"), [this] { setOffset(&ScaleItem::setTare); });
    tare->setToolTip(tr("Shows the net weight from now on, in this view only."));
    clear_->setToolTip(tr("Ends Zero and Tare, and shows what the cells give."));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 6, 12, 6);
    grid->setHorizontalSpacing(14);
    grid->setVerticalSpacing(2);
    grid->addWidget(title_, 0, 0);
    QHBoxLayout* const lamps = makeRow({stable_, atZero_, net_, alarm_});
    lamps->setSpacing(6);
    grid->addLayout(lamps, 1, 0, Qt::AlignVCenter);
    grid->addWidget(total_, 0, 1, 2, 1);
    grid->addWidget(state_, 2, 0, 1, 2);
    grid->addWidget(zero, 0, 2);
    grid->addWidget(tare, 1, 2);
    grid->addWidget(clear_, 2, 2);
    grid->setColumnStretch(1, 1);
    setFocusProxy(zero);
    refusalTimer_.setSingleShot(true);
    connect(&refusalTimer_, &QTimer::timeout, this, [this] { refusal_.clear(); });
    setEnabled(false);
}

void ScaleReadout::follow(ScaleItem* scale)
{
    if (scale_) {
        disconnect(scale_, nullptr, this, nullptr);
    }
    scale_ = scale;
    refusal_.clear();
    setEnabled(scale != nullptr);
    if (scale != nullptr) {
        connect(scale, &ScaleItem::changed, this, &ScaleReadout::showReading);
        showReading();
    }
}

void ScaleReadout::resizeEvent(QResizeEvent* /*event*/)
{
    fitTotal();
}

void ScaleReadout::setOffset(Result<void> (ScaleItem::*set)())
{
    const Result<void> done = (scale_.data()->*set)();
    refusal_ = done ? QString() : done.error().message;
    refusalTimer_.start(8s);
    showReading();
}

// A total that lost its first digit would be a wrong weight, so its type shrinks to fit.
void ScaleReadout::fitTotal()
{
    QFont face = font();
    face.setBold(true);
    face.setPointSizeF(face.pointSizeF() * totalTextSize);
    const double wanted = QFontMetricsF(face).horizontalAdvance(total_->text());
    if (wanted > total_->width()) {
        face.setPointSizeF(std::max(1.0, std::floor(0.97 * face.pointSizeF() * total_->width() / wanted)));
    }
    total_->setFont(face);
}

void ScaleReadout::showReading()
{
    const ScaleStatus waiting;
    const ScaleStatus& status = scale_->status() != nullptr ? *scale_->status() : waiting;
    title_->setText(scale_->scale().title());
    total_->setText(scale_->totalText());
    fitTotal();
    const bool doubtful = status.gross && (status.inDoubt() || status.aboveMaximum);
    if (scale_->status() == nullptr) {
        tintScaleLabel(total_, Tone::Quiet);
    } else {
        tintScaleLabel(total_, doubtful || !status.gross ? std::optional(Tone::Bad) : std::nullopt);
    }
    stable_->setLit(status.stable);
    atZero_->setLit(status.atZero);
    net_->setLit(status.tare.has_value());
    alarm_->setLit(doubtful);
    clear_->setEnabled(status.zero || status.tare);
    showState(status);
}

void ScaleReadout::showState(const ScaleStatus& status)
{
    const Scale& scale = scale_->scale();
    // The cells may have shown since then that the count's weight is right.
    const bool calibrated = status.gross ? status.reading.calibrated : scale.countKnown;
    QString trouble = refusal_.isEmpty() ? status.reading.problem : refusal_;
    if (trouble.isEmpty() && status.aboveMaximum) {
        trouble = tr("Above Max: %1").arg(scale.weightText(scale.tolerances.maximum()));
    }
    QStringList parts{status.offsetsText(), scale.stateText(calibrated)};
    parts.removeAll(QString());
    state_->setText(trouble.isEmpty() ? parts.join("  ·  ") : "⚠ " + trouble);
    if (!trouble.isEmpty()) {
        tintScaleLabel(state_, Tone::Bad);
    } else {
        tintScaleLabel(state_, status.zero || !calibrated ? std::optional(Tone::Caution) : std::nullopt);
    }
}

} // namespace steelyard::ui
