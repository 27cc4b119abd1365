#include "core/jobs/catalogue.h"
#include "core/jobs/scale/baseline.h"
#include "core/jobs/scale/renumber_job.h"
#include "core/jobs/scale/scale_calibration_job.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/support/remediation.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/em100/em100.h"
#include "tests/support/scripted_instrument.h"

#include <QRegularExpression>

namespace steelyard {
namespace {

// A tank for 2000 kg on three cells of 1000 kg, each under a dead load of 100 kg.
class TankRig : public Lab {
public:
    // `mounting` is the part of its load that the first cell feels.
    explicit TankRig(const QString& protocol, double mounting = 1) : family(familyNamed(protocol))
    {
        const sim::BusKind serial = protocol == "utilcell" ? sim::BusKind::FourWire : sim::BusKind::TwoWire;
        rig->addBus("bus", "bus", family.info().medium == Medium::Can ? sim::BusKind::Can : serial);
        Scale tank{.id = "tank", .name = "Tank", .layout = Layout::Tank, .tolerances = {.ranges = {{2000, 1}}}};
        tank.simulated = true;
        const std::array<sim::DeckPosition, 3> legs{{{0.25, 0}, {1, 0.5}, {0.25, 1}}};
        for (std::uint32_t position = 0; position < 3; ++position) {
            const int address = firstAddresses().at(position);
            const sim::FirmwareSetup setup{.serialNumber = 501 + position, .address = address};
            const auto make = [=](sim::Bridge& bridge) {
                if (protocol == "em100-canopen") {
                    return sim::makeEm100(bridge, {.serialNumber = setup.serialNumber}, {address, {}});
                }
                if (protocol == "mantracan" || protocol == "em100") {
                    return protocol == "em100" ? sim::makeEm100(bridge, setup) : sim::makeDCell(bridge, setup);
                }
                return protocol == "utilcell" ? sim::makeCell740d(bridge, setup) : sim::makeAxd(bridge, setup);
            };
            rig->addDevice({"bus"},
                           {.ratedOutput = family.info().factoryAdjusted ? 2 : outputs.at(position),
                            .deadLoad = 100,
                            .mountingGain = position == 0 ? mounting : 1,
                            .seed = position + 1},
                           make, legs.at(position));
        }
        ports = {{bus().port().name, {std::shared_ptr<Bus>(), &bus()}}};
        for (const int address : firstAddresses()) {
            const LinkSettings link{address, family.info().usual.baud};
            const Identity identity = must(open(protocol, link))->identity();
            tank.cells.push_back({bus().port().name, protocol, link, identity.model, identity.serial});
        }
        must(saveScale(store, tank));
    }

    static std::vector<int> firstAddresses() { return {6, 8, 4}; }
    Scale recorded() { return must(findScale(store, "tank")); }

    [[nodiscard]] ScaleMethodSetUp withoutWeights() const
    {
        if (family.info().factoryAdjusted) {
            return {.method = ScaleMethod::Rated, .capacity = 1000};
        }
        return {.method = ScaleMethod::DataSheet, .outputs = outputs, .capacity = 1000};
    }

    void put(double kg, double x = 0.5, double y = 0.5)
    {
        rig->setState({.load = kg, .x = x, .y = y});
        clock.sleepFor(4s);
    }

    std::optional<double> total() { return ConnectedScale(recorded(), ports, allFamilies()).weigh().total; }

    double errorAt(double kg, double x = 0.5, double y = 0.5)
    {
        put(kg, x, y);
        return total().value() - kg;
    }

    // It is connected, set up and past the seals.
    std::unique_ptr<ScaleCalibrationJob> begin(const ScaleMethodSetUp& setUp,
                                               const std::optional<LoadReference>& reference = {})
    {
        const auto kind =
            setUp.method == ScaleMethod::Trim ? ScaleCalibrationJob::Kind::Trim : ScaleCalibrationJob::Kind::Calibrate;
        auto job = std::make_unique<ScaleCalibrationJob>(kind, store, allFamilies());
        job->chooseScale({"tank", ports});
        job->choose(setUp);
        job->chooseReference(reference);
        must(job->take("scale", {}));
        must(job->take("setUp", {}));
        if (job->status().next == "seal") {
            must(job->take("seal", agreed));
        }
        return job;
    }

