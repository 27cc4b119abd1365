#include "core/device/device.h"

#include "core/base/tr.h"
#include "core/device/calibrator.h"
#include "core/device/driver_journal.h"

#include <QDebug>

namespace steelyard {

const Change* PlannedSettings::change(const QString& key) const
{
    const auto found = std::ranges::find(changes_, key, &Change::key);
    return found != changes_.end() ? &*found : nullptr;
}

bool PlannedSettings::touches(const QStringList& keys) const
{
    return std::ranges::any_of(keys, [this](const QString& key) { return change(key) != nullptr; });
}

Result<double> PlannedSettings::number(const QString& key) const
{
    const Change* planned = change(key);
    return planned != nullptr ? numberOf(planned->after) : device_.readNumber(key);
}

Result<StraightLine> Calibrator::bridgeSignal(const QString& /*stage*/)
{
    return fail(ErrorKind::Unsupported,
                Tr::tr("This cell has no signal in mV/V. Calibrate it from its rated capacity instead."));
}

Result<Rating> Calibrator::rating()
{
    return fail(ErrorKind::Unsupported,
                Tr::tr("This device does not know its cell. Calibrate it from the cell's data sheet instead."));
}

tl::unexpected<Error> cannotStream(const ParameterSpec& channel)
{
    return fail(
        ErrorKind::Unsupported,
        Tr::tr("The device cannot send %1 continuously, so it is read by asking each time.").arg(channel.name()));
}

bool concernsOneKey(Device& device, const Error& error)
{
    switch (error.kind) {
    case ErrorKind::OddReply:
    case ErrorKind::Refused:
    case ErrorKind::NoValidValue: return true;
    case ErrorKind::NoReply:
    case ErrorKind::Garbled: return device.identify().has_value();
    default: return false;
    }
}

Device::Device(const Family& family, Line& line, LinkSettings link) : family_(family), line_(line), link_(link) {}

Device::~Device() = default;

QString Device::name() const
{
    return Tr::tr("%1, address %2 on %3").arg(family_.info().title, QString::number(link_.address), line_.port().name);
}

Result<double> Device::borrow(const QString& what, double found)
{
    if (const std::optional<double> first = borrowed(what)) {
        return *first;
    }
    loans_[what] = std::make_unique<Loan>(what, found);
    if (DriverJournal* const journal = line_.journal()) {
        // A device must be readable without a journal too.
        if (Result<std::unique_ptr<Loan>> noted = journal->openLoan(*this, what, found)) {
            loans_[what] = std::move(*noted);
        } else {
            remark(Tr::tr("%1 If Steelyard is cut off now, a temporary change to the device (%2) is not put back.")
                       .arg(noted.error().message, what));
        }
    }
    return found;
}

std::optional<double> Device::borrowed(const QString& what) const
{
    const auto loan = loans_.find(what);
    return loan != loans_.end() ? std::optional(loan->second->found()) : std::nullopt;
}

void Device::returned(const QString& what)
{
    if (const auto loan = loans_.extract(what)) {
        loan.mapped()->close();
    }
}

Result<void> Device::settleLoans()
{
    QStringList inherited;
    if (DriverJournal* const journal = line_.journal()) {
        if (auto abandoned = journal->takeOverAbandonedLoans(*this)) {
            // The oldest comes first, and only it knows how the device was found.
            for (std::unique_ptr<Loan>& loan : *abandoned) {
                if (const QString what = loan->what(); loans_.contains(what)) {
                    loan->close();
                } else {
                    inherited << what;
                    loans_[what] = std::move(loan);
                }
            }
        }
    }
    while (!loans_.empty()) {
        const QString what = loans_.begin()->first;
        Result<void> back = giveBack(what, *borrowed(what));
        if (!back && !concernsOneKey(*this, back.error())) {
            return back;
        }
        if (!back) {
            remark(Tr::tr("%1 could not be put back as it was found. %2").arg(what, back.error().message));
        } else if (inherited.contains(what)) {
            remark(Tr::tr("Steelyard was cut off earlier, and had left a temporary change in the device (%1). That is "
                          "now put back.")
                       .arg(what));
        }
        returned(what);
    }
    return {};
}

Error Device::takenForCommand(const QString& request, const QString& effect, const std::vector<Change>& changes)
{
    QStringList message{
        Tr::tr("The question “%1” was damaged on the line, and the device carried it out as a command.").arg(request),
        effect};
    if (DriverJournal* const journal = line_.journal()) {
        const Result<qint64> entry =
            journal->noteAccident(*this, Tr::tr("“%1” was taken for a command").arg(request), changes);
        if (!entry) {
            message << entry.error().message;
        } else if (changes.empty()) {
            message << Tr::tr("It is in the history as change %1.").arg(*entry);
        } else {
            message << Tr::tr("It is in the history as change %1, and undo takes it back.").arg(*entry);
        }
        journal->reportAccident(QString("%1: %2").arg(name(), message.join(' ')));
    }
    qWarning().noquote() << name() << message.join(' ');
    return {ErrorKind::TakenForCommand, message.join(' ')};
}

void Device::remark(const QString& text)
{
    if (remarks_.contains(text)) {
        return;
    }
    remarks_ << text;
    qInfo().noquote() << name() << text;
    if (DriverJournal* const journal = line_.journal()) {
        journal->tellUser(QString("%1: %2").arg(name(), text));
    }
}

Result<Reading> Device::sample(const ParameterSpec& channel)
{
    if (&channel == &parameters().at("weight")) {
        return weigh();
    }
    const Result<Value> value = read(channel);
    if (failedWith(value, ErrorKind::NoValidValue)) {
        return Reading{.time = line_.now(), .status = ReadingStatus::NotReady, .cause = value.error().message};
    }
    return value.map([this](const Value& number) { return Reading{.time = line_.now(), .value = numberOf(number)}; });
}

Result<void> Device::hold()
{
    return perform(parameters().at(family_.info().hold.value().action), {});
}

Result<double> Device::readNumber(const QString& key)
{
    return read(parameters().at(key)).map(numberOf);
}

} // namespace steelyard
