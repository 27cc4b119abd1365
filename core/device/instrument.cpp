#include "core/device/instrument.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/bus/bus.h"
#include "core/device/instrument_profile.h"

#include <QRegularExpression>

#include <cmath>

namespace steelyard {

namespace {

Result<void> takeSpecOption(InstrumentSpec& spec, const QString& key, const QString& value)
{
    if (key == "address" || key == "baud") {
        bool whole = false;
        (key == "address" ? spec.address : spec.baud) = value.toInt(&whole);
        if (!whole) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("An instrument's %1 is a whole number, not “%2”.").arg(key, value.left(40)));
        }
    } else if (key == "format") {
        spec.format = value;
    } else if (key == "serial") {
        spec.serial = value;
    } else if (key == "certificate") {
        spec.certificate = value;
    } else {
        return fail(ErrorKind::BadInput, Tr::tr("An instrument has no “%1”. Choose from: %2.")
                                             .arg(key.left(40), "address, baud, format, serial, certificate"));
    }
    return {};
}

// The slack is for the last digits of a conversion between units, and is far below any instrument's step.
Result<void> checkSetPointWithin(const Quantity& value, const InstrumentLimits& limits, const QString& complaint)
{
    const double slack = 1e-12 * std::max(std::abs(value.value), 1.0);
    if (std::isfinite(value.value) && value.value >= limits.lowest - slack && value.value <= limits.highest + slack) {
        return {};
    }
    return fail(ErrorKind::BadInput, complaint.arg(value.text(), Quantity{limits.lowest, value.unit}.text(),
                                                   Quantity{limits.highest, value.unit}.text()));
}

Result<void> checkHasSetPoint(const InstrumentInfo& info)
{
    if (!info.setPoint) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The profile “%1” has no set point, so it can only be read.").arg(info.name));
    }
    return {};
}

} // namespace

Result<InstrumentSpec> InstrumentSpec::parse(const QString& text)
{
    // A comma that no "name=" follows belongs to the text before it.
    static const QRegularExpression beforeOption(R"(,\s*(?=\w+=))");
    const QStringList parts = text.split(beforeOption);
    InstrumentSpec spec{.profile = parts[0].section('@', 0, -2).trimmed(), .port = parts[0].section('@', -1).trimmed()};
    if (!parts[0].contains('@') || spec.profile.isEmpty() || spec.port.isEmpty() || spec.port.contains(',')) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Write an instrument as PROFILE@PORT[,address=N][,baud=N][,format=8N1][,serial=TEXT]"
                           "[,certificate=TEXT], not as “%1”.")
                        .arg(text.left(80)));
    }
    for (const QString& part : parts.mid(1)) {
        SY_TRY(takeSpecOption(spec, part.section('=', 0, 0), part.section('=', 1).trimmed()));
    }
    return spec;
}

QString InstrumentSpec::text() const
{
    QString written = profile + '@' + port;
    const auto add = [&](const QString& key, const QString& value) {
        if (!value.isEmpty()) {
            written += ',' + key + '=' + value;
        }
    };
    add("address", address ? QString::number(*address) : QString());
    add("baud", baud ? QString::number(*baud) : QString());
    add("format", format);
    add("serial", serial);
    add("certificate", certificate);
    return written;
}

QString kindText(InstrumentKind kind)
{
    switch (kind) {
    case InstrumentKind::Thermometer: return Tr::tr("thermometer");
    case InstrumentKind::Chamber: return Tr::tr("chamber");
    case InstrumentKind::Indicator: return Tr::tr("indicator");
    case InstrumentKind::Balance: return Tr::tr("balance");
    case InstrumentKind::Loader: return Tr::tr("loading machine");
    }
    return {};
}

Result<void> InstrumentInfo::checkServes(InstrumentUse use) const
{
    const bool ofTemperature = use == InstrumentUse::ReadTemperature || use == InstrumentUse::SetTemperature;
    if (ofTemperature && unit.dimension() != Unit::Dimension::Temperature) {
        return fail(ErrorKind::BadInput, Tr::tr("The profile “%1” measures no temperature.").arg(name));
    }
    if (!ofTemperature && use != InstrumentUse::Any && !unit.isLoad()) {
        return fail(ErrorKind::BadInput, Tr::tr("The profile “%1” measures no mass or force.").arg(name));
    }
    return use == InstrumentUse::SetTemperature || use == InstrumentUse::SetLoad ? checkHasSetPoint(*this)
                                                                                 : Result<void>();
}

QString InstrumentInfo::caution() const
{
    if (simulated) {
        return Tr::tr("simulated");
    }
    return triedOnHardware ? QString() : Tr::tr("untried on hardware");
}

Result<double> InstrumentReading::in(const Unit& other, std::optional<double> gravity) const
{
    SY_ASSIGN(const double number, validValue());
    return Quantity{number, unit}.in(other, gravity);
}

QString InstrumentReading::text() const
{
    if (!valid() && status != ReadingStatus::Unstable) {
        return problem();
    }
    const QString number = unit.after(decimals ? localFixed(value, *decimals) : localSignificant(value, 9));
    return valid() ? number : Tr::tr("%1 (moving)").arg(number);
}

Result<InstrumentInfo> InstrumentProfiles::check(const InstrumentSpec& spec, InstrumentUse use) const
{
    SY_ASSIGN(const std::shared_ptr<const InstrumentProfile> profile, find(spec.profile));
    SY_TRY(profile->info().checkServes(use));
    SY_TRY(profile->linkOf(spec));
    return profile->info();
}

