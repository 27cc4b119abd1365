#include "core/jobs/support/survey.h"

#include "core/base/tr.h"
#include "core/device/port_medium.h"
#include "core/jobs/support/replay.h"

namespace steelyard {

namespace {

ParameterState surveyedStateOf(SurveyAnswer::Kind kind)
{
    switch (kind) {
    case SurveyAnswer::Kind::Value: return ParameterState::Read;
    case SurveyAnswer::Kind::Refusal: return ParameterState::Refused;
    case SurveyAnswer::Kind::Acknowledgement: return ParameterState::Unexpected;
    case SurveyAnswer::Kind::Garbled: return ParameterState::Garbled;
    case SurveyAnswer::Kind::Silence: return ParameterState::Silent;
    case SurveyAnswer::Kind::NotAsked: break;
    }
    return ParameterState::NotAsked;
}

// The part of a survey that takes place on the bus.
class SurveyRun {
public:
    SurveyRun(Line& line, const Surveyable& family, const SurveyRequest& request)
        : request_(request), line_(line, *request.family, request.link), surveyor_(family.surveyor(line_)),
          inferences_(surveyor_->inferences()), report_{request.family, request.link, line.port().simulated}
    {
        for (const ParameterSpec& spec : request.family->parameters().all()) {
            if (spec.readable()) {
                report_.parameters.push_back({spec.key});
            }
        }
    }

    Result<SurveyReport> run()
    {
        surveyor_->begin();
        // The harmless questions come first, and show whether the line is fit for the others.
        askForParameters(Round::Harmless);
        askForParameters(Round::Risky);
        checkInferences();
        line_.checkPresence();
        // The user's own data comes last, so that not even a late reply can carry it into the trace.
        const std::size_t beforeUserData = line_.trace().size();
        askForParameters(Round::UserData);
        const std::size_t afterUserData = line_.trace().size();
        surveyor_->end();
        if (line_.failure()) {
            return fail(*line_.failure());
        }
        for (std::size_t index = 0; index < line_.trace().size(); ++index) {
            if (index < beforeUserData || index >= afterUserData) {
                report_.traffic << line_.trace()[index].line().trimmed();
            }
        }
        return report_;
    }

private:
    enum class Round { Harmless, Risky, UserData };

    void advance()
    {
        if (request_.progress) {
            request_.progress(++done_, static_cast<int>(report_.parameters.size() + inferences_.size()));
        }
    }

    void askForParameters(Round round)
    {
        for (SurveyedParameter& parameter : report_.parameters) {
            const ParameterSpec& spec = request_.family->parameters().at(parameter.key);
            const std::optional<SurveyQuestion> question = surveyor_->questionFor(spec);
            Round own = question && question->risky ? Round::Risky : Round::Harmless;
            if (surveyor_->holdsUserData(spec)) {
                own = Round::UserData;
            }
            if (own != round || line_.failure()) {
                continue;
            }
            parameter.state = question ? surveyedStateOf(line_.ask(*question).kind) : ParameterState::Read;
            if (round == Round::UserData && parameter.state == ParameterState::Read) {
                parameter.state = ParameterState::LeftOut;
            } else if (surveyor_->isOnlyOverheard(spec)) {
                parameter.state = ParameterState::NoValue;
                parameter.remark = Tr::tr("No question gives it.");
            }
            advance();
        }
    }

    // A load that moves can fit a prediction by chance, but hardly twice.
    static Evidence checkTwice(const Inference& inference)
    {
        Evidence first = inference.check ? inference.check() : Evidence();
        if (first.state != PointState::Open && inference.check().state != first.state) {
            return {PointState::Open, Tr::tr("Two checks disagreed. The load may be moving.")};
        }
        return first;
    }

    void checkInferences()
    {
        report_.points.reserve(inferences_.size());
        for (const Inference& inference : inferences_) {
            const Evidence evidence = checkTwice(inference);
            report_.points.push_back({inference.name, evidence.state, inference.claim, evidence.text, inference.needs});
            advance();
        }
        report_.noisy = line_.noisy();
        for (SurveyPoint& point : report_.points) {
            if (point.state == PointState::Contradicted && report_.noisy) {
                point.state = PointState::Open;
                point.needs = Tr::tr("This speaks against it, but may be noise. Survey it again on a sound line.");
            } else if (point.state != PointState::Open) {
                point.needs.clear();
            }
        }
    }