    // Gives the doubt about it.
    QString capture(Job& job, const QString& key, double kg)
    {
        put(kg);
        must(job.take(key, {}));
        return job.status().find(key)->remark;
    }

    void captureTheRest(Job& job)
    {
        for (JobStatus now = job.status(); now.next != "write"; now = job.status()) {
            if (const QString doubt = capture(job, now.next, now.find(now.next)->load.value().kilograms);
                !doubt.isEmpty()) {
                throw std::runtime_error(doubt.toStdString());
            }
        }
    }

    ScaleCalibrationRecord calibrate(const ScaleMethodSetUp& setUp)
    {
        const std::unique_ptr<ScaleCalibrationJob> job = begin(setUp);
        captureTheRest(*job);
        must(job->take("write", agreed));
        EXPECT_TRUE(job->snapshot().record->confirmed()) << job->snapshot().record->checkText().toStdString();
        return job->snapshot().record.value();
    }

    std::unique_ptr<RenumberJob> planRenumbering(std::optional<int> start = {})
    {
        auto job = std::make_unique<RenumberJob>(store, allFamilies());
        job->chooseScale({"tank", ports});
        job->choose(start);
        must(job->take("scale", {}));
        must(job->take("setUp", {}));
        return job;
    }

    void remedy(Remedy how, qint64 key)
    {
        const auto work =
            must(Remediation::prepare({must(Journal(store).entry(key)), how, ports, &allFamilies(), store}));
        must(work->proceed(fullConsent, {}));
    }

    std::vector<JournalEntry> history() { return must(Journal(store).entries({})); }

    std::vector<int> recordedAddresses()
    {
        std::vector<int> addresses;
        std::ranges::transform(recorded().cells, std::back_inserter(addresses),
                               [](const ScaleCell& cell) { return cell.link.address; });
        return addresses;
    }

    // A load on each leg in turn must be felt by the cell that the record has there, also after a power cut.
    void expectCellsAt(const std::vector<int>& addresses)
    {
        EXPECT_EQ(recordedAddresses(), addresses);
        powerCycle();
        ConnectedScale scale(recorded(), ports, allFamilies());
        for (std::size_t position = 0; position < 3; ++position) {
            put(200, position == 1 ? 1 : 0, static_cast<double>(position) / 2);
            const ScaleReading reading = scale.weigh();
            ASSERT_TRUE(reading.total) << reading.problem.toStdString();
            EXPECT_EQ(std::ranges::max_element(reading.cells, {}, &Reading::value) - reading.cells.begin(), position);
        }
    }

