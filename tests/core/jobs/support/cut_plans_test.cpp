#include "core/changes/backup.h"
#include "core/changes/remedies.h"
#include "tests/support/lab.h"

#include <ranges>
#include <span>

namespace steelyard {

namespace {

enum class PlanKind { Settings, Link, Measurement, Wipe };
using CutCase = std::tuple<std::string, PlanKind>;

// A device that is no longer at its factory settings, and one plan for it.
class CutLab : public Lab {
public:
    explicit CutLab(const CutCase& which)
        : protocol_(QString::fromStdString(std::get<0>(which))), kind_(std::get<1>(which)),
          family_(familyNamed(protocol_))
    {
        // CANopen cannot give a wiped module its place back.
        home = family_.info().setupProtocol ? family_.info().usual : LinkSettings{7, family_.info().rates.at(1)};
        const FamilyFixture::Writes& writes = fixtureOf(protocol_).writes.value();
        add(protocol_, {.serialNumber = 4711, .address = home.address, .baud = home.baud, .settings = writes.preset},
            {.deadLoad = 10, .noiseDensity = 0});
        connect(protocol_, home);
        if (!writes.written.empty()) {
            must(set(writes.written));
        }
        const DeviceRecord device = must(recordOf(store, *session));
        must(session->run([&](Connection& connection) {
            return backUpBeforeChange(connection, store, device, BackupNeed::OnceADay);
        }));
        plan = must(planOn(*session, store, request()));
    }

