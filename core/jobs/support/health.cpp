#include "core/jobs/support/health.h"

#include "core/base/tr.h"
#include "core/changes/remedies.h"
#include "core/changes/seals.h"
#include "core/device/calibrator.h"
#include "core/metrology/statistics.h"
#include "core/store/weight_formats.h"

namespace steelyard {

namespace {

constexpr Duration observation = 3s;
constexpr double alarmingZeroShift = 0.02; // of full scale
constexpr double alarmingNoise = 1e-4;     // of full scale: a third of an interval of a 3000-interval scale

class Examination {
public:
    Examination(Session& session, const Store& store, std::stop_token stop)
        : session_(session), store_(store), stop_(std::move(stop))
    {}

    Result<std::vector<Finding>> run()
    {
        SY_TRY(session_.run([this](Connection& connection) { return readFlags(connection.device()); }, stop_));
        SY_TRY(session_.run([this](Connection& connection) { return reviewSettings(connection.device()); }, stop_));
        SY_ASSIGN(format_, readWeightFormat(session_, store_, stop_));
        add(Severity::Note, format_.remark.isEmpty()
                                ? Tr::tr("The weight is in %1: %2.").arg(format_.unit.text(), format_.summary())
                                : format_.remark);
        SY_TRY(session_.run([this](Connection& connection) { return watchWeight(connection.device()); }, stop_));
        SY_ASSIGN(const DeviceRecord device, recordOf(store_, session_));
        SY_TRY(compareZero(device));
        SY_TRY(readJournal(device));
        SY_ASSIGN(const SealStatus seal, sealStatus(session_, store_));
        add(seal.seal.doubt.isEmpty() ? Severity::Note : Severity::Warning, seal.describe() + '.');
        std::ranges::stable_sort(findings_, std::greater(), &Finding::severity);
        return findings_;
    }

private:
    void add(Severity severity, const QString& message) { findings_.push_back({severity, message}); }

    // Nothing, and a finding, if that one key is unreadable.
    Result<std::optional<Value>> readOrWarn(Device& device, const ParameterSpec& spec)
    {
        SY_ASSIGN(const Result<Value> value, readOneOfMany(device, spec));
        if (!value) {
            add(Severity::Warning, Tr::tr("%1 could not be read. %2").arg(spec.key, value.error().message));
            return std::optional<Value>();
        }
        return std::optional(*value);
    }

    // The driver judges the settings that decide the weight as if they were about to be written.
    Result<void> reviewSettings(Device& device)
    {
        const std::size_t findingsBefore = findings_.size();
        std::vector<Change> settings;
        for (const ParameterSpec& spec : device.parameters().all()) {
            if (!spec.isSetting() || !spec.is(Trait::Metrological) || spec.is(Trait::Link)) {
                continue;
            }
            SY_ASSIGN(const std::optional<Value> value, readOrWarn(device, spec));
            // Of one that needs a restart, a driver would warn for the change's sake.
            if (value && !spec.is(Trait::NeedsRestart)) {
                settings.push_back({spec.key, *value, *value});
            }
            if (const Result<Value> allowed = value ? spec.accept(*value) : Value(); !allowed) {
                add(Severity::Warning, Tr::tr("A setting is outside its range: %1").arg(allowed.error().message));
            }
        }
        const Result<Review> review = device.review({device, settings});
        if (review) {
            for (const QString& warning : review->warnings) {
                add(Severity::Warning, warning);
            }
        } else if (failedWith(review, ErrorKind::BadInput)) {
            add(Severity::Warning, Tr::tr("Its settings do not go together: %1").arg(review.error().message));
        } else if (concernsOneKey(device, review.error())) {
            add(Severity::Warning, Tr::tr("Its settings could not all be checked. %1").arg(review.error().message));
        } else {
            return fail(review.error());
        }
        if (fullScaleWeight(device) == 0) {
            add(Severity::Warning, Tr::tr("Its calibration has no gain, so the weight ignores the load."));
        }
        if (!settings.empty() && findings_.size() == findingsBefore) {
            add(Severity::Good, Tr::tr("No setting was found that clamps or bends the weight."));
        }
        return {};
    }

    Result<void> readFlags(Device& device)
    {
        for (const ParameterSpec& spec : device.parameters().all()) {
            if (!spec.is(Trait::Live) || std::ranges::none_of(spec.flags, &Flag::fault)) {
                continue;
            }
            SY_ASSIGN(const std::optional<Value> bits, readOrWarn(device, spec));
            for (const Flag& flag : spec.flags) {
                const bool raised = ((static_cast<qint64>(numberOf(bits.value_or(0.0))) >> flag.bit) & 1) != 0;
                const QString name = QString("%1 %2").arg(spec.key, flag.name).trimmed();
                if (raised && spec.is(Trait::Latched)) {
                    add(flag.fault ? Severity::Warning : Severity::Note,
                        Tr::tr("Since its flags were last cleared: %1 (%2).").arg(flag.label, name));
                } else if (raised && flag.fault) {
                    add(Severity::Fault, Tr::tr("The device reports: %1 (%2).").arg(flag.label, name));
                }
            }
        }
        if (std::ranges::all_of(findings_,
                                [](const Finding& finding) { return finding.severity < Severity::Warning; })) {
            add(Severity::Good, Tr::tr("The device reports no fault."));
        }
        return {};
    }