    const Family& family;
    const std::vector<double> outputs{2.012, 1.985, 2.03};
    const JobControl agreed{.consent = fullConsent};
    OpenBuses ports;
};

class WholeScale : public testing::TestWithParam<std::string> {
protected:
    static QString protocol() { return QString::fromStdString(GetParam()); }
};

TEST_P(WholeScale, WithoutWeightsIsOneEntryThatOneUndoTakesBack)
{
    TankRig tank(protocol());
    const double before = tank.total().value();
    const ScaleCalibrationRecord record = tank.calibrate(tank.withoutWeights());
    tank.powerCycle();
    EXPECT_NEAR(tank.errorAt(0), 0, 0.25);
    EXPECT_NEAR(tank.errorAt(1500), 0, 0.3);
    EXPECT_NEAR(tank.errorAt(500, 1), 0, 0.3);
    EXPECT_TRUE(tank.recorded().countKnown);
    EXPECT_FALSE(tank.recorded().checkedWithWeights);
    EXPECT_TRUE(record.findings.join(' ').contains(QRegularExpression("weighs about (299.9|300.0|300.1) kg")));
    EXPECT_EQ(must(reportFor(tank.store, record.id)).sections.at(1).rows.size(), 3U);

    ASSERT_EQ(tank.history().size(), 1U);
    tank.remedy(Remedy::Undo, tank.history().front().key);
    tank.put(0);
    EXPECT_FALSE(tank.recorded().cells[0].baseline);
    EXPECT_TRUE(must(findScaleCalibration(tank.store, record.id))->undone);
    if (protocol() == "utilcell") {
        EXPECT_NEAR(tank.total().value(), 300, 0.1); // the factory's adjustment, with the dead load
    } else {
        EXPECT_FALSE(tank.recorded().countKnown);
        EXPECT_NEAR(tank.total().value(), before, 1e-3 * before);
    }
}

TEST_P(WholeScale, BySubstitutionAndThenAZeroAtAKnownContent)
{
    TankRig tank(protocol(), 0.97);
    const ScaleCalibrationRecord record =
        tank.calibrate({.method = ScaleMethod::Substitution, .weights = 400, .rounds = 2});
    EXPECT_LT(*record.accuracyPercent, 0.1);
    EXPECT_NEAR(tank.errorAt(1500), 0, 0.5);
    EXPECT_NEAR(tank.errorAt(0), 0, 0.25);

    // 30 kg of fittings have been added, and 700 kg are known to be in it.
    Scale passed = tank.recorded();
    passed.checkedWithWeights = true;
    must(saveScale(tank.store, passed));
    const auto job = tank.begin({.method = ScaleMethod::ZeroOnly, .content = 700});
    EXPECT_EQ(tank.capture(*job, "load.0", 730), "");
    must(job->take("write", tank.agreed));
    EXPECT_NEAR(tank.errorAt(30), -30, 0.4);
    EXPECT_NEAR(tank.errorAt(1530), -30, 0.5);
    EXPECT_TRUE(tank.recorded().checkedWithWeights);
    EXPECT_EQ(tank.recorded().cells[0].baseline->signal, passed.cells[0].baseline->signal);
}

TEST_P(WholeScale, ByMaterialInATankThatCannotBeEmptiedKeepsATrim)
{
    TankRig tank(protocol(), 0.98);
    tank.calibrate(tank.withoutWeights());
    EXPECT_NEAR(tank.errorAt(500, 0, 0), -10, 0.3);
    tank.calibrate({.method = ScaleMethod::Trim, .position = 0, .trimPercent = 100 / 0.98 - 100});
    EXPECT_NEAR(tank.errorAt(500, 0, 0), 0, 0.3);
    EXPECT_NEAR(tank.errorAt(500, 1), 0, 0.3);

    // The tickets say 1 % more than the rig is given.
    const auto job = tank.begin({.method = ScaleMethod::Material, .content = 303, .deliveries = {1000, -505}});
    EXPECT_EQ(tank.capture(*job, "load.0", 300), "");
    must(job->setDelivery(1, 1212));
    EXPECT_EQ(tank.capture(*job, "delivery.1", 1500), "");
    EXPECT_EQ(tank.capture(*job, "delivery.2", 1000), "");
    must(job->take("write", tank.agreed));
    EXPECT_NEAR(*job->snapshot().record->accuracyPercent, 0.5, 0.02);
    EXPECT_NEAR(tank.errorAt(0), 0, 0.3);
    EXPECT_NEAR(tank.errorAt(500, 0, 0), 5, 0.4);
    EXPECT_NEAR(tank.errorAt(500, 1), 5, 0.4);
}

// Cuts the power at messages spread over the write.
TEST_P(WholeScale, AWriteThatIsCutOffGivesNoWrongTotalAndCanBeFinishedOrUndone)
{
    const ScaleMethodSetUp heavier{.method = ScaleMethod::Material, .deliveries = {1020}};
    const auto prepare = [&](TankRig& tank) {
        tank.calibrate(tank.withoutWeights());
        auto job = tank.begin(heavier);
        tank.capture(*job, "load.0", 0);
        tank.capture(*job, "delivery.1", 1000);
        return job;
    };
    TankRig whole(protocol());
    const auto uncut = prepare(whole);
    const int messages = whole.messagesOf("bus", [&] { must(uncut->take("write", whole.agreed)); });
    int cuts = 0;
    for (const int percent : {35, 50, 65, 80}) {
        SCOPED_TRACE(percent);
        TankRig tank(protocol());
        const auto job = prepare(tank);
        tank.rig->cutPowerAt("bus", messages * percent / 100);
        const bool written = job->take("write", tank.agreed).has_value();
        tank.mend();
        tank.put(1000);
        if (!job->wasCutOff()) {
            EXPECT_NEAR(tank.total().value(), written ? 1020 : 1000, 0.5);
            EXPECT_FALSE(written && job->snapshot().record->confirmed());
            continue;
        }
        EXPECT_EQ(tank.total(), std::nullopt);
        if (++cuts % 2 == 0) {
            tank.remedy(Remedy::Undo, tank.history().front().key);
            EXPECT_NEAR(tank.errorAt(1000), 0, 0.5);
            continue;
        }
        must(job->take("write", tank.agreed)); // it looks at what is left, and shows that
        must(job->take("write", tank.agreed));
        EXPECT_TRUE(job->snapshot().record->confirmed());
        must(job->leave());
        tank.powerCycle();
        EXPECT_NEAR(tank.errorAt(1000), 20, 0.5);
        EXPECT_EQ(tank.history().size(), 2U);
    }
    EXPECT_GE(cuts, 1);
}

INSTANTIATE_TEST_SUITE_P(Families, WholeScale, testing::ValuesIn(writableProtocols()), testName);

class Renumber : public WholeScale {};

TEST_P(Renumber, AddressesFollowTheDeckAndOneUndoPutsThemBack)
{
    TankRig tank(protocol());
    tank.calibrate(tank.withoutWeights());
    auto job = tank.planRenumbering();
    EXPECT_TRUE(failsWith(job->take("write", {}), ErrorKind::NeedsConsent));
    must(job->take("write", tank.agreed));
    job.reset();
    tank.expectCellsAt({4, 6, 8});
    ASSERT_EQ(tank.history().size(), 2U);
    // A cell that replaces the first one must get its new address.
    const QJsonObject settings = tank.recorded().cells[0].baseline->backup["settings"].toObject();
    const Assignment address = tank.family.spellOut({tank.family.parameters().at("address").key, 4.0}).front();
    EXPECT_EQ(settings[address.key], 4);

    tank.remedy(Remedy::Undo, tank.history().front().key);
    tank.expectCellsAt(TankRig::firstAddresses());
    must(tank.planRenumbering(5)->take("write", tank.agreed));
    const int spacing = tank.family.info().addressSpacing;
    tank.expectCellsAt({5, 5 + spacing, 5 + 2 * spacing});
}

TEST_P(Renumber, WhereverItIsCutOffItCanBeFinishedOrUndone)
{
    TankRig whole(protocol());
    const auto uncut = whole.planRenumbering();
    const int messages = whole.messagesOf("bus", [&] { must(uncut->take("write", whole.agreed)); });
    int cuts = 0;
    for (int message = 1; message < messages; message += std::max(1, messages / 23)) {
        SCOPED_TRACE(message);
        TankRig tank(protocol());
        auto job = tank.planRenumbering();
        if (message % 3 == 0) {
            tank.rig->cutPowerAt("bus", message);
        } else {
            tank.rig->unplugAt("bus", message);
        }
        const bool done = job->take("write", tank.agreed).has_value();
        const bool cut = job->wasCutOff();
        job.reset();
        tank.mend();
        const bool undo = cut && ++cuts % 2 == 0;
        if (cut) {
            tank.remedy(undo ? Remedy::Undo : Remedy::Resume, tank.history().front().key);
        }
        tank.expectCellsAt(done || (cut && !undo) ? std::vector{4, 6, 8} : TankRig::firstAddresses());
        EXPECT_TRUE(must(Journal(tank.store).interrupted()).empty());
    }
    EXPECT_GE(cuts, 6);
}

INSTANTIATE_TEST_SUITE_P(Families, Renumber, testing::Values("mantracan", "utilcell", "scmbus", "em100"), testName);

TEST(RenumberScale, NeverMovesOntoAStrangerNorThroughAProtocolThatCannot)
{
    TankRig tank("utilcell");
    tank.add("utilcell", {.serialNumber = 900, .address = 9});
    EXPECT_THAT([&] { tank.planRenumbering(7); },
                testing::ThrowsMessage<std::runtime_error>(testing::HasSubstr("address 9")));
    must(tank.planRenumbering()->take("write", tank.agreed));
    tank.expectCellsAt({4, 6, 8});
    EXPECT_EQ(must(tank.open("utilcell", LinkSettings{9, 19'200}))->identity().serial, "900");

    TankRig can("em100-canopen");
    EXPECT_THAT([&] { can.planRenumbering(); },
                testing::ThrowsMessage<std::runtime_error>(testing::HasSubstr("this protocol")));
}

TEST(ScaleCalibration, GravityIsCorrectedOnceAndADeadLoadNeedsNoCapture)
{
    for (const QString protocol : {"mantracan", "scmbus"}) {
        TankRig tank(protocol);
        for (const int address : protocol == "scmbus" ? TankRig::firstAddresses() : std::vector<int>()) {
            tank.connect(protocol, LinkSettings{address, 9600});
            must(tank.set({{"gravity", 9'780'318.0}}));
        }
        ScaleMethodSetUp setUp = tank.withoutWeights();
        setUp.siteGravity = 9.780318; // at the equator, where 1000 kg press as 997.315 kg do under standard gravity
        setUp.deadLoad = 300 / 0.997315;
        tank.put(400);
        EXPECT_EQ(tank.calibrate(setUp).accuracyPercent, 0.1);
        tank.put(997.315);
        EXPECT_NEAR(tank.total().value(), 1000, 0.1) << protocol.toStdString();
        EXPECT_FALSE(tank.recorded().cells[0].baseline);
    }
}

TEST(ScaleCalibration, SlipsAreDoubtedAtOnceAndTheJobIsTakenUpAgain)
{
    TankRig tank("mantracan");
    auto job = tank.begin({.method = ScaleMethod::Substitution, .weights = 400, .rounds = 1});
    EXPECT_EQ(job->status().find("load.1")->state, JobStep::State::Locked);
    EXPECT_EQ(tank.capture(*job, "load.0", 0), "");
    EXPECT_TRUE(tank.capture(*job, "load.1", 0).contains("did not feel"));
    EXPECT_TRUE(tank.capture(*job, "load.1", 4).contains("does not suit"));
    tank.put(400, 1);
    must(job->take("load.1", {}));
    EXPECT_TRUE(job->status().find("load.1")->remark.startsWith("Cell 1 felt almost none"));
    EXPECT_EQ(tank.capture(*job, "load.1", 400), "");
    EXPECT_TRUE(tank.capture(*job, "load.2", 800).contains("still on"));
    EXPECT_EQ(tank.capture(*job, "load.2", 370), "");
    EXPECT_TRUE(tank.capture(*job, "load.3", 750).contains("changed by 380"));
    EXPECT_EQ(job->status().find("write")->state, JobStep::State::Locked);
    const QString id = job->id();
    must(job->leave());

    ScaleCalibrationJob again(ScaleCalibrationJob::Kind::Calibrate, tank.store, allFamilies());
    must(again.reopen(id, {}));
    again.chooseScale({"tank", tank.ports});
    must(again.take("scale", {}));
    EXPECT_EQ(again.status().next, "load.3");
    EXPECT_EQ(tank.capture(again, "load.3", 770), "");
    must(again.take("write", {}));
    EXPECT_NEAR(tank.errorAt(1500), 0, 0.1);

    tank.put(0);
    ConnectedScale cells(tank.recorded(), tank.ports, allFamilies());
    for (const CellDrift& drift : must(compareWithBaseline(cells, {}))) {
        EXPECT_EQ(drift.remark(), "");
    }
    EXPECT_TRUE(tank.capture(*tank.begin({.method = ScaleMethod::ZeroOnly}), "load.0", 500).contains("shows 500.0 kg"));
}

TEST(ScaleCalibration, ALoadThatMovesDuringTheWriteLeavesItUnconfirmedUntilItIsBack)
{
    TankRig tank("mantracan");
    const auto job = tank.begin(tank.withoutWeights());
    tank.captureTheRest(*job);
    const auto loadMeanwhile = [&](double, const QString&) { tank.put(100); };
    must(job->take("write", {.consent = fullConsent, .progress = loadMeanwhile}));
    EXPECT_EQ(job->status().progress(), "Stored, not confirmed");
    must(job->take("result", {}));
    EXPECT_FALSE(job->snapshot().record->confirmed());
    tank.put(0);
    must(job->take("result", {}));
    EXPECT_TRUE(must(findScaleCalibration(tank.store, job->snapshot().record->id))->confirmed());
}

TEST(ScaleCalibration, AReferenceInstrumentMeasuresTheAmounts)
{
    TankRig tank("mantracan", 0.98);
    // It is not zeroed, which does no harm, since only its changes count.
    const Instrument standard =
        scriptedInstrument(tank, Unit("t"), [&] { return 0.2 + tank.rig->state().load / 1000; });
    const auto job = tank.begin({.method = ScaleMethod::Material, .deliveries = {1000}}, LoadReference{standard});
    tank.capture(*job, "load.0", 0);
    EXPECT_TRUE(failsWith(job->take("delivery.1", {}), ErrorKind::BadInput, "The reference reads"));
    EXPECT_EQ(tank.capture(*job, "delivery.1", 1130), "");
    must(job->take("write", tank.agreed));
    EXPECT_NEAR(tank.errorAt(1500), 0, 0.3);
    EXPECT_TRUE(job->snapshot().record->findings.join(' ').contains("no. R-7, certificate K-42"));
}

TEST(ScaleCalibration, LoadsAreDroppedIfACellWasRescaledMeanwhile)
{
    TankRig tank("utilcell");
    auto job = tank.begin({.method = ScaleMethod::Material, .deliveries = {1000}});
    tank.capture(*job, "load.0", 0);
    const QString id = job->id();
    job.reset();
    tank.connect("utilcell", LinkSettings{8, 19'200});
    must(tank.act("zero"));
    tank.session.reset();

    ScaleCalibrationJob again(ScaleCalibrationJob::Kind::Calibrate, tank.store, allFamilies());
    must(again.reopen(id, {}));
    again.chooseScale({"tank", tank.ports});
    must(again.take("scale", {}));
    must(again.take("setUp", {}));
    EXPECT_EQ(again.status().next, "load.0");
}

TEST(ScaleCalibration, LosingACornerTrimNeedsConsentAndBadFiguresAreRefused)
{
    TankRig tank("mantracan");
    tank.calibrate(tank.withoutWeights());
    tank.calibrate({.method = ScaleMethod::Trim, .position = 1, .trimPercent = 1});
    const auto job = tank.begin(tank.withoutWeights());
    tank.captureTheRest(*job);
    EXPECT_TRUE(failsWith(job->take("write", {}), ErrorKind::NeedsConsent, "corner adjustment is lost"));

    const std::vector<std::pair<ScaleMethodSetUp, QString>> refused{
        {{.outputs = {2, 2}, .capacity = 1000}, "one figure for each"},
        {{.outputs = {2, 2, 2000}, .capacity = 1000}, "cell 3"},
        {{.outputs = {2, 2, 2}, .capacity = 1}, "could not together bear"},
        {{.method = ScaleMethod::Rated, .capacity = 1000}, "no factory adjustment"},
        {{.method = ScaleMethod::Substitution, .weights = 800, .rounds = 2}, "2400.0 kg"},
        {{.method = ScaleMethod::Material, .deliveries = {-5}}, "from 0 to its Max"}};
    for (const auto& [setUp, words] : refused) {
        job->choose(setUp);
        EXPECT_TRUE(failsWith(job->take("setUp", {}), ErrorKind::BadInput, words));
    }
}

} // namespace
} // namespace steelyard
