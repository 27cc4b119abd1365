#include "app/cli/job_driver.h"
#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"
#include "core/jobs/scale/certificate.h"
#include "core/jobs/scale/scale_records.h"
#include "protocols/registry/families.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

Outcome scaleOutcome(const Scale& scale)
{
    std::vector<QStringList> rows;
    rows.reserve(scale.cells.size());
    for (const ScaleCell& cell : scale.cells) {
        rows.push_back({QString::number(rows.size() + 1), cell.describe(), cell.port, cell.link.describe()});
    }
    return {toJson(scale), QString("%1  %2: %3\n%4").arg(scale.id, scale.title(), scale.stateText(), columns(rows))};
}

Outcome driftOutcome(const std::vector<CellDrift>& drifts, const Scale& scale)
{
    QJsonArray cells;
    for (const CellDrift& drift : drifts) {
        cells.append(QJsonObject{{"position", cells.size() + 1},
                                 {"baseline", drift.baselineLoad},
                                 {"load", drift.load},
                                 {"baseline_share", drift.baselineShare},
                                 {"share", drift.share},
                                 {"drifted", drift.drifted},
                                 {"changed", QJsonArray::fromStringList(drift.changedSettings)}});
    }
    return {
        {{"cells", cells}, {"unit", scale.readingUnit().symbol()}, {"checked_with_weights", scale.checkedWithWeights}},
        sectionText(driftSection(drifts, scale)),
        std::ranges::any_of(drifts, &CellDrift::drifted)};
}

class AddScaleCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "scale add"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Make a scale of the cells on one or more ports"); }

    void declare(Options& options) override
    {
        options.text("NAME", scale_.name, Tr::tr("What it is called"), Need::Required);
        options.list("--port", ports_, Tr::tr("Where its cells are"), Need::Required);
        options.text("--protocol", protocol_, protocolChoices());
        options.whole("--baud", scan_.baud, Tr::tr("Only at this rate, in bit/s"));
        options.text("--addresses", addresses_, Tr::tr("Only these cells, in their order round the deck, as 1,3,4,2"));
        limits_.declare(options);
        options.text("--unit", unit_, Tr::tr("Of all its weights; kg if not given"));
        options.text("--layout", layout_, enumNames(Layout()).join(", "));
        options.number("--count-size", scale_.countSize,
                       Tr::tr("The weight of one count, as the site's indicator takes it"));
        options.text("--customer", scale_.customer.name, Tr::tr("The customer's name"));
        options.text("--customer-address", scale_.customer.address, Tr::tr("The customer's address"));
        options.text("--site", scale_.site.name, Tr::tr("The site's name"));
        options.text("--site-address", scale_.site.address, Tr::tr("The site's address"));
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(scale_.tolerances, limits_.tolerances());
        SY_ASSIGN(scale_.layout, enumNamed<Layout>(layout_));
        SY_ASSIGN(scale_.unit, Unit::ofLoad(unit_));
        SY_ASSIGN(const Store* const store, context.store());
        VisitJob job(*store, allFamilies(), keepingFor(context));
        job.describe(scale_);
        SY_TRY(job.take("scale", {}));
        SY_ASSIGN(const Families families, familiesNamed(protocol_));
        SY_ASSIGN(const std::vector<double> wanted,
                  addresses_.isEmpty() ? std::vector<double>()
                                       : parseNumberList(QString(addresses_).replace(',', ';'), DecimalMark::Point));
        SY_ASSIGN(const std::vector<Bus*> buses, context.buses(ports_));
        OpenBuses open;
        for (Bus* bus : buses) {
            SY_TRY(job.addCellsOn(*bus, {}, families, scan_,
                                  {.capture = {context.stop()}, .scan = context.scanObserver(*bus)}));
            open[bus->port().name] = {std::shared_ptr<Bus>(), bus};
        }
        if (!wanted.empty()) {
            SY_TRY(job.keepOnlyAddresses(wanted));
        }
        job.useBuses(open);
        SY_TRY(job.take("cells", {.capture = {context.stop()}}));
        return scaleOutcome(job.scale());
    }

private:
    ScaleDescription scale_;
    QString unit_ = "kg";
    QStringList ports_;
    QString protocol_;
    QString addresses_;
    QString layout_ = "platform";
    ScanOptions scan_;
    ToleranceOptions limits_;
};

class ListScalesCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "scale list"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Show the stored scales"); }
    void declare(Options& /*options*/) override {}

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const Store* const store, context.store());
        SY_ASSIGN(const std::vector<Scale> scales, allScales(*store));
        QJsonArray list;
        QStringList texts;
        for (const Scale& scale : scales) {
            list.append(toJson(scale));
            texts << scaleOutcome(scale).text;
        }
        return Outcome{{{"scales", list}}, scales.empty() ? Tr::tr("There is no scale yet.") : texts.join("\n\n")};
    }
};

