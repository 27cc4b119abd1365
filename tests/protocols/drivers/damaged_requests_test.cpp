// Every request that only looks at a device, with each one bit flipped and each one byte lost.

#include "core/acquisition/live_feed.h"
#include "core/changes/remedies.h"
#include "core/jobs/support/health.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

using Request = std::variant<std::string, CanFrame>;

QString requestText(const Request& request)
{
    if (const auto* const frame = std::get_if<CanFrame>(&request)) {
        return TrafficEntry{.payload = *frame}.rawText();
    }
    return QByteArray::fromStdString(std::get<std::string>(request)).toPercentEncoding(" ?,");
}

std::vector<Request> damagedVersions(const Request& request)
{
    std::vector<Request> versions;
    if (const auto* const bytes = std::get_if<std::string>(&request)) {
        for (std::size_t index = 0; index < bytes->size(); ++index) {
            versions.emplace_back(std::string(*bytes).erase(index, 1));
            for (unsigned bit = 0; bit < 8; ++bit) {
                std::string flipped = *bytes;
                flipped[index] = static_cast<char>(static_cast<unsigned char>(flipped[index]) ^ (1U << bit));
                versions.emplace_back(flipped);
            }
        }
        return versions;
    }
    // A line that has lost a character is no frame to an SLCAN adapter, so only flips arrive.
    const auto& frame = std::get<CanFrame>(request);
    for (unsigned bit = 0; bit < 11U + 8U * frame.size; ++bit) {
        CanFrame flipped = frame;
        if (bit < 11) {
            flipped.id ^= 1U << bit;
        } else {
            flipped.data.at((bit - 11) / 8) ^= 1U << ((bit - 11) % 8);
        }
        versions.emplace_back(flipped);
    }
    return versions;
}

// One device as a site may have it. In use, it has a tare and a temporary setting, where its family has such things.
class Site : public Lab {
public:
    Site(const QString& protocol, bool inUse) : family(familyNamed(protocol))
    {
        if (protocol == "mantracan") {
            add(sim::BusKind::Can, [](sim::Bridge& bridge) {
                return sim::makeDCell(bridge, {.settings = {{"MSG1EN", 1}, {"MSG1IDL", 0x181}}},
                                      {.readsRunActions = true});
            });
        } else if (protocol.startsWith("em100") && !inUse) {
            add(protocol, {.settings = {{"TN", 1}, {"ZN", 1}}}); // so that it stores a tare or zero at once
        } else {
            add(protocol);
        }
        load(5);
        if (inUse) {
            connect(protocol);
            must(act("tare"));
            temporary = protocol == "scmbus" ? Assignment{"trigger_level", 777.0} : Assignment{"FL", 2.0};
            must(set({temporary}, fullConsent, true));
            disconnect();
        }
        load(12); // within the range of a zero command
    }

    // Lets `alter` see and change every request.
    void intercept(const std::function<void(Request&)>& alter)
    {
        const auto through = [alter]<typename Message>(Message& message) {
            Request request = message;
            alter(request);
            message = std::get<Message>(request);
        };
        if (family.info().medium == Medium::Can) {
            rig->alterMessages("bus", std::function<void(CanFrame&)>(through));
        } else {
            rig->alterMessages("bus", std::function<void(std::string&)>(through));
        }
    }

    // Straight to the firmware, with no driver between.
    void sendRaw(const Request& request)
    {
        const FamilyInfo& info = family.info();
        if (!raw_) {
            raw_ = must(rig->ports().front().open());
            if (info.medium == Medium::Can) {
                must(static_cast<CanLink&>(*raw_).configure(info.usual.baud, CanMode::Normal));
            } else {
                must(static_cast<SerialLink&>(*raw_).configure({info.usual.baud, info.stopBits}));
            }
        }
        if (const auto* const frame = std::get_if<CanFrame>(&request)) {
            must(static_cast<CanLink&>(*raw_).send(*frame));
            clock.sleepFor(2ms);
            return;
        }
        // The CR ends a request that has lost its own.
        for (const QByteArray& bytes : {QByteArray::fromStdString(std::get<std::string>(request)), QByteArray("\r")}) {
            must(static_cast<SerialLink&>(*raw_).write(bytes));
            clock.sleepFor(70ms);
        }
    }

    const Family& family;
    Assignment temporary;

private:
    std::unique_ptr<Link> raw_;
};

// It gives all that the user is told.
using Activity = std::function<QString(Site&)>;

template <typename T>
QString complaintOf(const Result<T>& result)
{
    return result ? QString() : result.error().message;
}

Activity whileConnected(const Activity& work)
{
    return [work](Site& site) {
        Result<std::shared_ptr<Session>> opened = site.open(site.family.info().protocol);
        if (!opened) {
            return opened.error().message;
        }
        site.session = std::move(*opened);
        return work(site);
    };
}

Activity watching(const ParameterSpec& channel, Pace pace)
{
    return whileConnected([&channel, pace](Site& site) {
        LiveFeed feed(*site.session, channel, pace);
        site.clock.sleepFor(pace.way == Pace::Way::Poll ? 1500ms : 4s);
        QStringList told = feed.takeNotices();
        for (const Reading& reading : feed.take()) {
            told << reading.cause;
        }
        return told.join(' ');
    });
}