    const SurveyRequest& request_;
    SurveyLine line_;
    std::unique_ptr<Surveyor> surveyor_;
    std::vector<Inference> inferences_;
    SurveyReport report_;
    int done_ = 0;
};

// The values are the driver's own, but it meets only a replay of the answers, where it can borrow and change nothing.
Result<void> addDriversValues(SurveyReport& report)
{
    const Family& family = *report.family;
    SY_ASSIGN(const CaptureFile file,
              decodeCapture(report.traffic.join('\n').toUtf8(), "device", {&family}, {.family = &family}));
    Clock clock(Clock::Kind::Virtual);
    TrafficLog log;
    Line line(replayPort("device", file.traffic, 0, clock), clock, log);
    Connection connection(family.connect(line, report.link), std::nullopt);
    if (const Result<void> connected = connection.verify(); !connected) {
        report.driverProblem = connected.error().message;
    }
    for (SurveyedParameter& parameter : report.parameters) {
        if (parameter.state != ParameterState::Read) {
            continue;
        }
        const ParameterSpec& spec = family.parameters().at(parameter.key);
        const Result<Value> value = connection.device().read(spec);
        if (value) {
            parameter.value = *value;
            // Steelyard could not restore such a setting from a backup.
            if (spec.isSetting() && spec.form != Form::Text && !spec.accept(*value)) {
                parameter.state = ParameterState::Unexpected;
                parameter.remark =
                    Tr::tr("It is %1, and Steelyard allows only %2.").arg(plainText(*value), spec.describeRange());
            }
        } else {
            parameter.state =
                failedWith(value, ErrorKind::NoValidValue) ? ParameterState::NoValue : ParameterState::Unexpected;
            parameter.remark = value.error().message;
        }
    }
    return {};
}

} // namespace

QStringList enumNames(ParameterState)
{
    return {"read", "no-value", "unexpected", "refused", "silent", "garbled", "not-asked", "left-out"};
}

QString stateText(PointState state)
{
    return QStringList{Tr::tr("Confirmed"), Tr::tr("Contradicted"), Tr::tr("Still open")}.at(static_cast<int>(state));
}

QString stateText(ParameterState state)
{
    return QStringList{Tr::tr("was read"),
                       Tr::tr("has no value now"),
                       Tr::tr("not understood by the driver"),
                       Tr::tr("refused by the device"),
                       Tr::tr("not answered"),
                       Tr::tr("garbled reply"),
                       Tr::tr("not asked, since noise could make it a command"),
                       Tr::tr("answered, but left out as the user's own data")}
        .at(static_cast<int>(state));
}

QString surveyContents()
{
    return Tr::tr("The report holds the device's model, software version and serial number, its settings and "
                  "calibration, the weights of the moment, and each question and reply with its time. It holds no "
                  "name of a customer, site, scale, user, computer, port or folder, and nothing from the device's "
                  "user text or user values. Nothing is sent anywhere.");
}

QString SurveyPoint::details() const
{
    return QString(evidence + ' ' + needs).trimmed();
}

bool SurveyedParameter::troubled() const
{
    return state != ParameterState::Read && state != ParameterState::NoValue && state != ParameterState::LeftOut;
}

bool SurveyReport::contradicted() const
{
    return std::ranges::count(points, PointState::Contradicted, &SurveyPoint::state) > 0;
}

bool SurveyReport::clean() const
{
    return !contradicted() && driverProblem.isEmpty() && std::ranges::none_of(parameters, &SurveyedParameter::troubled);
}

bool SurveyReport::understood() const
{
    return driverProblem.isEmpty() ||
           std::ranges::count(parameters, ParameterState::Garbled, &SurveyedParameter::state) == 0 ||
           std::ranges::count(points, PointState::Open, &SurveyPoint::state) < std::ssize(points);
}

QString SurveyReport::summary() const
{
    const auto count = [this](PointState state) { return std::ranges::count(points, state, &SurveyPoint::state); };
    const auto troubled = std::ranges::count_if(parameters, &SurveyedParameter::troubled);
    QStringList sentences{
        Tr::tr("Inferences: %1 confirmed, %2 contradicted, %3 still open.")
            .arg(count(PointState::Confirmed))
            .arg(count(PointState::Contradicted))
            .arg(count(PointState::Open)),
        Tr::tr("Parameters: %1 in order, %2 with trouble.").arg(std::ssize(parameters) - troubled).arg(troubled)};
    if (!driverProblem.isEmpty()) {
        sentences << Tr::tr("Steelyard's driver cannot connect to this device. %1").arg(driverProblem);
    }
    if (noisy) {
        sentences << Tr::tr("The line damaged or lost some replies, so the survey is not whole.");
    }
    if (simulated) {
        sentences << Tr::tr("The device is simulated, so this proves nothing about real ones.");
    }
    return sentences.join(' ');
}

Result<SurveyReport> surveyDevice(Bus& bus, const SurveyRequest& request, const std::stop_token& stop)
{
    const Family& family = *request.family;
    const auto* const surveyable = dynamic_cast<const Surveyable*>(&family);
    if (surveyable == nullptr) {
        return fail(ErrorKind::Unsupported, Tr::tr("%1 has no survey.").arg(family.info().title));
    }
    SY_TRY(family.check(request.link));
    SY_TRY(checkMedium(family, bus.port()));
    const auto run = [&](Line& line) {
        if (const std::shared_ptr<Connection> connection = request.connection.lock()) {
            line.uninterrupted([&] { connection->device().release(); });
        }
        return SurveyRun(line, *surveyable, request).run();
    };
    SY_ASSIGN(SurveyReport report, bus.call(run, stop));
    SY_TRY(addDriversValues(report));
    return report;
}

} // namespace steelyard
