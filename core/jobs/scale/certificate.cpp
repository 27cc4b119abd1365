#include "core/jobs/scale/certificate.h"

#include "core/base/enums.h"
#include "core/jobs/scale/certificate_print.h"

#include <set>

namespace steelyard {

namespace {

QString withUnit(const QString& name, const Scale& scale)
{
    return scale.unit.heading(name);
}

ReportCell cellFor(std::optional<double> number)
{
    ReportCell cell = number ? ReportCell(*number) : ReportCell();
    cell.text = number ? localNumber(*number) : QString();
    return cell;
}

std::vector<QPointF> toleranceSteps(const Tolerances& tolerances)
{
    std::vector<QPointF> corners;
    for (double from = 0; const double edge : tolerances.edges()) {
        corners.emplace_back(std::exchange(from, edge), tolerances.limitAt(edge));
        corners.emplace_back(edge, tolerances.limitAt(edge));
    }
    return corners;
}

QString joinedFacts(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(", ");
}

QString partyText(const Party& party)
{
    return joinedFacts(QString(party.name + '\n' + party.address).split('\n'));
}

ReportSection compactFacts(ReportSection section)
{
    std::erase_if(section.facts, [](const auto& fact) { return fact.second.isEmpty(); });
    section.factsInTwoColumns = true;
    return section;
}

ReportSection amendmentSection(const Amendment& amendment)
{
    return {
        .heading = Tr::tr("Revision %1").arg(amendment.revision),
        .notes = {Tr::tr("It replaces certificate %1. Reason: %2").arg(amendment.replacesNumber, amendment.reason)}};
}

ReportSection scaleSection(const Visit& visit, const Nameplate& plate)
{
    const Scale& scale = visit.scale;
    QStringList ranges;
    for (const WeighingRange& range : scale.tolerances.ranges) {
        ranges << Tr::tr("Max %1 %3, e = %2 %3")
                      .arg(localNumber(range.maximum), localNumber(range.interval), scale.unit.symbol());
    }
    // A scale that is not for trade has no class to give it a Min.
    QString minimum;
    if (plate.minimum || scale.tolerances.standard != Standard::Process) {
        minimum = localNumber(plate.minimum.value_or(scale.tolerances.minimum())) + ' ' + scale.unit.symbol();
    }
    return compactFacts({.heading = Tr::tr("Scale"),
                         .facts = {{Tr::tr("Customer"), partyText(scale.customer)},
                                   {Tr::tr("Site"), partyText(scale.site)},
                                   {Tr::tr("Scale"), QString("%1 (%2)").arg(scale.name, layoutText(scale.layout))},
                                   {Tr::tr("Make and type"), plate.make},
                                   {Tr::tr("Serial number"), plate.serial},
                                   {Tr::tr("Approval number"), plate.approval},
                                   {scale.tolerances.standard == Standard::Process
                                        ? Tr::tr("Not for trade")
                                        : Tr::tr("Class %1").arg(nameOf(scale.tolerances.accuracy)),
                                    ranges.join("; ")},
                                   {Tr::tr("Min"), minimum},
                                   {Tr::tr("Indicator"), plate.indicator},
                                   {Tr::tr("Indicator's serial number"), plate.indicatorSerial}}});
}

ReportSection visitSection(const Visit& visit, const CertificateDetails& details)
{
    const QDate begun = visit.started.toLocalTime().date();
    const QString last = visit.day().toString(Qt::ISODate);
    QStringList remarks = visit.remarks;
    if (!details.remarks.isEmpty()) {
        remarks << Tr::tr("Remarks: %1").arg(details.remarks);
    }
    return compactFacts(
        {.heading = Tr::tr("Visit"),
         .facts = {{Tr::tr("Date"),
                    begun < visit.day() ? Tr::tr("%1 to %2").arg(begun.toString(Qt::ISODate), last) : last},
                   {Tr::tr("Issued"), visit.issued() ? localTime(visit.finished) : QString()},
                   {Tr::tr("Technician"), details.technician},
                   {Tr::tr("Temperature"), details.temperature ? localNumber(*details.temperature) + " °C" : QString()},
                   {Tr::tr("Seals before"), details.sealsBefore},
                   {Tr::tr("Seals after"), details.sealsAfter},
                   {Tr::tr("State"), visit.issued() ? visit.scale.stateText() : QString()},
                   {Tr::tr("Next visit due"), details.nextDue.toString(Qt::ISODate)}},
         .notes = remarks});
}

// A count is stored under its cell's description, which was in the language of the window.
SealCount sealCountOf(const Visit& visit, const ScaleCell& cell)
{
    SealCount count;
    for (const SealCount& seal : visit.seals) {
        const auto namesCell = [&](Language language) {
            const LanguageScope scope(language);
            return seal.cell == cell.describe();
        };
        if (std::ranges::any_of(std::array{Language::English, Language::German, Language::French}, namesCell)) {
            count = {seal.cell, count.cell.isEmpty() ? seal.before : count.before, seal.after};
        }
    }
    return count;
}

ReportSection cellsSection(const Visit& visit)
{
    ReportSection section{.heading = Tr::tr("Load cells"),
                          .headers = {Tr::tr("Position"), Tr::tr("Model"), Tr::tr("Serial number"), Tr::tr("Address"),
                                      Tr::tr("Seal counter before"), Tr::tr("Seal counter after")}};
    if (!visit.scale.cells.empty()) {
        section.deck = certificateDeckOf(visit.scale);
    }
    const auto counter = [](std::optional<int> count) {
        return count ? ReportCell(*count, 0) : ReportCell(Tr::tr("none"));
    };
    for (int position = 0; const ScaleCell& cell : visit.scale.cells) {
        const SealCount count = sealCountOf(visit, cell);
        section.rows.push_back({ReportCell(++position, 0), cell.model, cell.serial.value_or(Tr::tr("not known")),
                                ReportCell(cell.link.address, 0), counter(count.before), counter(count.after)});
    }
    return section;
}

ReportSection weightsSection(const Visit& visit)
{
    ReportSection section{
        .heading = Tr::tr("Test weights"),
        .headers = {Tr::tr("Name"), Tr::tr("Pieces"), Tr::tr("Each (kg)"), Tr::tr("Class"), Tr::tr("Certificate"),
                    Tr::tr("Due"), Tr::tr("Certified (kg)"), Tr::tr("U (kg)"), Tr::tr("Calibrated by")},
        .notes = WeightSet(visit.weights, visit.scale.unit).warnings(visit.scale.tolerances, visit.day())};
    QStringList untraced;
    for (const TestWeight& weight : visit.weights) {
        section.rows.push_back({weight.name, ReportCell(weight.count, 0), weight.kilograms, nameOf(weight.accuracy),
                                weight.certificate, weight.due.toString(Qt::ISODate),
                                cellFor(weight.certifiedKilograms), cellFor(weight.uncertaintyKilograms),
                                weight.laboratory});
        if (weight.certificate.trimmed().isEmpty()) {
            untraced << weight.name;
        }
    }
    if (!untraced.isEmpty()) {
        section.notes << Tr::tr("Traceability is not shown for these weights, which have no certificate on record: %1.")
                             .arg(untraced.join(", "));
    } else if (!visit.weights.empty()) {
        section.notes << Tr::tr("The weights are traceable through the certificates named above.");
    }
    if (visit.weights.empty()) {
        section.notes << Tr::tr("No weights are on record, so no uncertainty is given.");
    }
    return section;
}

QString readFromNote(const QString& instrument)
{
    return Tr::tr("Indications were read over a cable from %1.").arg(instrument);
}

ReportSection indicatorSection(const Visit& visit)
{
    ReportSection section{.heading = Tr::tr("Check on the site's indicator")};
    const Scale& scale = visit.scale;
    if (const std::optional<RowResult> result = visit.indicatorResult()) {
        section.headers = {withUnit(Tr::tr("Load"), scale), withUnit(Tr::tr("Indication"), scale),
                           withUnit(Tr::tr("Error"), scale), withUnit(Tr::tr("Limit"), scale), Tr::tr("Result")};
        section.rows = {
            {visit.indicator->load, visit.indicator->shown, result->error, result->limit, passOrFail(result->passed)}};
        if (!visit.indicator->readFrom.isEmpty()) {
            section.notes << readFromNote(visit.indicator->readFrom);
        }
    } else {
        section.notes << Tr::tr("It was not made.");
    }
    return section;
}

// Rows that were not taken are left out. What the test lacks because of them is still said.
ReportSection takenTestSection(const QString& heading, const ScaleTest& test, const TestResult& result,
                               const Scale& scale)
{
    ReportSection section = testSection(heading, test, result, scale);
    for (std::size_t index = result.rows.size(); index-- > 0;) {
        if (!result.rows[index]) {
            section.rows.erase(section.rows.begin() + static_cast<std::ptrdiff_t>(index));
        }
    }
    return section;
}

void addTests(Report& report, const Visit& visit)
{
    const std::optional<TestResult> found = visit.result(Phase::AsFound);
    const std::optional<TestResult> left = visit.result(Phase::AsLeft);
    ReportSection first{.heading = Tr::tr("As found"),
                        .notes = {Tr::tr("It was not tested. %1").arg(visit.whyNoAsFound).trimmed()}};
    if (found) {
        first = takenTestSection(visit.altered || left ? Tr::tr("As found") : Tr::tr("As found, and as left"),
                                 *visit.asFound, *found, visit.scale);
    }
    report.sections.push_back(first);
    if (!found || !left) {
        report.printedSections.push_back(first);
    }
    if (visit.adjustment) {
        report.sections.push_back(adjustmentSection(*visit.adjustment, visit.scale));
        report.printedSections.push_back(briefAdjustmentSection(*visit.adjustment, visit.scale));
    }
    if (left) {
        const ReportSection last = takenTestSection(Tr::tr("As left"), *visit.asLeft, *left, visit.scale);
        report.sections.push_back(last);
        report.printedSections.push_back(found ? testsSideBySide(first, last, visit.scale) : last);
    }
}

} // namespace

ReportSection testSection(const QString& heading, const ScaleTest& test, const TestResult& result, const Scale& scale)
{
    ReportSection section{
        .heading = heading,
        .facts = {{Tr::tr("Result"), result.describe()}, {Tr::tr("Decision rule"), decisionRuleText(test.rule)}},
        .plot = Plot{withUnit(Tr::tr("Load"), scale),
                     withUnit(Tr::tr("Error"), scale),
                     {{Tr::tr("Up")}, {Tr::tr("Down")}, {Tr::tr("Eccentricity")}, {Tr::tr("Repeatability")}},
                     toleranceSteps(result.tolerances)},
        .headers = {Tr::tr("Test"), withUnit(Tr::tr("Load"), scale), withUnit(Tr::tr("Indication"), scale),
                    withUnit("ΔL", scale), withUnit(Tr::tr("Error"), scale), withUnit(Tr::tr("Limit"), scale),
                    withUnit("U", scale), Tr::tr("Result")},
        .notes = result.judgement.reasons().mid(1)};
    const int decimals = scale.decimals() + 1;
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        const TestRow& row = test.rows[index];
        const std::optional<RowResult>& own = result.rows[index];
        if (!own) {
            section.rows.push_back(
                {row.name(), row.load, {}, {}, {}, result.tolerances.limitAt(row.load), {}, Tr::tr("not taken")});
            continue;
        }
        section.rows.push_back({row.name(), own->reference,
                                row.typed ? ReportCell(*row.indication) : ReportCell(*row.indication, decimals),
                                row.added ? ReportCell(*row.added) : ReportCell(), ReportCell(own->error, decimals),
                                own->limit,
                                own->uncertainty ? ReportCell(own->uncertainty->expanded, decimals) : ReportCell(),
                                passOrFail(own->passed)});
        section.plot->series
            .at(static_cast<std::size_t>(row.part) + (row.falling || row.part != TestPart::Weighing ? 1 : 0))
            .points.emplace_back(row.load, own->error);
    }
    section.notes << result.notes;
    for (const TestRow& row : test.rows) {
        if (row.indication && !row.readFrom.isEmpty() && !section.notes.contains(readFromNote(row.readFrom))) {
            section.notes << readFromNote(row.readFrom);
        }
    }
    if (std::ranges::any_of(test.rows, [](const TestRow& row) { return row.indication && !row.typed; })) {
        section.notes << Tr::tr("Indications with more figures than the interval are the sum of the cells, and were "
                                "not read from the site's indicator.");
    }
    if (std::ranges::any_of(result.rows, [](const std::optional<RowResult>& row) { return row && row->uncertainty; })) {
        section.notes << Tr::tr(
            "U is the expanded uncertainty of the error at 95.45 %, by EURAMET cg-18. Weights without "
            "a certified value are taken at their nominal one.");
    }
    return section;
}