    [[nodiscard]] ChangeRequest request() const
    {
        const FamilyFixture::Writes& writes = fixtureOf(protocol_).writes.value();
        const bool extended = family_.info().highestExtendedAddress > 0;
        switch (kind_) {
        case PlanKind::Settings: return {.assignments = writes.several};
        case PlanKind::Link:
            return {.assignments =
                        family_.settingsFor({extended ? 0x12'0021 : 21, family_.info().rates.at(2), extended})};
        case PlanKind::Measurement: return {.action = ActionCall{writes.measurement}};
        case PlanKind::Wipe: break;
        }
        return {.action = ActionCall{std::ranges::find_if(family_.parameters().all(), [](const ParameterSpec& spec) {
                                         return spec.is(Trait::Wipes);
                                     })->key}};
    }

    // Without counters, which no undo brings back.
    std::map<std::string, double> stored()
    {
        std::map<std::string, double> settings = rig->truth(0).stored;
        std::erase_if(settings, [](const auto& each) {
            return QStringList{"CE", "TAC", "FLAG", "legal_counter", "legal_crc"}.contains(each.first.c_str());
        });
        return settings;
    }

    // As a new process would, which knows only where the device was.
    bool remedy(Remedy remedy)
    {
        disconnect();
        mend();
        session = must(reachForRemedy(bus(), family_, store, home));
        const std::vector<CutOffChange> open = must(cutOffChanges(store));
        if (open.empty()) {
            return false;
        }
        EXPECT_EQ(must(entryToRemedy(store, must(recordOf(store, *session)).key, remedy)).value().key,
                  open.at(0).entry.key);
        must(planAndApply(*session, store, must(remedyRequest(family_, open.at(0).entry, remedy)), fullConsent));
        EXPECT_TRUE(must(cutOffChanges(store)).empty());
        return true;
    }

    // Nothing may be left that only RAM holds, or that only a restart would bring into effect.
    void expectAt(const LinkSettings& link, const std::map<std::string, double>& settings)
    {
        EXPECT_EQ(stored(), settings);
        EXPECT_EQ(session->link(), link);
        const std::vector<Change> changes = plan.changes;
        std::vector<Value> shown;
        std::ranges::transform(changes | std::views::take(3), std::back_inserter(shown),
                               [&](const Change& change) { return must(read(change.key)); });
        disconnect();
        powerCycle();
        connect(protocol_, link);
        for (std::size_t index = 0; index < shown.size(); ++index) {
            EXPECT_EQ(must(read(changes[index].key)), shown[index]) << changes[index].key.toStdString();
        }
    }

    LinkSettings home;
    Plan plan;

private:
    QString protocol_;
    PlanKind kind_;
    const Family& family_;
};

// A question is asked twice in a row, and a cut anywhere in a run of questions finds the device in the same state. So
// of such a run, only the first message and a few others are worth a cut. Messages count from 1.
template <typename Message>
std::vector<int> worthCutting(const std::vector<Message>& log, int messages)
{
    const std::span<const Message> sent = std::span(log).last(static_cast<std::size_t>(messages));
    const auto isQuestion = [&](std::size_t index) {
        return (index > 0 && sent[index] == sent[index - 1]) ||
               (index + 1 < sent.size() && sent[index] == sent[index + 1]);
    };
    std::vector<int> chosen;
    for (std::size_t index = 0; index < sent.size(); ++index) {
        if (index % 17 == 0 || !isQuestion(index) || !isQuestion(index - 1)) {
            chosen.push_back(static_cast<int>(index) + 1);
        }
    }
    return chosen;
}

std::vector<int> worthCutting(const CutLab& lab, int messages)
{
    return lab.session->family().info().medium == Medium::Can ? worthCutting(lab.rig->sentFrames("bus"), messages)
                                                              : worthCutting(lab.rig->sentBytes("bus"), messages);
}

class CutPlans : public testing::TestWithParam<CutCase> {};

std::vector<CutCase> cutCases()
{
    std::vector<CutCase> cases;
    for (const std::string& protocol : writableProtocols()) {
        for (const PlanKind kind : {PlanKind::Settings, PlanKind::Link, PlanKind::Measurement, PlanKind::Wipe}) {
            if (CutCase(protocol, kind) != CutCase("mantracan", PlanKind::Wipe) &&
                CutCase(protocol, kind) != CutCase("em100-canopen", PlanKind::Link)) {
                cases.emplace_back(protocol, kind);
            }
        }
    }
    return cases;
}

std::string cutCaseName(const testing::TestParamInfo<CutCase>& which)
{
    return testName({std::get<0>(which.param), 0}) + std::array{"_settings", "_link", "_measurement", "_wipe"}.at(
                                                         static_cast<std::size_t>(std::get<1>(which.param)));
}

} // namespace

TEST_P(CutPlans, AtEveryMessageEndWhollyNewOrWhollyOld)
{
    const PlanKind kind = std::get<1>(GetParam());
    CutLab whole(GetParam());
    const auto old = whole.stored();
    const int messages =
        whole.messagesOf("bus", [&] { must(applyOn(*whole.session, whole.store, whole.plan, fullConsent)); });
    const auto fresh = whole.stored();
    ASSERT_NE(old, fresh);
    int remedied = 0;
    for (const int message : worthCutting(whole, messages)) {
        for (int variant = 0; variant < 4; ++variant) {
            // A wipe is mostly a long run of reads, so those take the variants in turn.
            if (messages > 150 && variant != message % 4) {
                continue;
            }
            const Remedy remedy = variant % 2 == 0 ? Remedy::Resume : Remedy::Undo;
            SCOPED_TRACE(QString("message %1 of %2, %3, %4")
                             .arg(message)
                             .arg(messages)
                             .arg(variant < 2 ? "unplugged" : "power cut", variant % 2 == 0 ? "resumed" : "undone")
                             .toStdString());
            CutLab lab(GetParam());
            variant < 2 ? lab.rig->unplugAt("bus", message) : lab.rig->cutPowerAt("bus", message);
            const bool applied = applyOn(*lab.session, lab.store, lab.plan, fullConsent).has_value();
            const bool wasCut = lab.remedy(remedy);
            remedied += wasCut ? 1 : 0;
            bool isNew = applied || (wasCut && remedy == Remedy::Resume);
            if (kind == PlanKind::Measurement && wasCut && isNew) {
                isNew = lab.stored() != old; // a measurement is not repeated
            }
            lab.expectAt(isNew ? whole.session->link() : lab.home, isNew ? fresh : old);
            ASSERT_FALSE(HasFailure());
        }
    }
    EXPECT_GT(remedied, 4);
}

INSTANTIATE_TEST_SUITE_P(Every, CutPlans, testing::ValuesIn(cutCases()), cutCaseName);

TEST(CutRemedies, CanThemselvesBeCutAndRemedied)
{
    for (const std::string& protocol : writableProtocols()) {
        const CutCase which(protocol, PlanKind::Settings);
        CutLab whole(which);
        const auto old = whole.stored();
        const int messages =
            whole.messagesOf("bus", [&] { must(applyOn(*whole.session, whole.store, whole.plan, fullConsent)); });
        for (int message = 1; message <= messages; message += 2 + 4 * (messages / 60)) {
            SCOPED_TRACE(protocol + " message " + std::to_string(message));
            CutLab lab(which);
            lab.rig->unplugAt("bus", messages - 2);
            ASSERT_FALSE(applyOn(*lab.session, lab.store, lab.plan, fullConsent));
            lab.mend();
            const Plan undo = must(planOn(
                *lab.session, lab.store,
                must(remedyRequest(lab.session->family(), must(cutOffChanges(lab.store)).at(0).entry, Remedy::Undo))));
            lab.rig->unplugAt("bus", message);
            if (applyOn(*lab.session, lab.store, undo, fullConsent)) {
                break;
            }
            const bool resume = message % 4 == 1;
            ASSERT_TRUE(lab.remedy(resume ? Remedy::Resume : Remedy::Undo));
            lab.expectAt(lab.home, resume ? whole.stored() : old);
        }
    }
}

} // namespace steelyard