std::vector<Activity> activitiesOf(const Family& family)
{
    std::vector<Activity> activities{
        [](Site& site) {
            return complaintOf(scan(site.bus(), {&site.family}, {.baud = site.family.info().usual.baud}));
        },
        whileConnected([](Site& site) { return complaintOf(site.session->run(takeBackup)); }),
        whileConnected([](Site& site) { return complaintOf(checkHealth(*site.session, site.store)); }),
        watching(family.parameters().at("weight"), {})};
    for (const ParameterSpec& spec : family.parameters().all()) {
        if (isChannel(spec)) {
            activities.push_back(watching(spec, Pace::streamed()));
        }
    }
    return activities;
}

// Equal but for that key, for a latched warning, and for a tare that is back as a preset one, in whole counts.
testing::AssertionResult sameValues(const std::map<std::string, double>& now,
                                    const std::map<std::string, double>& before, const QString& except = {})
{
    for (const auto& [name, value] : now) {
        const auto old = before.find(name);
        if (name != except.toStdString() && name != "FLAG" && name != "SP" &&
            (old == before.end() || std::abs(value - old->second) > (name == "tare" ? 0.5 : 0))) {
            return testing::AssertionFailure() << name << " is " << value;
        }
    }
    return now.size() == before.size() ? testing::AssertionSuccess() : testing::AssertionFailure() << "one is gone";
}

class DamagedRequests : public testing::TestWithParam<std::string> {
protected:
    [[nodiscard]] static QString protocol() { return QString::fromStdString(GetParam()); }

    // Each distinct request, with the first activity that sends it.
    static std::vector<std::pair<Request, Activity>> collectRequests(bool inUse)
    {
        std::vector<std::pair<Request, Activity>> requests;
        Site site(protocol(), inUse);
        for (const Activity& activity : activitiesOf(site.family)) {
            site.intercept([&](Request& request) {
                if (std::ranges::none_of(requests, [&](const auto& known) { return known.first == request; })) {
                    requests.emplace_back(request, activity);
                }
            });
            activity(site);
            site.disconnect();
        }
        site.rig->alterMessages("bus", nullptr);
        return requests;
    }

    static void expectNoHarmUnnoticed(bool inUse, const Activity& activity, const Request& request,
                                      const Request& damaged)
    {
        SCOPED_TRACE((requestText(request) + " arrives as " + requestText(damaged)).toStdString());
        bool hit = false;
        Site site(protocol(), inUse);
        const sim::Truth before = site.rig->truth(0);
        site.intercept([&](Request& sent) {
            if (sent == request && !std::exchange(hit, true)) {
                sent = damaged;
            }
        });
        const QString told = activity(site);
        site.disconnect();
        site.clock.sleepFor(3s);
        ASSERT_TRUE(hit);
        sim::Truth after = site.rig->truth(0);
        if (after.stored == before.stored && after.working == before.working &&
            after.restartCount == before.restartCount) {
            return;
        }
        EXPECT_THAT((told + site.remarks.join(' ')).toStdString(), testing::HasSubstr("damaged on the line"));
        const std::vector<JournalEntry> history = must(Journal(site.store).entries({}));
        ASSERT_TRUE(!history.empty() && history.front().state == EntryState::Accident)
            << sameValues(after.working, before.working).message();
        if (!history.front().changes.empty()) {
            site.connect(protocol());
            must(planAndApply(*site.session, site.store,
                              must(remedyRequest(site.family, history.front(), Remedy::Undo)), fullConsent));
            site.disconnect();
            after = site.rig->truth(0);
        }
        // No command tells whether a DCell's stream ran before, so the user is asked to choose.
        if (told.contains("Start (STRMON) or stop (STRMOFF)")) {
            after.working["streaming"] = before.working.at("streaming");
        }
        EXPECT_TRUE(sameValues(after.stored, before.stored));
        // A temporary setting that was stored or lost is back at its stored value.
        EXPECT_TRUE(sameValues(after.working, before.working, site.temporary.key));
    }

    static void tryEveryDamage(bool inUse)
    {
        const std::vector<std::pair<Request, Activity>> requests = collectRequests(inUse);
        EXPECT_GE(requests.size(), 5U);
        auto bare = std::make_unique<Site>(protocol(), inUse);
        sim::Truth untouched = bare->rig->truth(0);
        QStringList effective;
        for (const auto& [request, activity] : requests) {
            for (const Request& damaged : damagedVersions(request)) {
                bare->sendRaw(damaged);
                if (bare->rig->truth(0) != untouched) {
                    effective << requestText(request) + " > " + requestText(damaged);
                    expectNoHarmUnnoticed(inUse, activity, request, damaged);
                    bare = std::make_unique<Site>(protocol(), inUse);
                    untouched = bare->rig->truth(0);
                }
            }
        }
        RecordProperty("requests", static_cast<int>(requests.size()));
        RecordProperty("damage_with_an_effect", effective.join("; ").toStdString());
    }
};

class DamagedRequestsInUse : public DamagedRequests {};

} // namespace

TEST_P(DamagedRequests, DoNoHarmOrAreNoticedAndUndone)
{
    tryEveryDamage(false);
}

TEST_P(DamagedRequestsInUse, KeepTheTareAndStoreNothingTemporary)
{
    tryEveryDamage(true);
}

INSTANTIATE_TEST_SUITE_P(Every, DamagedRequests, testing::ValuesIn(allProtocols()), testName);
INSTANTIATE_TEST_SUITE_P(Every, DamagedRequestsInUse, testing::Values("scmbus", "em100", "em100-canopen"), testName);

} // namespace steelyard
