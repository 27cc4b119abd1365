#include "core/jobs/tuning/filter_job.h"

#include "core/signal/steadiness.h"
#include "core/store/archive.h"

namespace steelyard {

struct StoredFilterControl {
    QString key;
    double value = 0;
};

struct StoredFilterJob {
    QString protocol;
    std::vector<StoredFilterControl> choice;
    bool signalAccepted = false;
    bool designed = false;
};

// These names are in users' stores, and never change.
void fields(auto& field, StoredFilterControl& control)
{
    field("key", control.key);
    field("value", control.value);
}

void fields(auto& field, StoredFilterJob& job)
{
    field("protocol", job.protocol);
    field("choice", job.choice);
    field("signal_accepted", job.signalAccepted);
    field("designed", job.designed);
}

namespace {

// A device may hold numbers that were worked out elsewhere, and that no choice of the controls gives.
Result<QString> describeHeldFilter(Device& device, const DeviceFilters& filters, const NumericSettings& held)
{
    constexpr double closeEnough = 2e-3;
    const Result<FilterModel> model = filters.design(filters.withDefaults(held));
    bool same = model.has_value();
    for (const Assignment& setting : model ? model->settings : std::vector<Assignment>()) {
        SY_ASSIGN(const double present, device.readNumber(setting.key));
        same &= std::abs(numberOf(setting.value) - present) <= closeEnough * std::abs(present);
    }
    return same ? Tr::tr("The device's filter is now: %1.").arg(model->description)
                : Tr::tr("The device holds a filter that was not designed here. The nearest one is offered.");
}

} // namespace

FilterJob::FilterJob(const Families& families, Store store)
    : TuningJob("filter", std::move(store)), families_(families),
      family_(*std::ranges::find_if(families, [](const Family* family) { return family->filters() != nullptr; }))
{}

void FilterJob::designFor(const std::shared_ptr<Session>& session)
{
    useDevice(session);
    if (session->family().filters() != nullptr) {
        family_ = &session->family();
    }
}

NumericSettings FilterJob::wholeChoice() const
{
    NumericSettings whole = chosen_;
    whole.insert(held_.begin(), held_.end());
    return family_->filters()->withDefaults(whole);
}

FilterJob::Snapshot FilterJob::snapshot() const
{
    return {family_, writes(), heldText_, wholeChoice(), signal(), peaks_, unsteadiness_, suggestion_, designed_};
}

Result<void> FilterJob::readDevice(const std::stop_token& stop)
{
    if (!session() || !suits(session()->family())) {
        return {};
    }
    return session()->run(
        [this](Connection& connection) -> Result<void> {
            SY_ASSIGN(held_, family_->filters()->read(connection.device()));
            SY_ASSIGN(heldText_, describeHeldFilter(connection.device(), *family_->filters(), held_));
            return {};
        },
        stop);
}

Result<void> FilterJob::choose(const Family& family, NumericSettings choice)
{
    if (family.filters() == nullptr) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("Steelyard has no model of the filters of %1.").arg(family.info().title));
    }
    QStringList keys;
    std::ranges::transform(family.filters()->controls(), std::back_inserter(keys), &FilterControl::key);
    for (const auto& [key, value] : choice) {
        if (!keys.contains(key)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("There is no “%1”. Choose from: %2.").arg(key.left(40), keys.join(", ")));
        }
    }
    if (!suits(family)) {
        held_.clear();
        heldText_.clear();
        suggestion_.reset();
    }
    family_ = &family;
    chosen_ = std::move(choice);
    onlySettings_.clear();
    designed_.reset();
    forgetPlan();
    return {};
}

Result<void> FilterJob::choose(const Family& family, const FilterSection& section)
{
    SY_TRY(choose(family, section.choice));
    onlySettings_ = section.settings;
    return {};
}

Result<void> FilterJob::checkAgainstDevice() const
{
    for (const FilterControl& control : family_->filters()->controls()) {
        const auto chosen = chosen_.find(control.key);
        const auto held = held_.find(control.key);
        if (control.given && chosen != chosen_.end() && held != held_.end() &&
            std::abs(chosen->second / held->second - 1) > 1e-6) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1: the device has %2, not %3.")
                            .arg(control.label, localNumber(held->second), localNumber(chosen->second)));
        }
    }
    return {};
}