class WeighScaleCommand final : public ScaleCommand {
    [[nodiscard]] QString name() const override { return "scale weigh"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Read the total, and each cell's part"); }

    Result<Outcome> work(Context& context, ScaleJob& job) override
    {
        const Scale& scale = job.scale();
        SY_ASSIGN(const OpenBuses buses, busesOf(context, scale));
        const ScaleReading reading = ConnectedScale(scale, buses, allFamilies()).weigh(context.stop());
        QJsonArray cells;
        std::vector<QStringList> rows;
        for (const Reading& cell : reading.cells) {
            cells.append(QJsonObject{{"weight", cell.valid() ? QJsonValue(tidied(cell.value)) : QJsonValue()},
                                     {"status", statusName(cell.status)}});
            rows.push_back({Tr::tr("Cell %1").arg(rows.size() + 1),
                            cell.valid() ? reading.text(cell.value) : statusText(cell.status)});
        }
        rows.push_back({Tr::tr("Total"), reading.total ? reading.text(*reading.total) : reading.problem});
        return Outcome{
            {{"total", reading.total ? QJsonValue(tidied(*reading.total)) : QJsonValue()},
             {"unit", reading.unit.symbol()},
             {"calibrated", reading.calibrated},
             {"cells", cells},
             {"problem", reading.problem},
             {"skew_s", toSeconds(reading.skew)}},
            reading.calibrated || scale.halfWritten
                ? columns(rows)
                : columns(rows) + '\n' +
                      Tr::tr(
                          "The scale is not calibrated, so these are its cells' counts. “scale adjust” calibrates it."),
            !reading.total};
    }
};

class AssignCommand final : public VisitCommand {
    [[nodiscard]] QString name() const override { return "scale assign"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Find which cell is where, by loading each corner in turn");
    }

    void declare(Options& options) override
    {
        ScaleCommand::declare(options);
        options.number("--load", load_, Tr::tr("Roughly what is put on each corner"), Need::Required);
    }

    Result<Outcome> drive(Context& context, VisitJob& job) override
    {
        SY_TRY(refuseDryRun(context));
        job.planPositions(*load_);
        SY_TRY(job.take("positions", {}));
        SY_TRY(connectCells(context, job));
        SY_TRY(captureAll(context, job, "position"));
        return scaleOutcome(job.scale());
    }

    std::optional<double> load_;
};

class DriftCommand final : public ScaleCommand {
    [[nodiscard]] QString name() const override { return "scale drift"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Compare the empty deck with its baseline"); }

    void declare(Options& options) override
    {
        ScaleCommand::declare(options);
        options.flag("--set-baseline", renew_, Tr::tr("Take what the cells read now as the baseline"));
    }

    Result<Outcome> work(Context& context, ScaleJob& job) override
    {
        SY_TRY(connect(context, job));
        if (renew_ && !context.common().dryRun) {
            SY_TRY(job.takeBaseline({context.stop()}));
        }
        SY_ASSIGN(const std::vector<CellDrift> drifts, compareWithBaseline(*job.connected(), {context.stop()}));
        return driftOutcome(drifts, job.scale());
    }

    bool renew_ = false;
};

class ReplaceCommand final : public VisitCommand {
    [[nodiscard]] QString name() const override { return "scale replace"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Let a new cell take an old one's place, without weights");
    }

    void declare(Options& options) override
    {
        ScaleCommand::declare(options);
        options.whole("--position", position_, Tr::tr("Where the new cell is mounted, from 1"), Need::Required);
        options.text("--serial", serial_, Tr::tr("The serial number on its label"));
    }

    Result<Outcome> drive(Context& context, VisitJob& job) override
    {
        SY_TRY(job.proposeReplacement(static_cast<std::size_t>(*position_) - 1, {}));
        job.nameNewCell(givenText(serial_));
        const Consequences consequences = job.status().find("replace")->consequences();
        SY_TRY(context.consent(consequences));
        if (context.common().dryRun) {
            return dryRunOutcome({}, {}, consequences);
        }
        SY_ASSIGN(OpenBuses buses, busesOf(context, job.scale()));
        job.useBuses(std::move(buses));
        SY_TRY(JobDriver(context, job).take("replace"));
        return driftOutcome(job.drifts(), job.scale());
    }

    std::optional<int> position_;
    QString serial_;
};

} // namespace

std::vector<CommandPointer> scaleCommands()
{
    return commandsOf<AddScaleCommand, ListScalesCommand, WeighScaleCommand, AssignCommand, DriftCommand,
                      ReplaceCommand>();
}

} // namespace steelyard::cli
