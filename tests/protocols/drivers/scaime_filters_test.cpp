// A Scaime cell never runs a half-written filter, whichever way a new one is written.

#include "core/changes/remedies.h"
#include "core/changes/restore.h"
#include "core/device/device_filters.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

class FilteredCell : public Lab {
public:
    FilteredCell()
    {
        add("scmbus", {.settings = {{"bandstop", 1}}}, {.deadLoad = 200});
        connect("scmbus");
        allow({});
    }

    // As `filter --apply` makes it. From now on the cell may run it.
    std::vector<Assignment> design(double order, double cutoff, double centre)
    {
        std::vector<Assignment> settings = must(session->family().filters()->design({{"kind", 0},
                                                                                     {"order", order},
                                                                                     {"cutoff", cutoff},
                                                                                     {"bandstop", 1},
                                                                                     {"centre", centre},
                                                                                     {"width", 5},
                                                                                     {"sample_rate", 100}}))
                                               .settings;
        allow(settings);
        return settings;
    }

    void remedy(Remedy remedy)
    {
        const DeviceRecord device = must(recordOf(store, *session));
        const JournalEntry entry = must(entryToRemedy(store, device.key, remedy)).value();
        must(planAndApply(*session, store, must(remedyRequest(session->family(), entry, remedy)), fullConsent));
    }

    void expectOnlyWholeFiltersHaveRun()
    {
        clock.sleepFor(5s);
        const sim::Truth truth = rig->truth(0);
        for (const std::vector<sim::FilterRun>& runs : {truth.lowpassRuns, truth.bandstopRuns}) {
            for (const sim::FilterRun& run : runs) {
                EXPECT_THAT(whole_, testing::Contains(run.coefficients));
            }
        }
        EXPECT_NE(truth.working.at("lowpass_order"), 0);
        EXPECT_EQ(truth.working.at("bandstop"), 1);
        EXPECT_NEAR(number("weight"), 100'000, 15);
    }

private:
    void allow(const std::vector<Assignment>& settings)
    {
        std::map<std::string, double> values = rig->truth(0).stored;
        for (const auto& [key, value] : settings) {
            values[key.toStdString()] = numberOf(value);
        }
        const auto floats = [&](const std::vector<std::string>& keys) {
            std::vector<float> coefficients(keys.size());
            std::ranges::transform(keys, coefficients.begin(), [&](const auto& key) { return values.at(key); });
            return coefficients;
        };
        whole_.push_back(floats({"lowpass_inv_a", "lowpass_b", "lowpass_c", "lowpass_d", "lowpass_e"}));
        whole_.back().resize(static_cast<std::size_t>(values.at("lowpass_order")) + 1);
        whole_.push_back(floats({"bandstop_x", "bandstop_y", "bandstop_z"}));
    }

    std::vector<std::vector<float>> whole_;
};

} // namespace

TEST(ScaimeFilters, SetUndoAndRestore)
{
    FilteredCell cell;
    const Backup factory = must(cell.session->run(takeBackup));
    const std::map<std::string, double> before = cell.rig->truth(0).stored;
    must(cell.set(cell.design(4, 5, 20)));
    must(cell.set(cell.design(4, 8, 30))); // the order stays
    must(cell.set(cell.design(2, 3, 15)));
    cell.remedy(Remedy::Undo);
    cell.expectOnlyWholeFiltersHaveRun();
    EXPECT_EQ(cell.rig->truth(0).stored.at("lowpass_order"), 4);
    must(planAndApply(*cell.session, cell.store, must(compareWithDevice(*cell.session, factory)).request(),
                      fullConsent));
    cell.expectOnlyWholeFiltersHaveRun();
    EXPECT_EQ(cell.rig->truth(0).stored, before);
    EXPECT_EQ(cell.rig->truth(0).lowpassRuns.size(), 4U);
}

TEST(ScaimeFilters, ATrialInRamIsTakenBackOrKeptWhole)
{
    for (const std::string end : {"undone", "put back by a store", "put back by an action", "kept"}) {
        SCOPED_TRACE(end);
        FilteredCell cell;
        const double factoryCoefficient = cell.rig->truth(0).stored.at("lowpass_b");
        must(cell.set(cell.design(4, 5, 20), fullConsent, true));
        const std::vector<Assignment> trial = cell.design(4, 4, 30);
        must(cell.set(trial, fullConsent, true));
        if (end == "undone") {
            for (const JournalEntry& entry : must(Journal(cell.store).entries({}))) {
                must(planAndApply(*cell.session, cell.store,
                                  must(remedyRequest(cell.session->family(), entry, Remedy::Undo)), fullConsent));
            }
        } else if (end == "put back by an action") {
            must(cell.act("store"));
        } else {
            must(cell.set(end == "kept" ? trial : std::vector<Assignment>{{"debounce_time", 5.0}}));
        }
        cell.expectOnlyWholeFiltersHaveRun();
        EXPECT_EQ(cell.rig->truth(0).working.at("lowpass_b") != factoryCoefficient, end == "kept");
        EXPECT_EQ(cell.rig->truth(0).stored.at("lowpass_b") != factoryCoefficient, end == "kept");
    }
}

TEST(ScaimeFilters, ACutIsResumedOrUndoneWithoutAMixture)
{
    const auto planned = [](FilteredCell& cell) {
        must(cell.set({{"debounce_time", 5.0}})); // which takes the day's backup
        return must(planOn(*cell.session, cell.store, {.purpose = "filter", .assignments = cell.design(3, 4, 30)}));
    };
    FilteredCell whole;
    const Plan wholePlan = planned(whole);
    const std::map<std::string, double> before = whole.rig->truth(0).stored;
    const int messages =
        whole.messagesOf("bus", [&] { must(applyOn(*whole.session, whole.store, wholePlan, fullConsent)); });
    // A write and its readings are three messages or more, so there is a cut between any two writes.
    for (int cut = 0; cut < 2 * messages; cut += 5) {
        SCOPED_TRACE(cut);
        FilteredCell cell;
        const Plan plan = planned(cell);
        cell.rig->unplugAt("bus", cut / 2 + 1);
        EXPECT_FALSE(applyOn(*cell.session, cell.store, plan, fullConsent));
        cell.mend();
        if (!must(cutOffChanges(cell.store)).empty()) {
            cell.remedy(cut % 2 == 0 ? Remedy::Undo : Remedy::Resume);
            EXPECT_EQ(cell.rig->truth(0).stored, cut % 2 == 0 ? before : whole.rig->truth(0).stored);
        }
        cell.expectOnlyWholeFiltersHaveRun();
    }
}

} // namespace steelyard