    Result<void> watchWeight(Device& device)
    {
        Line& line = device.line();
        const LineCounters before = line.counters();
        const Instant start = line.now();
        std::vector<double> values;
        QString problem;
        while (line.now() - start < observation) {
            const Result<Reading> reading = device.weigh();
            if (!reading && !outcomeUnknown(reading) && !concernsOneKey(device, reading.error())) {
                return fail(reading.error());
            }
            if (reading && reading->valid()) {
                values.push_back(reading->value);
            } else {
                problem = reading ? reading->problem() : reading.error().message;
            }
        }
        const double seconds = toSeconds(line.now() - start);
        judgeLink(before, line.counters());
        if (!problem.isEmpty()) {
            add(values.empty() ? Severity::Fault : Severity::Warning,
                (values.empty() ? Tr::tr("There is no valid weight: %1") : Tr::tr("Some weights were not valid: %1"))
                    .arg(problem));
        }
        if (values.size() > 1) {
            judgeSignal(device, values, seconds);
        }
        return {};
    }

    void judgeLink(const LineCounters& before, const LineCounters& after)
    {
        const int missed = after.timeouts - before.timeouts;
        const int garbled = after.garbled - before.garbled;
        const int exchanges = after.exchanges - before.exchanges;
        if (missed + garbled == 0) {
            add(Severity::Good, Tr::tr("No link error in %1 exchanges.").arg(exchanges));
        } else {
            add(Severity::Warning, Tr::tr("Of %1 exchanges, %2 got no reply and %3 a garbled one. Check the cable, its "
                                          "shield and the terminators.")
                                       .arg(exchanges)
                                       .arg(missed)
                                       .arg(garbled));
        }
    }

    void judgeSignal(Device& device, std::vector<double> values, double seconds)
    {
        const Spread spread = spreadOf(values);
        const QString noise =
            Tr::tr("The weight is %1, with a standard deviation of %2.")
                .arg(Quantity{spread.mean, format_.unit}.text(7), Quantity{spread.deviation, format_.unit}.text(2));
        if (format_.aboveMaximum(spread.mean)) {
            add(Severity::Warning, Tr::tr("The weight is above Max."));
        }
        const std::optional<double> fullScale = fullScaleWeight(device);
        if (fullScale && spread.deviation > alarmingNoise * *fullScale) {
            add(Severity::Warning,
                noise + ' ' +
                    Tr::tr("That is %1 % of full scale: the load moves, or there is vibration or interference.")
                        .arg(localSignificant(100 * spread.deviation / *fullScale, 2)));
        } else {
            add(fullScale ? Severity::Good : Severity::Note, noise);
        }
        const auto read = static_cast<double>(values.size());
        const auto changes = static_cast<double>(std::ranges::unique(values).begin() - values.begin() - 1);
        const QString rate = Tr::tr("This link carries %1 readings a second.").arg(localSignificant(read / seconds, 3));
        add(Severity::Note,
            rate + ' ' +
                (changes > 0 ? Tr::tr("At least %1 a second are new ones.").arg(localSignificant(changes / seconds, 3))
                             : Tr::tr("They are all alike, so they do not show how many are new.")));
    }

    static std::optional<double> fullScaleWeight(Device& device)
    {
        Calibrator* const calibrator = device.calibrator();
        if (calibrator == nullptr) {
            return std::nullopt;
        }
        const QString& stage = device.family().info().stages.front().key;
        const Result<InputScale> scale = calibrator->inputScale(stage);
        const Result<StraightLine> line = calibrator->presentLine(stage);
        return scale && line ? std::optional(std::abs(scale->fullScale * line->gain)) : std::nullopt;
    }

    Result<void> compareZero(const DeviceRecord& device)
    {
        SY_ASSIGN(const std::optional<Backup> asked, lastBackup(store_, device, session_.family(), BackupCause::Asked));
        SY_ASSIGN(const std::optional<Backup> last,
                  asked ? asked : lastBackup(store_, device, session_.family(), BackupCause::Automatic));
        SY_ASSIGN(const std::optional<double> now,
                  session_.run([](Connection& connection) { return restingSignal(connection.device()); }, stop_));
        if (!last || !last->signal || !now) {
            add(Severity::Note, last ? Tr::tr("The zero cannot be compared with the last backup.")
                                     : Tr::tr("There is no backup of this device, so a zero shift cannot be seen."));
            return {};
        }
        const double shift = *now - *last->signal;
        const QString text = Tr::tr("Since the backup of %1, the signal has moved by %2 % of full scale.")
                                 .arg(localTime(last->time), localFixed(100 * shift, 3));
        if (!asked) {
            add(Severity::Note, text + ' ' + Tr::tr("That backup was automatic, and test weights may have been on."));
        } else if (std::abs(shift) > alarmingZeroShift) {
            add(Severity::Warning,
                text + ' ' + Tr::tr("If the load is the same as then, the cell may have been overloaded."));
        } else {
            add(Severity::Good, text);
        }
        return {};
    }

    Result<void> readJournal(const DeviceRecord& device)
    {
        SY_ASSIGN(const std::vector<CutOffChange> open, cutOffChanges(store_));
        for (const CutOffChange& change : open) {
            if (change.device.key == device.key) {
                add(Severity::Warning, change.describe());
            }
        }
        return {};
    }

    Session& session_;
    const Store& store_;
    std::stop_token stop_;
    WeightFormat format_;
    std::vector<Finding> findings_;
};

} // namespace

QString severityName(Severity severity)
{
    return std::array{"ok", "info", "warning", "error"}.at(static_cast<std::size_t>(severity));
}

QString severityText(Severity severity)
{
    return std::array{Tr::tr("Good"), Tr::tr("Note"), Tr::tr("Warning"), Tr::tr("Fault")}.at(
        static_cast<std::size_t>(severity));
}

Result<std::vector<Finding>> checkHealth(Session& session, const Store& store, const std::stop_token& stop)
{
    return Examination(session, store, stop).run();
}

} // namespace steelyard
