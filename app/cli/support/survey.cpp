#include "app/cli/context.h"
#include "app/cli/output.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/jobs/support/survey_file.h"

namespace steelyard::cli {

namespace {

QString surveyText(const SurveyReport& report)
{
    QStringList lines;
    for (const SurveyPoint& point : report.points) {
        lines << QString("%1: %2").arg(point.name, stateText(point.state)) << "    " + point.claim
              << "    " + point.details();
    }
    std::vector<QStringList> troubled;
    for (const SurveyedParameter& parameter : report.parameters) {
        if (parameter.troubled()) {
            troubled.push_back({parameter.key, stateText(parameter.state), parameter.remark});
        }
    }
    if (!troubled.empty()) {
        lines << QString() << columns(troubled);
    }
    lines << QString() << report.summary();
    return lines.join('\n');
}

class SurveyCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "survey"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Check what Steelyard assumes about a device, by reading only");
    }

    void declare(Options& options) override
    {
        device_.declare(options);
        options.output("--output", path_, Tr::tr("The report, which can be attached to a bug report"), Need::Required);
    }

    Result<Outcome> run(Context& context) override
    {
        if (!device_.serial.isEmpty()) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("A survey asks whatever answers at the address, so it takes no --serial."));
        }
        SY_ASSIGN(const Family* const family, device_.family());
        SY_TRY(checkWritable(path_));
        SY_ASSIGN(Bus* const bus, context.bus(device_.port));
        const auto progress = [](int done, int total) {
            if (done % 25 == 0) {
                tell(Tr::tr("Surveying: %1 of %2.").arg(done).arg(total));
            }
        };
        SurveyRequest request{family, device_.link(*family)};
        if (!bus->port().simulated) {
            request.progress = progress;
        }
        SY_ASSIGN(const SurveyReport report, surveyDevice(*bus, request, context.stop()));
        if (shouldWrite(context.common(), path_)) {
            SY_TRY(saveSurvey(path_, report));
            tell(Tr::tr("The report is in %1. %2").arg(path_, surveyContents()));
        }
        if (!report.understood()) {
            return fail(ErrorKind::Garbled, report.summary());
        }
        return Outcome{toJson(report), surveyText(report), !report.clean()};
    }

private:
    DeviceOptions device_;
    QString path_;
};

} // namespace

CommandPointer surveyCommand()
{
    return std::make_unique<SurveyCommand>();
}

} // namespace steelyard::cli