Result<void> FilterJob::suggest(double noise, const std::stop_token& stop)
{
    if (!signal()) {
        return fail(ErrorKind::BadInput, Tr::tr("A suggestion needs a signal. Go back, and measure or open one."));
    }
    SY_TRY(readDevice(stop));
    SY_TRY(checkAgainstDevice());
    SY_ASSIGN(suggestion_, suggestFilter(*family_->filters(), wholeChoice(), *signal(), noise, stop));
    NumericSettings best = suggestion_->front[suggestion_->chosen].choice;
    for (const FilterControl& control : family_->filters()->controls()) {
        if (control.given && held_.contains(control.key)) {
            best.erase(control.key); // it goes on following the device
        }
    }
    SY_TRY(choose(*family_, best));
    return save();
}

std::vector<JobStep> FilterJob::steps() const
{
    using enum JobStep::State;
    JobStep first =
        signalStep(session() ? Tr::tr("Leave a steady load on, with the machinery running, and measure it.")
                             : Tr::tr("Open a recording of a steady load, taken with the machinery running."));
    first.optional = !signal();
    if (!signal() && (signalAccepted_ || designed_)) {
        first.state = Skipped;
    } else if (!unsteadiness_.isEmpty()) {
        first.remark = unsteadiness_;
        first.state = signalAccepted_ || designed_ ? Done : Doubted;
    }
    const QString name = designed_ ? designed_->model.description : QString();
    const bool planned = designed_ && (!writes() || plan());
    std::vector<JobStep> all{
        first,
        {.key = "design",
         .title = Tr::tr("Filter"),
         .instruction = Tr::tr("Change the filter, or type the noise to reach and let one be suggested."),
         .action = Tr::tr("Take this filter"),
         .state = planned ? Done : Open,
         .result = name}};
    if (writes()) {
        all.push_back(writeStep());
    }
    all.push_back({.key = "result",
                   .title = Tr::tr("Result"),
                   .instruction = writes() ? Tr::tr("The device has this filter.")
                                           : Tr::tr("These are the filter's settings. No device was changed."),
                   .state = finished() ? Done : Locked,
                   .result = name});
    return all;
}

Result<void> FilterJob::perform(const JobStep& step, const JobControl& control)
{
    if (step.key == "signal") {
        return takeSignal(control);
    }
    if (step.key == "design") {
        return design(control.stop());
    }
    return write(control);
}

Result<void> FilterJob::analyse(const Signal& signal)
{
    const Result<void> steady = checkSteady(signal);
    unsteadiness_ = steady ? QString() : steady.error().message;
    peaks_ = peaksOf(spectrumOf(signal));
    signalAccepted_ = false;
    suggestion_.reset();
    designed_.reset();
    return {};
}

Result<void> FilterJob::design(const std::stop_token& stop)
{
    designed_.reset();
    forgetPlan();
    SY_TRY(readDevice(stop));
    SY_TRY(checkAgainstDevice());
    SY_ASSIGN(FilterStudy study, studyFilter(*family_->filters(), wholeChoice(), signal().get()));
    std::erase_if(study.model.settings, [this](const Assignment& setting) {
        return !onlySettings_.isEmpty() && !onlySettings_.contains(setting.key);
    });
    if (writes()) {
        SY_TRY(planWriting({Tr::tr("filter"), study.model.settings}, stop));
    }
    designed_ = std::make_shared<const FilterStudy>(std::move(study));
    return {};
}

Result<void> FilterJob::leaveOut(const JobStep& step)
{
    return acceptDoubt(step);
}

Result<void> FilterJob::acceptDoubt(const JobStep& /*step*/)
{
    signalAccepted_ = true;
    return {};
}

std::optional<QJsonObject> FilterJob::storedState() const
{
    if (!signal() && chosen_.empty()) {
        return {};
    }
    StoredFilterJob stored{family_->info().protocol, {}, signalAccepted_, designed_ != nullptr};
    std::ranges::transform(chosen_, std::back_inserter(stored.choice), [](const auto& control) {
        return StoredFilterControl{control.first, control.second};
    });
    return withSignal(toArchive(stored));
}

Result<void> FilterJob::restore(const QJsonObject& state, const JobControl& control)
{
    SY_ASSIGN(const StoredFilterJob stored, fromArchive<StoredFilterJob>(state));
    SY_ASSIGN(const Family* const family, findFamily(families_, stored.protocol));
    NumericSettings choice;
    for (const auto& [key, value] : stored.choice) {
        choice[key] = value;
    }
    SY_TRY(choose(*family, choice));
    SY_TRY(restoreSignal(state));
    signalAccepted_ = stored.signalAccepted;
    return stored.designed ? design(control.stop()) : readDevice(control.stop());
}

} // namespace steelyard
