#include "app/cli/context.h"
#include "app/cli/output.h"
#include "app/wiring/environment.h"
#include "core/base/enums.h"
#include "core/base/json_values.h"
#include "core/base/tr.h"
#include "core/device/profile_copy.h"

#include <QDir>
#include <QJsonArray>

namespace steelyard::cli {

namespace {

QJsonObject profileJson(const InstrumentInfo& info)
{
    const bool serial = info.protocol != "modbus-tcp";
    const QJsonValue limits = info.setPoint
                                  ? QJsonObject{{"lowest", info.setPoint->lowest}, {"highest", info.setPoint->highest}}
                                  : QJsonValue();
    return {{"name", info.name},
            {"title", info.title},
            {"kind", nameOf(info.kind)},
            {"unit", info.unit.symbol()},
            {"protocol", info.protocol},
            {"address", orNull(info.usual.address)},
            {"baud", serial ? info.usual.format.baud : QJsonValue()},
            {"format", serial ? info.usual.format.framing() : QJsonValue()},
            {"set_point", limits},
            {"tried_on_hardware", info.triedOnHardware},
            {"simulated", info.simulated},
            {"notes", info.notes},
            {"file", orNull(givenText(info.file))}};
}

class InstrumentListCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "instrument list"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("List the profiles of instruments"); }
    void declare(Options& /*options*/) override {}

    Result<Outcome> run(Context& /*context*/) override
    {
        const ProfileList found = app::instrumentProfiles().list();
        std::ranges::for_each(found.problems, tell);
        QJsonArray profiles;
        std::vector<QStringList> rows;
        QStringList notes;
        for (const InstrumentInfo& info : found.profiles) {
            profiles.append(profileJson(info));
            const QString ability = info.setPoint ? Tr::tr("sets from %1 to %2")
                                                        .arg(Quantity{info.setPoint->lowest, info.unit}.text(),
                                                             Quantity{info.setPoint->highest, info.unit}.text())
                                                  : Tr::tr("only reads");
            rows.push_back({info.name, info.title, ability, info.caution()});
            if (!info.notes.isEmpty()) {
                notes << info.name + ": " + info.notes;
            }
        }
        const QString folder = app::instrumentProfiles().folder();
        return Outcome{
            {{"profiles", profiles}, {"folder", folder}, {"problems", QJsonArray::fromStringList(found.problems)}},
            QStringList{columns(rows), notes.join('\n'), Tr::tr("Your own profiles go in %1.").arg(folder)}.join(
                "\n\n")};
    }
};

class InstrumentCopyCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "instrument copy"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Save a copy of a profile, to adapt it"); }

    void declare(Options& options) override
    {
        options.input("--profile", profile_, Tr::tr("A name from “instrument list”, or a profile's file"),
                      Need::Required);
        options.output("--output", path_, Tr::tr("The new file; among your own profiles if not given"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const InstrumentInfo info, app::instrumentProfiles().check({profile_}, InstrumentUse::Any));
        const QDir folder(app::instrumentProfiles().folder());
        const QString path = path_.isEmpty() ? folder.filePath(profileFileName(info)) : path_;
        if (QFileInfo::exists(path)) {
            return fail(ErrorKind::BadInput, Tr::tr("%1 exists already. Name a new file with --output.").arg(path));
        }
        if (context.common().dryRun) {
            return Outcome{{{"file", path}, {"dry_run", true}}, Tr::tr("The copy would be %1.").arg(path)};
        }
        if (path_.isEmpty()) {
            folder.mkpath(".");
        }
        SY_TRY(copyProfile(info, path));
        return Outcome{{{"file", path}, {"dry_run", false}}, Tr::tr("The copy is %1.").arg(path)};
    }

private:
    QString profile_;
    QString path_;
};

