#include "core/changes/journal.h"
#include "core/jobs/support/bus_rate_job.h"
#include "core/jobs/support/numbering_job.h"
#include "core/jobs/support/recovery_job.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {
namespace {

std::shared_ptr<Bus> lentBus(Bus& bus)
{
    return {std::shared_ptr<Bus>(), &bus};
}

TEST(NumberingJob, SlipsAreNamedAndAWrongCellIsExchanged)
{
    Lab lab("lost");
    NumberingJob job(allFamilies(), lab.store);
    job.choose({"sim:lost/new-cells", "utilcell"}, lentBus(lab.bus("new-cells")));
    EXPECT_TRUE(failedWith(job.take("setUp", {}), ErrorKind::NeedsConsent));
    must(job.take("setUp", {.consent = fullConsent}));
    const auto give = [&](const QString& step, const QString& serial) {
        job.nameCell(serial);
        return job.take(step, {});
    };
    // Of no. 7001, 7002 and 7003.
    const auto addresses = [&] {
        return std::vector{lab.rig->truth(0).stored.at("ADR"), lab.rig->truth(1).stored.at("ADR"),
                           lab.rig->truth(2).stored.at("ADR")};
    };
    must(give("cell.0", "7001"));
    EXPECT_TRUE(failsWith(give("cell.1", "7001"), ErrorKind::BadInput, "already has address 1"));
    EXPECT_TRUE(failsWith(give("cell.1", "70O2"), ErrorKind::BadInput, "digits"));
    must(give("cell.1", "7002"));
    must(give("cell.0", "7002"));
    EXPECT_THAT(addresses(), testing::ElementsAre(2, 1, 0));
    EXPECT_TRUE(failsWith(give("cell.0", "7033"), ErrorKind::NoReply, "7033"));
    EXPECT_THAT(addresses(), testing::ElementsAre(2, 1, 0));
    must(give("cell.0", "7003"));
    EXPECT_THAT(addresses(), testing::ElementsAre(2, 3, 1));
    EXPECT_EQ(job.snapshot().numbered.back().identity.serial, "7002");
    EXPECT_EQ(job.snapshot().nextAddress, 4);
    must(job.take("finish", {}));
    const std::vector<JournalEntry> history = must(Journal(lab.store).entries({}));
    ASSERT_EQ(history.size(), 1);
    EXPECT_EQ(history.front().state, EntryState::Done);
}

TEST(RecoveryJob, AFamilyOnTheWrongKindOfPortIsRefusedAtTheFirstStep)
{
    Lab lab("bench");
    RecoveryJob job(allFamilies(), lab.store);
    job.choose({.lost = {"sim:bench/utilcell", "mantracan"}, .bus = lentBus(lab.bus("utilcell"))});
    EXPECT_TRUE(failsWith(job.take("setUp", {}), ErrorKind::BadInput, "needs a CAN adapter"));
}

TEST(RecoveryJob, ADeviceThatWorksIsNotTakenForTheLostOneAndAScanCanBeStopped)
{
    Lab lab("bench");
    const Family& family = familyNamed("utilcell");
    RecoveryJob job(allFamilies(), lab.store);
    job.choose({.lost = {"sim:bench/utilcell", "utilcell"},
                .bus = lentBus(lab.bus("utilcell")),
                .working = {{&family, family.info().usual}}});
    must(job.take("setUp", {}));
    std::stop_source stop;
    stop.request_stop();
    EXPECT_TRUE(failedWith(job.take("try.0", {.capture = {stop.get_token()}}), ErrorKind::Cancelled));
    EXPECT_EQ(job.status().next, "try.0");
    must(job.take("try.0", {}));
    EXPECT_TRUE(job.snapshot().found.empty());
    EXPECT_EQ(job.status().next, "try.1");
}

TEST(BusRateJob, NoDeviceIsMovedIfOneFallsSilentAfterThePreview)
{
    Lab lab("platform");
    BusRateJob job(allFamilies(), lab.store);
    job.choose({.bus = lentBus(lab.bus("cells"))});
    must(job.take("setUp", {}));
    job.chooseRate(125'000);
    must(job.take("rate", {}));
    must(lab.rig->setCellFault(2, "silent", true));
    EXPECT_TRUE(failsWith(job.take("write", {.consent = fullConsent}), ErrorKind::NoReply, "No device has been moved"));
    EXPECT_TRUE(lab.open("mantracan", LinkSettings{10, 500'000}, "cells"));
    must(lab.rig->setCellFault(2, "silent", false));
    lab.clock.sleepFor(5s);
    must(job.take("write", {.consent = fullConsent}));
    EXPECT_TRUE(lab.open("mantracan", LinkSettings{16, 125'000}, "cells"));
}

TEST(BusRateJob, AConnectedDeviceThatTheScanMissesIsMovedToo)
{
    Lab lab;
    lab.add("utilcell");
    lab.add("scmbus", {.address = 7});
    const Family& missed = familyNamed("scmbus");
    const Families scanned{&familyNamed("utilcell")};
    BusRateJob job(scanned, lab.store);
    job.choose({.bus = lentBus(lab.bus()), .connected = {{&missed, {7, missed.info().usual.baud}}}});
    must(job.take("setUp", {}));
    job.chooseRate(38'400);
    must(job.take("rate", {}));
    EXPECT_TRUE(failedWith(job.take("write", {}), ErrorKind::NeedsConsent));
    must(job.take("write", {.consent = fullConsent}));
    EXPECT_TRUE(lab.open("scmbus", LinkSettings{7, 38'400}));
    EXPECT_TRUE(lab.open("utilcell", LinkSettings{1, 38'400}));
}

} // namespace
} // namespace steelyard
