#include "protocols/utilcell/zero_reader.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard::utilcell {

void ZeroReader::forget(std::optional<double> expected)
{
    expected_ = expected;
    confirmedAt_.reset();
}

Result<double> ZeroReader::read(Duration oldest)
{
    Line& line = device_.line();
    SY_TRY(line.link());
    if (std::exchange(generation_, line.generation()) != line.generation()) {
        forget();
    }
    if (confirmedAt_ && line.now() - *confirmedAt_ <= oldest) {
        return *expected_;
    }
    Result<double> zero;
    line.uninterrupted([&] { zero = readGuarded(); }); // or an accident could go unrecorded
    return zero;
}

ZeroReader::Inquiry ZeroReader::inquire()
{
    constexpr qsizetype longestAcknowledgement = 4; // with stray bytes
    const bool mayBeLate = device_.line().serial().awaitsLateReply();
    Inquiry inquiry{.confirmed = confirmedAt_ ? expected_ : std::nullopt};
    std::optional<double> previous = expected_;
    const auto unanswered = [&](const QByteArray& heard) {
        inquiry.acknowledged |= isAcknowledgement(heard) && !mayBeLate;
        if (heard.size() <= longestAcknowledgement && !std::exchange(inquiry.replyMissing, true)) {
            inquiry.beforeTrouble = previous;
        }
    };
    for (int round = 0; round < 8; ++round) {
        inquiry.zero = client_.queryOnce("ZER", unanswered).map([](const QByteArray& text) { return text.toDouble(); });
        if (!inquiry.zero || std::exchange(previous, *inquiry.zero) == *inquiry.zero) {
            return inquiry;
        }
    }
    inquiry.zero = fail(
        ErrorKind::Garbled,
        Tr::tr(
            "The cell gives another user zero (ZER) each time. The line is noisy, or two devices share the address."));
    return inquiry;
}

// A load that swings through zero does not stay there.
bool ZeroReader::hasFallenToZero(int weightBefore, double noticeable)
{
    const auto nearZero = [&] {
        const Result<int> weight = weights_.fetch();
        return weight && 4 * std::abs(*weight) <= std::abs(weightBefore) &&
               std::abs(weightBefore - *weight) > noticeable;
    };
    return nearZero() && device_.line().pause(130ms) && nearZero();
}

bool ZeroReader::restsAtZero(double tolerance)
{
    const auto atZero = [&] {
        const Result<int> weight = weights_.fetch();
        return weight && std::abs(*weight) <= tolerance;
    };
    return atZero() && device_.line().pause(130ms) && atZero();
}

Result<double> ZeroReader::readGuarded()
{
    const Result<int> weight = weights_.fetch();
    // A cell that has no weight to give has none to take for its zero either.
    if (!weight && !outcomeUnknown(weight) && !failedWith(weight, ErrorKind::Refused)) {
        return fail(weight.error());
    }
    const Inquiry inquiry = inquire();
    forget(inquiry.zero ? std::optional(*inquiry.zero) : std::nullopt);
    confirmedAt_ = inquiry.zero ? std::optional(device_.line().now()) : std::nullopt;
    const bool unchanged = inquiry.zero && inquiry.beforeTrouble == *inquiry.zero;
    if (!inquiry.acknowledged && (!inquiry.replyMissing || unchanged || (!weight && !inquiry.zero))) {
        return inquiry.zero;
    }
    const double gain = client_.query("GAI").value_or("0").toDouble();
    const double noticeable = std::max(2.0, 5e-5 * std::abs(gain) * client_.query("NOM").value_or("0").toDouble());
    const bool surelyChanged = inquiry.confirmed && inquiry.zero;
    if (inquiry.acknowledged || surelyChanged || (weight && hasFallenToZero(*weight, noticeable))) {
        return fail(reportZeroing(inquiry, weight ? std::optional(*weight) : std::nullopt, gain, noticeable));
    }
    return inquiry.zero;
}

Error ZeroReader::reportZeroing(const Inquiry& inquiry, std::optional<int> weightBefore, double gain, double noticeable)
{
    QStringList effect{Tr::tr("The cell has taken its present load for zero, and has stored that.")};
    if (weightBefore) {
        effect << Tr::tr("Before, it showed %1.").arg(*weightBefore);
    }
    std::optional<double> before = inquiry.beforeTrouble;
    if (inquiry.zero && !restsAtZero(10 * noticeable)) {
        before = inquiry.confirmed; // the weight before says nothing about a load that moves
    } else if (inquiry.zero && weightBefore && gain != 0) {
        // The specification does not say whether ZER is taken off before or after GAI.
        const double ifBeforeGain = std::round(*inquiry.zero - *weightBefore / gain);
        const double ifAfterGain = *inquiry.zero - *weightBefore;
        const bool borneOut = before && (std::abs((*before - ifBeforeGain) * gain) <= 10 * noticeable ||
                                         std::abs(*before - ifAfterGain) <= 10 * noticeable);
        if (!borneOut) {
            before = ifBeforeGain;
            effect << Tr::tr("From that, the old user zero (ZER) is worked out as %1, give or take the weight's noise.")
                          .arg(plainNumber(ifBeforeGain));
        }
        if (!borneOut && ifAfterGain != ifBeforeGain) {
            effect << Tr::tr("If that does not bring the weight back, set the user zero (ZER) to %1.")
                          .arg(plainNumber(ifAfterGain));
        }
    }
    std::vector<Change> changes;
    if (!before || !inquiry.zero) {
        effect << (before
                       ? Tr::tr("The user zero (ZER) was %1: set it to that again.").arg(plainNumber(*before))
                       : Tr::tr(
                             "The old user zero (ZER) is not known: take it from a backup, or zero the empty scale."));
    } else if (*before != *inquiry.zero) {
        changes.push_back({"ZER", *before, *inquiry.zero});
    }
    return device_.takenForCommand(printable(encodeRequest("ZER", device_.link().address, "?")), effect.join(' '),
                                   changes);
}

} // namespace steelyard::utilcell