// A command that speaks to one instrument.
class InstrumentCommand : public Command {
public:
    void declare(Options& options) override
    {
        options.text("--port", spec_.port, Tr::tr("A serial device, tcp:HOST:PORT, rfc2217:HOST:PORT or sim:RIG/NAME"),
                     Need::Required);
        options.input("--profile", spec_.profile, Tr::tr("A name from “instrument list”, or a profile's file"),
                      Need::Required);
        options.whole("--address", spec_.address, Tr::tr("The profile's if not given"));
        options.whole("--baud", spec_.baud, Tr::tr("In bit/s; the profile's if not given"));
        options.text("--format", spec_.format,
                     Tr::tr("Data bits, parity and stop bits, as in 8N1 or 7E1; the profile's if not given"));
    }

protected:
    Result<Instrument> open(Context& context) const
    {
        context.skipAnnouncements();
        SY_ASSIGN(Instrument instrument, context.instrument(spec_));
        const InstrumentInfo& info = instrument.info();
        if (!instrument.simulated() && !info.triedOnHardware) {
            tell(Tr::tr("The profile “%1” is untried on hardware. %2").arg(info.name, info.notes).trimmed());
        }
        context.addToJson("profile", info.name);
        context.addToJson("tried_on_hardware", info.triedOnHardware);
        context.addToJson("simulated", instrument.simulated());
        return instrument;
    }

private:
    InstrumentSpec spec_;
};

class InstrumentReadCommand final : public InstrumentCommand {
public:
    [[nodiscard]] QString name() const override { return "instrument read"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Read a thermometer, chamber, indicator or balance");
    }

    void declare(Options& options) override
    {
        InstrumentCommand::declare(options);
        options.number("--wait", wait_, Tr::tr("How many seconds a moving value has to settle; 3 if not given"));
    }

    Result<Outcome> run(Context& context) override
    {
        const double seconds = wait_.value_or(3);
        if (seconds < 0 || seconds > 3600) {
            return fail(ErrorKind::BadInput, Tr::tr("--wait takes from 0 to 3600 seconds."));
        }
        SY_ASSIGN(const Instrument instrument, open(context));
        SY_ASSIGN(const InstrumentReading reading, instrument.readSteady(fromSeconds(seconds), context.stop()));
        const bool moving = reading.status == ReadingStatus::Unstable;
        return Outcome{{{"value", reading.valid() ? reading.value : QJsonValue()},
                        {"unit", reading.unit.symbol()},
                        {"status", statusName(reading.status)},
                        {"stable", orNull(reading.stable)},
                        {"moving_value", moving ? reading.value : QJsonValue()},
                        {"cause", orNull(givenText(reading.cause))}},
                       reading.text(),
                       !reading.valid()};
    }

private:
    std::optional<double> wait_;
};

class InstrumentSetCommand final : public InstrumentCommand {
public:
    [[nodiscard]] QString name() const override { return "instrument set"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Set an instrument's set point, and read it back"); }

    void declare(Options& options) override
    {
        InstrumentCommand::declare(options);
        options.number("VALUE", value_, Tr::tr("The set point, in the profile's unit"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Instrument instrument, open(context));
        const SetPointRequest request{{value_.value(), instrument.info().unit}};
        const bool dryRun = context.common().dryRun;
        SY_ASSIGN(const Quantity held,
                  dryRun ? instrument.checkSetPoint(request) : instrument.set(request, context.stop()));
        return Outcome{{{"value", held.value}, {"unit", held.unit.symbol()}, {"dry_run", dryRun}},
                       (dryRun ? Tr::tr("The set point would be %1. Nothing was sent.")
                               : Tr::tr("The set point is %1, as read back."))
                           .arg(held.text())};
    }

private:
    std::optional<double> value_;
};

} // namespace

std::vector<CommandPointer> instrumentCommands()
{
    return commandsOf<InstrumentListCommand, InstrumentCopyCommand, InstrumentReadCommand, InstrumentSetCommand>();
}

} // namespace steelyard::cli