ReportSection budgetSection(const QString& heading, const ScaleTest& test, const TestResult& result, const Scale& scale)
{
    ReportSection section{
        .heading = withUnit(heading, scale),
        .headers = {Tr::tr("Load"), Tr::tr("Rounding"), Tr::tr("Repeatability"), Tr::tr("Eccentricity"),
                    Tr::tr("Weights"), Tr::tr("Drift"), Tr::tr("Buoyancy"), "u", "k", "U"},
        .notes = {Tr::tr("The parts and u are standard uncertainties. k is Student's factor for 95.45 %.")}};
    const int decimals = scale.decimals() + 2;
    std::set<double> listed;
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        const std::optional<RowResult>& own = result.rows[index];
        if (own && own->uncertainty && listed.insert(test.rows[index].load).second) {
            const Uncertainty& u = *own->uncertainty;
            std::vector<ReportCell>& cells = section.rows.emplace_back(1, own->reference);
            for (const double part :
                 {u.rounding, u.repeatability, u.eccentricity, u.weights, u.drift, u.buoyancy, u.combined}) {
                cells.emplace_back(part, decimals);
            }
            cells.emplace_back(u.coverage, 2);
            cells.emplace_back(u.expanded, decimals);
        }
    }
    if (section.rows.empty()) {
        section.notes = {Tr::tr("There is none, since U needs test weights on record, and the eccentricity and "
                                "repeatability tests.")};
    }
    return section;
}

