#include "core/jobs/lab/lab_run.h"

#include "core/jobs/lab/stored_fields.h"
#include "core/metrology/corners.h"
#include "core/store/ledger.h"

namespace steelyard {
namespace {

struct StepPoints {
    int step = 0;
    std::vector<LabPoint> points;
    std::vector<LabPoint> abandoned;
};

void fields(auto& field, StepPoints& stored)
{
    field("step", stored.step);
    field("points", stored.points);
    field("abandoned", stored.abandoned);
}

Result<LabRun> runIn(const LedgerEntry& entry)
{
    return fromArchive<LabRun>(entry.body).and_then([](const LabRun& run) {
        return run.check().map([&] { return run; });
    });
}

Result<LabRun> wholeRunIn(const Store& store, const LedgerEntry& own)
{
    SY_ASSIGN(LabRun run, runIn(own));
    SY_ASSIGN(const std::vector<LedgerEntry> parts, ledgerEntries(store, {.parent = own.id}));
    for (const LedgerEntry& entry : parts) {
        if (entry.kind == "lab-points") {
            SY_ASSIGN(StepPoints stored, fromArchive<StepPoints>(entry.body));
            run.points[stored.step] = std::move(stored.points);
            run.abandoned[stored.step] = std::move(stored.abandoned);
            run.markDirections(stored.step);
        } else if (entry.kind == "lab-course") {
            SY_ASSIGN(run.course, fromArchive<TemperatureCourse>(entry.body));
        }
    }
    return run;
}

} // namespace

QStringList enumNames(LoadDirection /*any*/)
{
    return {"up", "down", "held"};
}

QDateTime utcOn(const Clock& clock, Instant instant)
{
    return QDateTime::fromMSecsSinceEpoch(clock.utc(instant).time_since_epoch() / 1ms, Qt::UTC);
}

Result<LabRun> LabRun::of(const TestPlan& plan, const std::vector<ScaleCell>& devices,
                          const std::optional<ScaleCell>& thermometer, const std::optional<ScaleCell>& reference)
{
    LabRun run{.id = newRecordId(),
               .plan = plan,
               .thermometer = thermometer,
               .reference = reference,
               .started = QDateTime::currentDateTimeUtc()};
    for (const ScaleCell& device : devices) {
        const auto is = [&](const std::optional<ScaleCell>& other) {
            return other && other->port == device.port && other->protocol == device.protocol &&
                   other->link == device.link;
        };
        if (!is(thermometer) && !is(reference)) {
            run.cells.push_back({device});
        }
    }
    return run.check().map([&] { return run; });
}

Result<void> LabRun::check() const
{
    SY_TRY(plan.check());
    SY_TRY(particulars.check());
    if (cells.empty() || cells.size() > mostCells || step < 0 || step > std::ssize(plan.steps())) {
        return fail(ErrorKind::BadInput, Tr::tr("A run has 1 to %1 cells.").arg(mostCells));
    }
    for (const LabInstrument& instrument : instruments) {
        const EquipmentRole role = instrument.role;
        const bool byDevice =
            (role == EquipmentRole::Thermometer && thermometer) || (role == EquipmentRole::Reference && reference);
        if (byDevice || !plan.commands.of(role).isEmpty() ||
            std::ranges::count(instruments, role, &LabInstrument::role) > 1) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1: it is given twice. Choose the instrument, or else the program or device.")
                            .arg(roleText(role)));
        }
    }
    return {};
}

Result<std::vector<LabRun>> LabRun::all(const Store& store)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store, {.kind = "lab-run"}));
    std::vector<LabRun> runs;
    for (const LedgerEntry& entry : entries) {
        SY_ASSIGN(runs.emplace_back(), runIn(entry));
    }
    return runs;
}

Result<LabRun> LabRun::load(const Store& store, const QString& id)
{
    SY_ASSIGN(const std::vector<LedgerEntry> own, ledgerEntries(store, {.kind = "lab-run", .id = id}));
    if (own.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("There is no record “%1”.").arg(id.left(60)));
    }
    SY_ASSIGN(LabRun run, wholeRunIn(store, own.front()));
    SY_ASSIGN(const std::vector<LedgerEntry> stored, ledgerEntries(store, {.kind = "lab-check", .parent = id}));
    for (const LedgerEntry& entry : stored) {
        SY_ASSIGN(run.checks.emplace_back(), wholeRunIn(store, entry));
    }
    std::ranges::sort(run.checks, {}, [](const LabRun& each) { return each.id.section('#', -1).toInt(); });
    return run;
}

