#include "core/jobs/scale/scale_records.h"
#include "core/jobs/support/bundle_gathering.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

QString bundleFindingsText(const SupportBundle& bundle)
{
    QStringList lines;
    for (const Finding& finding : bundle.allFindings()) {
        lines << severityName(finding.severity) + ' ' + finding.message;
    }
    return lines.join('\n');
}

SupportBundle savedAndLoaded(const Lab& lab, const SupportBundle& bundle)
{
    const QString path = lab.folder.filePath("bundle.json");
    must(saveBundle(path, bundle));
    return must(loadBundle(path, allFamilies()));
}

class BusyBusBundle : public testing::TestWithParam<std::string> {};

} // namespace

TEST(Bundles, OfAFreeBusHoldEveryDeviceWithItsSettingsAndHistory)
{
    Lab lab("mixed");
    lab.connect("utilcell", LinkSettings{25, 19'200}, "rs485");
    must(lab.set({{"FIL", 2.0}}));
    lab.disconnect();
    const SupportBundle bundle = savedAndLoaded(lab, must(gatherBundle(lab.bus("rs485"), {lab.store, lab.traffic},
                                                                       {.families = allFamilies(), .baud = 19'200})));
    ASSERT_EQ(bundle.devices.size(), 3U);
    const BundledDevice& changed = bundle.devices.back();
    EXPECT_EQ(*changed.backup.value().find("FIL"), Value(2.0));
    ASSERT_EQ(changed.history.size(), 1U);
    EXPECT_EQ(changed.history.front().changes, QStringList{"FIL  4 → 2"});
    EXPECT_TRUE(bundle.devices.front().history.empty());
    EXPECT_TRUE(bundle.describe().contains("simulated"));
    EXPECT_TRUE(bundle.traffic.join(' ').contains("VAL02"));
    EXPECT_TRUE(failsWith(loadBackup(lab.folder.filePath("bundle.json"), allFamilies()), ErrorKind::BadInput, "whole"));
}

TEST(Bundles, OfAScaleNameASilentCellAndGiveItsEarlierSettings)
{
    Lab lab("mixed");
    lab.connect("utilcell", LinkSettings{2, 19'200}, "rs485");
    const std::optional<QString> serial = lab.session->identity().serial;
    must(lab.set({{"ADR", 9.0}}));
    lab.disconnect();
    const QString port = lab.bus("rs485").port().name;
    const Scale scale{.id = "s",
                      .name = "Yard",
                      .tolerances = {.ranges = {{3000, 1}}},
                      .cells = {{port, "utilcell", {1, 19'200}}, {port, "utilcell", {2, 19'200}, "740D", serial}}};
    const OpenBuses buses{{port, std::shared_ptr<Bus>(&lab.bus("rs485"), [](Bus*) {})}};
    const SupportBundle bundle =
        savedAndLoaded(lab, must(gatherBundle(scale, buses, {lab.store, lab.traffic}, {.families = allFamilies()})));
    EXPECT_EQ(bundle.scale.value().name, "Yard");
    ASSERT_EQ(bundle.devices.size(), 2U);
    EXPECT_TRUE(bundleFindingsText(bundle).startsWith("error Cell 2")) << bundleFindingsText(bundle).toStdString();
    EXPECT_TRUE(bundleFindingsText(bundle).contains("earlier backup"));
    EXPECT_EQ(bundle.devices.back().history.at(0).changes, QStringList{"ADR  2 → 9"});
}

TEST(Bundles, OfAScaleThatIsNotHeardAtAllHaveAnError)
{
    Lab lab("mixed");
    const QString port = lab.bus("rs485").port().name;
    const Scale scale{
        .id = "s", .name = "Yard", .tolerances = {.ranges = {{3000, 1}}}, .cells = {{port, "utilcell", {1, 19'200}}}};
    const OpenBuses buses{{port, std::shared_ptr<Bus>(&lab.bus("rs485"), [](Bus*) {})}};
    const SupportBundle bundle = must(gatherBundle(scale, buses, {lab.store, lab.traffic},
                                                   {.families = allFamilies(), .listening = 1s, .listenOnly = true}));
    EXPECT_TRUE(bundleFindingsText(bundle).startsWith("error No device")) << bundleFindingsText(bundle).toStdString();
    EXPECT_TRUE(bundleFindingsText(bundle).contains("Max 3000 kg"));
    EXPECT_EQ(bundle.traffic, QStringList());
}

TEST(Bundles, OfTwoDevicesAtOneAddressSayOnlyThat)
{
    Lab lab("lost");
    const SupportBundle bundle =
        must(gatherBundle(lab.bus("twins"), {lab.store, lab.traffic}, {.families = allFamilies(), .baud = 19'200}));
    EXPECT_TRUE(bundleFindingsText(bundle).contains("share address 5")) << bundleFindingsText(bundle).toStdString();
    EXPECT_FALSE(bundleFindingsText(bundle).contains("silent"));
}

TEST_P(BusyBusBundle, HoldsACaptureAndNamesThePlantedFault)
{
    const QString name = QString::fromStdString(GetParam());
    Lab lab("plc");
    lab.fault("no-answer");
    const SupportBundle bundle = savedAndLoaded(
        lab, must(gatherBundle(lab.bus(name), {lab.store, lab.traffic}, {.families = allFamilies(), .listening = 6s})));
    const QString findings = bundleFindingsText(bundle);
    EXPECT_TRUE(findings.contains("Another master")) << findings.toStdString();
    EXPECT_TRUE(findings.contains("does not answer")) << findings.toStdString();
    EXPECT_EQ(bundle.devices.size(), 2U) << findings.toStdString();
    EXPECT_GT(bundle.traffic.size(), 50);
    std::uint64_t cursor = 0;
    EXPECT_EQ(std::ranges::count(lab.traffic.takeNew(cursor), TrafficEntry::Direction::Sent, &TrafficEntry::direction),
              0);
}

TEST(Bundles, OfAScaleWhoseRateHasChangedDoNotDisturbItsMaster)
{
    Lab lab("plc");
    const QString port = lab.bus("mantracan").port().name;
    const Scale scale{
        .id = "s", .name = "Yard", .tolerances = {.ranges = {{3000, 1}}}, .cells = {{port, "mantracan", {10, 20'000}}}};
    const OpenBuses buses{{port, std::shared_ptr<Bus>(&lab.bus("mantracan"), [](Bus*) {})}};
    const SupportBundle bundle =
        must(gatherBundle(scale, buses, {lab.store, lab.traffic}, {.families = allFamilies(), .listening = 4s}));
    EXPECT_TRUE(bundleFindingsText(bundle).contains("last weight")) << bundleFindingsText(bundle).toStdString();
    std::uint64_t cursor = 0;
    EXPECT_EQ(std::ranges::count(lab.traffic.takeNew(cursor), TrafficEntry::Direction::Sent, &TrafficEntry::direction),
              0);
}

INSTANTIATE_TEST_SUITE_P(Every, BusyBusBundle, testing::ValuesIn(allProtocols()), testName);

TEST(Bundles, OfVersion2Open)
{
    const SupportBundle bundle = must(loadBundle(samplePath("support-v2.json"), allFamilies()));
    EXPECT_EQ(bundle.scale.value().name, "Silo");
    EXPECT_EQ(bundle.visits.size(), 1U);
    ASSERT_EQ(bundle.devices.size(), bundle.scale->cells.size());
    EXPECT_TRUE(bundle.devices.front().backup.has_value());
    EXPECT_EQ(bundle.devices.front().history.at(0).changes, QStringList{"FL  3 → 5"});
    EXPECT_FALSE(bundle.traffic.isEmpty());
}

} // namespace steelyard
