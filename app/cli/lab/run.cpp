#include "app/cli/job_driver.h"
#include "app/cli/lab/lab.h"
#include "app/cli/lab/run_options.h"
#include "app/cli/lab/take_run.h"
#include "app/cli/output.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {
namespace {

class LabRunCommand final : public Command {
    [[nodiscard]] QString name() const override { return "lab run"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Take the cells on one or more ports through a test plan");
    }

    void declare(Options& options) override
    {
        options.input("PLAN", path_, Tr::tr("Its file"), Need::Required);
        options.list("--port", ports_, Tr::tr("Where its cells are"), Need::Required);
        options.text("--protocol", protocol_, protocolChoices());
        options.whole("--baud", scan_.baud, Tr::tr("Only at this rate, in bit/s"));
        laboratory_.declare(options);
        declareReportFolder(options, folder_);
    }

    static Result<std::optional<ScaleCell>> helper(Context& context, const QString& place)
    {
        if (!RunOptions::namesDevice(place)) {
            return std::nullopt;
        }
        SY_ASSIGN(const DeviceOptions device, DeviceOptions::parse(place));
        SY_ASSIGN(const std::shared_ptr<Session> session, context.connect(device));
        return ScaleCell{device.port, session->family().info().protocol, session->link(), session->identity().model,
                         session->identity().serial};
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const TestPlan plan, TestPlan::load(path_));
        SY_ASSIGN(const Families families, familiesNamed(protocol_));
        SY_ASSIGN(const LabJob::SetUp setUp, laboratory_.setUp());
        SY_TRY(context.keepRigClock(laboratory_.rigClock));
        QStringList all = ports_;
        for (const QString& place : {laboratory_.thermometer, laboratory_.reference}) {
            if (RunOptions::namesDevice(place)) {
                all << place.section(',', 0, 0);
            }
        }
        for (const LabInstrument& instrument : setUp.instruments) {
            all << instrument.spec.port;
        }
        SY_ASSIGN(const OpenBuses buses, context.openBuses(all));
        SY_ASSIGN(const Store* const store, context.store());
        LabJob job(allFamilies(), *store);
        job.keepNoDraft();
        job.choosePlan(plan);
        ports_.removeDuplicates();
        for (const QString& port : ports_) {
            Bus& bus = *buses.at(port);
            SY_TRY(job.offerThoseOn(bus, families, scan_,
                                    {.capture = {context.stop()}, .scan = context.scanObserver(bus)}));
        }
        SY_ASSIGN(const std::optional<ScaleCell> thermometer, helper(context, laboratory_.thermometer));
        SY_ASSIGN(const std::optional<ScaleCell> reference, helper(context, laboratory_.reference));
        job.chooseBatch({job.snapshot().offered, thermometer, reference});
        JobDriver driver(context, job);
        SY_TRY(driver.take("plan"));
        SY_TRY(driver.take("cells"));
        job.chooseSetUp(setUp);
        SY_TRY(driver.take("equipment"));
        return takeLabRun(context, job, folder_);
    }

    QString path_;
    QStringList ports_;
    QString protocol_;
    ScanOptions scan_;
    RunOptions laboratory_;
    QString folder_;
};

} // namespace

CommandPointer labRunCommand()
{
    return std::make_unique<LabRunCommand>();
}

} // namespace steelyard::cli