Result<void> LabRun::save(const Store& store) const
{
    QStringList words;
    std::ranges::transform(cells, std::back_inserter(words),
                           [](const LabCell& cell) { return cell.device.describe(); });
    return putEntries(store, {{.id = id,
                               .kind = checkOf.isEmpty() ? "lab-run" : "lab-check",
                               .parent = checkOf,
                               .title = QString("%1: %2").arg(title(), stateText()),
                               .words = words.join(' '),
                               .body = toArchive(*this)}});
}

Result<void> LabRun::savePoints(const Store& store, int ofStep) const
{
    const StepPoints stored{ofStep, points.at(ofStep),
                            abandoned.contains(ofStep) ? abandoned.at(ofStep) : std::vector<LabPoint>()};
    return putEntries(
        store,
        {{.id = QString("%1#%2").arg(id).arg(ofStep), .kind = "lab-points", .parent = id, .body = toArchive(stored)}});
}

Result<void> LabRun::saveCourse(const Store& store) const
{
    return putEntries(store, {{.id = id + "#course", .kind = "lab-course", .parent = id, .body = toArchive(course)}});
}

void LabRun::beginAttempt()
{
    std::ranges::move(std::exchange(points[step], {}), std::back_inserter(abandoned[step]));
}

void LabRun::markDirections(int ofStep)
{
    using enum LoadDirection;
    std::map<int, double> previous;
    for (LabPoint& point : points[ofStep]) {
        const double load =
            std::ranges::min(plan.loads, {}, [&point](double each) { return std::abs(each - point.load); });
        point.nominalLoad = load;
        point.direction = Up;
        if (const auto before = previous.find(point.cell); before != previous.end() && load <= before->second) {
            point.direction = load < before->second ? Down : Held;
        }
        previous[point.cell] = load;
    }
}

bool LabRun::hasInstrument(EquipmentRole role) const
{
    return std::ranges::find(instruments, role, &LabInstrument::role) != instruments.end();
}

bool LabRun::hasMachine(EquipmentRole role) const
{
    return hasInstrument(role) || !plan.commands.of(role).isEmpty();
}

QDateTime LabRun::latestTime() const
{
    QDateTime latest = started;
    const auto note = [&latest](const QDateTime& time) {
        if (time.isValid() && time > latest) {
            latest = time;
        }
    };
    note(finished);
    note(course.samples.empty() ? QDateTime() : course.samples.back().time);
    note(points.empty() || points.rbegin()->second.empty() ? QDateTime() : points.rbegin()->second.back().time);
    for (const Interruption& interruption : interruptions) {
        note(interruption.began);
        note(interruption.ended);
    }
    for (const LabCell& cell : cells) {
        note(cell.written ? cell.written->time : QDateTime());
        note(cell.check ? cell.check->time : QDateTime());
    }
    return latest;
}

QStringList LabRun::cellPorts() const
{
    QStringList names;
    std::ranges::transform(cells, std::back_inserter(names), [](const LabCell& cell) { return cell.device.port; });
    names.removeDuplicates();
    return names;
}

QStringList LabRun::ports() const
{
    QStringList names = cellPorts();
    for (const std::optional<ScaleCell>& helper : {thermometer, reference}) {
        names << (helper ? helper->port : names.front());
    }
    for (const LabInstrument& instrument : instruments) {
        names << instrument.spec.port;
    }
    names.removeDuplicates();
    return names;
}

QString LabRun::title() const
{
    const QString text = Tr::tr("%1, cells: %2").arg(plan.name, QString::number(cells.size()));
    return simulated ? Tr::tr("%1 (simulated)").arg(text) : text;
}

QString LabRun::stateText() const
{
    return finished.isValid() ? Tr::tr("finished") : Tr::tr("at step %1 of %2").arg(step + 1).arg(plan.steps().size());
}

std::vector<std::pair<LabStep, LabPoint>> LabRun::pointsOf(std::size_t cell, int pass) const
{
    const std::vector<LabStep> steps = plan.steps();
    std::vector<std::pair<LabStep, LabPoint>> own;
    for (const auto& [index, taken] : points) {
        for (const LabPoint& point : taken) {
            if (index >= 0 && index < step && steps[index].pass == pass && std::cmp_equal(point.cell, cell)) {
                own.emplace_back(steps[index], point);
            }
        }
    }
    return own;
}

} // namespace steelyard