ReportSection adjustmentSection(const AdjustmentRecord& record, const Scale& scale)
{
    ReportSection section{.heading = Tr::tr("Adjustment"),
                          .plot = Plot{.yTitle = withUnit(Tr::tr("Error"), scale),
                                       .series = {{Tr::tr("Before")}, {Tr::tr("After, as computed")}}},
                          .headers = {Tr::tr("Placement"), withUnit(Tr::tr("Load"), scale),
                                      withUnit(Tr::tr("Error before"), scale), withUnit(Tr::tr("Error after"), scale)},
                          .notes = record.faults};
    QStringList factors;
    std::ranges::transform(record.factors, std::back_inserter(factors),
                           [](double factor) { return localSignificant(factor, 6); });
    section.facts = {{Tr::tr("Factors by position"), factors.join("; ")},
                     {Tr::tr("One count weighs"), Quantity{scale.countSize, scale.unit}.text()}};
    if (!record.measuredBy.isEmpty()) {
        section.facts.emplace_back(Tr::tr("Loads measured by"), record.measuredBy);
    }
    for (const PlacementError& error : record.errors) {
        section.rows.push_back({error.name, error.raw.load, ReportCell(error.before, scale.decimals() + 1),
                                ReportCell(error.after, scale.decimals() + 1)});
        section.plot->series[0].points.emplace_back(section.plot->bars.size(), error.before);
        section.plot->series[1].points.emplace_back(section.plot->bars.size(), error.after);
        section.plot->bars << error.name;
    }
    return section;
}

