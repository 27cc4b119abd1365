// How a ScaleStatus is put into words, alike for the window and the command line.

#include "core/base/tr.h"
#include "core/jobs/scale/scale_monitor.h"

namespace steelyard {

namespace {

// It never writes "-0".
QString statusFigure(double number, int decimals)
{
    return localFixed(roundToDecimals(number, decimals) + 0.0, decimals);
}

} // namespace

std::optional<double> ScaleStatus::shown() const
{
    return gross ? std::optional(*gross - tare.value_or(0)) : std::nullopt;
}

QString ScaleStatus::text(std::optional<double> weight) const
{
    return weight ? reading.unit.after(statusFigure(*weight, reading.decimals)) : QString("–");
}

QString ScaleStatus::totalText() const
{
    if (!gross) {
        return Tr::tr("no valid total");
    }
    return tare ? Tr::tr("%1 NET").arg(text(shown())) : text(gross);
}

QString ScaleStatus::countsText(std::size_t position) const
{
    constexpr int digitsOfCounts = 6;
    const std::optional<double> counts = cells.at(position).counts;
    if (!counts) {
        return "–";
    }
    const std::optional<int> decimals = reading.cells.at(position).decimals;
    return decimals ? statusFigure(*counts, *decimals)
                    : localSignificant(roundToDecimals(*counts, digitsOfCounts - 1) + 0.0, digitsOfCounts);
}

QString ScaleStatus::shareText(std::size_t position) const
{
    const std::optional<double> share = cells.at(position).share;
    return share ? statusFigure(100 * *share, 1) + " %" : QString("–");
}

QString ScaleStatus::noiseText(std::size_t position) const
{
    const std::optional<double> noise = cells.at(position).noise;
    return noise ? reading.unit.after(statusFigure(*noise, reading.decimals + 1)) : QString("–");
}

QString ScaleStatus::fromBaselineText(std::size_t position) const
{
    const std::optional<double> moved = cells.at(position).fromBaseline;
    return moved && roundToDecimals(*moved, reading.decimals) > 0 ? '+' + text(moved) : text(moved);
}

QString ScaleStatus::offsetsText() const
{
    if (zero && tare) {
        return Tr::tr("Zero %1 and tare %2, in this view only.").arg(text(zero), text(tare));
    }
    if (tare) {
        return Tr::tr("Tare %1, in this view only.").arg(text(tare));
    }
    return zero ? Tr::tr("Zero takes off %1, in this view only.").arg(text(zero)) : QString();
}

QString ScaleStatus::coverageText() const
{
    QStringList sentences;
    if (findings.empty() && reading.total) {
        sentences << Tr::tr("No fault has shown so far.");
    }
    if (!unchecked.isEmpty()) {
        sentences << Tr::tr("Not checked yet: %1.").arg(unchecked.join("; "));
    }
    return sentences.join(' ');
}

bool ScaleStatus::inDoubt() const
{
    return std::ranges::any_of(findings, [](const ScaleFinding& finding) {
        // A cell that drops out gives no total at all, and never a wrong one.
        return finding.fault != ScaleFault::Intermittent && finding.fault != ScaleFault::Bus;
    });
}

} // namespace steelyard
