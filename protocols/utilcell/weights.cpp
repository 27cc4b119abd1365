#include "protocols/utilcell/weights.h"

#include "core/base/tr.h"

namespace steelyard::utilcell {

namespace {

constexpr int borrowedKind = static_cast<int>(Checksum::Crc8);
constexpr int mostSwitchings = 4;

} // namespace

void Weights::doWithoutChecksum(const QString& cause)
{
    unsettable_ = true;
    device_.remark(
        Tr::tr("%1 Its weights are taken without a checksum, so noise on the line could alter one unseen.").arg(cause));
}

Result<void> Weights::arrangeChecksum()
{
    for (int attempt = 0; !checksum_ && !unsettable_; ++attempt) {
        const Result<QByteArray> setting = client_.query("CHK");
        if (answeredWithoutValue(setting)) { // as software before 1.009 does
            doWithoutChecksum(setting.error().message);
            break;
        }
        SY_TRY(setting);
        if (setting->toInt() != 0) {
            checksum_ = setting->toInt() == 1 ? Checksum::Xor : Checksum::Crc8;
        } else if (attempt == mostSwitchings) {
            doWithoutChecksum(Tr::tr("The cell does not switch its checksum on."));
        } else {
            SY_TRY(device_.borrow("CHK", 0));
            Result<void> switched = client_.order("CHK", ',' + QByteArray::number(borrowedKind));
            if (!switched && !outcomeUnknown(switched) && !failedWith(switched, ErrorKind::Refused)) {
                return switched;
            }
        }
    }
    return {};
}

Result<int> Weights::fetch(const QByteArray& command, const QByteArray& tail)
{
    for (int attempt = 0; attempt < 3; ++attempt) {
        SY_TRY(arrangeChecksum());
        const std::vector<Checksum> kinds = unsettable_ ? std::vector{Checksum::Crc8, Checksum::Xor, Checksum::None}
                                                        : std::vector{*checksum_, Checksum::None};
        const Result<QByteArray> reply = client_.weight(command, tail, kinds);
        for (const Checksum kind : kinds) {
            const std::optional<int> weight = parseWeight(reply.value_or(QByteArray()), kind);
            checked_ = kind != Checksum::None;
            if (weight && (checked_ || unsettable_)) {
                return *weight;
            }
        }
        forgetChecksum(); // a reset switches it off
        SY_TRY(reply);
    }
    return fail(ErrorKind::Garbled,
                Tr::tr("The cell keeps losing its checksum setting: it may be restarting. Check its supply."));
}

Result<void> Weights::putChecksumBack(int found)
{
    forgetChecksum();
    for (int attempt = 0;; ++attempt) {
        SY_ASSIGN(const QByteArray setting, client_.query("CHK"));
        // Any other than the borrowed kind is one that somebody has set since.
        if (setting.toInt() == found || (attempt == 0 && setting.toInt() != borrowedKind)) {
            return {};
        }
        if (attempt == mostSwitchings) {
            return fail(ErrorKind::Refused, Tr::tr("The cell does not switch its checksum off."));
        }
        if (Result<void> switched = client_.order("CHK", ',' + QByteArray::number(found));
            !switched && !outcomeUnknown(switched)) {
            return switched;
        }
    }
}

Result<void> Weights::returnChecksum()
{
    forgetChecksum();
    if (const std::optional<double> found = device_.borrowed("CHK")) {
        SY_TRY(putChecksumBack(static_cast<int>(*found)));
        device_.returned("CHK");
    }
    return {};
}

} // namespace steelyard::utilcell