std::vector<ReportSection> budgetSections(const Visit& visit)
{
    std::vector<ReportSection> sections;
    if (const std::optional<TestResult> found = visit.result(Phase::AsFound)) {
        sections.push_back(budgetSection(Tr::tr("Uncertainty budget, as found"), *visit.asFound, *found, visit.scale));
    }
    if (const std::optional<TestResult> left = visit.result(Phase::AsLeft)) {
        sections.push_back(budgetSection(Tr::tr("Uncertainty budget, as left"), *visit.asLeft, *left, visit.scale));
    }
    return sections;
}

void addAnnex(Report& certificate, const std::vector<ReportSection>& annex)
{
    certificate.sections.insert(certificate.sections.end(), annex.begin(), annex.end());
    certificate.printedSections.insert(certificate.printedSections.end(), annex.begin(), annex.end());
}

Report certificateOf(const Visit& visit, const CertificateOptions& options)
{
    const CertificateDetails details = visit.details.value_or(CertificateDetails{.technician = visit.technician});
    Report report{.id = visit.id,
                  .title = Tr::tr("Calibration certificate"),
                  .simulated = visit.scale.simulated,
                  .number = visit.number(),
                  .draft = !visit.issued(),
                  .language = LanguageScope::current()};
    report.setJudgement(visit.judgement(), visit.issuedVerdict());
    report.verdictBasis += ' ' + Tr::tr("This is not a legal verification.");
    std::vector<ReportSection>& sections = report.sections;
    if (visit.amendment) {
        sections.push_back(amendmentSection(*visit.amendment));
    }
    sections.push_back(scaleSection(visit, details.nameplate));
    sections.push_back(visitSection(visit, details));
    if (!report.judgement->findings.empty()) {
        sections.push_back(findingsSection(Tr::tr("Findings"), *report.judgement));
        sections.back().notes.clear(); // what is missing stands beside the verdict
    }
    sections.push_back(cellsSection(visit));
    sections.push_back(weightsSection(visit));
    report.printedSections = sections;
    addTests(report, visit);
    addAnnex(report, {indicatorSection(visit)});
    if (options.withBudget) {
        addAnnex(report, budgetSections(visit));
    }
    return report;
}

} // namespace steelyard