Result<Instrument> Instrument::open(const InstrumentProfiles& profiles, const InstrumentSpec& spec,
                                    std::shared_ptr<Bus> bus, InstrumentUse use)
{
    Instrument opened;
    SY_ASSIGN(opened.profile_, profiles.find(spec.profile));
    SY_TRY(opened.info().checkServes(use));
    SY_ASSIGN(opened.link_, opened.profile_->linkOf(spec));
    if (bus->port().medium != Medium::Serial) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 needs a serial port, and %2 is a CAN port.").arg(opened.info().title, spec.port));
    }
    opened.spec_ = spec;
    opened.bus_ = std::move(bus);
    return opened;
}

const InstrumentInfo& Instrument::info() const
{
    return profile_->info();
}

QString Instrument::name() const
{
    if (link_.address) {
        return Tr::tr("%1 at address %2 on %3").arg(info().title, QString::number(*link_.address), spec_.port);
    }
    return Tr::tr("%1 on %2").arg(info().title, spec_.port);
}

bool Instrument::simulated() const
{
    return bus_->port().simulated || info().simulated;
}

Error Instrument::named(Error error) const
{
    if (error.kind != ErrorKind::Cancelled) {
        error.message = QString("%1: %2").arg(name(), error.message);
    }
    return error;
}

Result<InstrumentReading> Instrument::read(const std::stop_token& stop) const
{
    return bus_->call([this](Line& line) { return profile_->read(line, link_); }, stop).map_error([this](Error error) {
        return named(std::move(error));
    });
}

Result<InstrumentReading> Instrument::readSteady(Duration patience, const std::stop_token& stop) const
{
    Clock& clock = bus_->clock();
    const Instant deadline = clock.now() + patience;
    while (true) {
        SY_ASSIGN(InstrumentReading reading, read(stop));
        const bool passing = reading.status == ReadingStatus::Unstable || reading.status == ReadingStatus::NotReady;
        if (!passing || clock.now() >= deadline) {
            return reading;
        }
        if (!clock.sleepFor(200ms, stop)) {
            return cancelled();
        }
    }
}

Result<Quantity> Instrument::checkSetPoint(const SetPointRequest& request) const
{
    SY_TRY(checkHasSetPoint(info()));
    const auto checkLimits = [&](const Quantity& value) -> Result<void> {
        if (request.limits) {
            SY_ASSIGN(const double asAsked, value.in(request.target.unit, request.gravity));
            SY_TRY(
                checkSetPointWithin({asAsked, request.target.unit}, *request.limits,
                                    Tr::tr("The set point %1 is outside the allowed %2 to %3, so it was not sent.")));
        }
        return checkSetPointWithin(
            value, info().setPoint.value_or(InstrumentLimits{}),
            Tr::tr("The set point %1 is outside the profile's limits, %2 to %3, so it was not sent."));
    };
    SY_ASSIGN(const double wanted, request.target.in(info().unit, request.gravity));
    SY_TRY(checkLimits({wanted, info().unit}));
    Quantity rounded{profile_->nearestSetPoint(wanted), info().unit};
    SY_TRY(checkLimits(rounded));
    return rounded;
}

Result<Quantity> Instrument::set(const SetPointRequest& request, const std::stop_token& stop) const
{
    SY_ASSIGN(const Quantity wanted, checkSetPoint(request));
    const auto writeAndReadBack = [&](Line& line) -> Result<Quantity> {
        // Nothing is written to an instrument that does not answer as its profile says.
        SY_ASSIGN(Quantity held, profile_->readSetPoint(line, link_).map([&](double value) {
            return Quantity{value, wanted.unit};
        }));
        // A set point does no harm when it is sent again, but an unchanged one would wear the instrument's memory.
        if (held.value == wanted.value) {
            return held;
        }
        for (int attempt = 0; attempt < 2; ++attempt) {
            // Short of a refusal, only reading back tells what has become of it.
            if (const Result<void> sent = profile_->writeSetPoint(line, link_, wanted.value);
                failedWith(sent, ErrorKind::Refused)) {
                return fail(sent.error());
            }
            const Result<double> readBack = profile_->readSetPoint(line, link_);
            if (!readBack) {
                return fail(readBack.error().kind,
                            Tr::tr("%1 may have been sent, but could not be read back, so the set point is unknown. %2")
                                .arg(wanted.text(), readBack.error().message));
            }
            held.value = *readBack;
            // It may be off by a twentieth of a step, as where the instrument keeps it in another unit.
            if (profile_->nearestSetPoint(wanted.value + 10 * (held.value - wanted.value)) == wanted.value) {
                return held;
            }
        }
        return fail(ErrorKind::NotWritten, Tr::tr("%1 was sent, but the set point reads back as %2. Check the "
                                                  "instrument's own limits, and that it is under remote control.")
                                               .arg(wanted.text(), held.text()));
    };
    return bus_->call(writeAndReadBack, stop).map_error([this](Error error) { return named(std::move(error)); });
}

Result<Quantity> Instrument::readSetPoint(const std::stop_token& stop) const
{
    SY_TRY(checkHasSetPoint(info()));
    return bus_->call([this](Line& line) { return profile_->readSetPoint(line, link_); }, stop)
        .map([this](double value) {
            return Quantity{value, info().unit};
        })
        .map_error([this](Error error) { return named(std::move(error)); });
}

} // namespace steelyard
