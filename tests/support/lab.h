#pragma once

#include "core/changes/apply.h"
#include "core/changes/stored_driver_journal.h"
#include "core/discovery/scan.h"
#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/rig.h"
#include "tests/support/expect.h"
#include "tests/support/family_fixtures.h"

#include <QTemporaryDir>

namespace steelyard {

inline constexpr Consent fullConsent{true, true};

// Every protocol, and those whose devices can be written.
std::vector<std::string> allProtocols();
std::vector<std::string> writableProtocols();
const Family& familyNamed(const QString& protocol);
// A protocol as a test's name.
std::string testName(const testing::TestParamInfo<std::string>& protocol);

QString samplePath(const QString& name);
// A store as that version of the format left it.
Store storeFromSample(const QTemporaryDir& folder, int version);

// Drivers against a simulated rig, on virtual time.
class Lab {
public:
    // A rig of the catalogue, or an empty one.
    explicit Lab(const QString& rigName = {});

    // Makes the bus on first use. Gives the device's index.
    int add(const QString& protocol, const sim::FirmwareSetup& setup = {}, const sim::CellModel& model = {},
            const QString& bus = "bus");
    int add(sim::BusKind kind, const sim::FirmwareMaker& make, const sim::CellModel& model = {},
            const QString& bus = "bus");

    Bus& bus(const QString& name = "bus");
    Result<std::shared_ptr<Session>> open(const QString& protocol, std::optional<LinkSettings> link = {},
                                          const QString& busName = "bus");
    // Makes it the device that the following helpers use.
    void connect(const QString& protocol, std::optional<LinkSettings> link = {}, const QString& busName = "bus");
    // Returns once the driver has let go of the device.
    void disconnect();

    Result<Value> read(const QString& key);
    double number(const QString& key) { return numberOf(must(read(key))); }
    Result<Reading> weigh();
    Result<Applied> set(const std::vector<Assignment>& assignments, Consent consent = fullConsent,
                        bool temporary = false);
    Result<Applied> act(const QString& key, std::optional<double> argument = {}, Consent consent = fullConsent);

    void load(double kg, Duration settle = 3s);
    void powerCycle();
    // Plugs the adapter in and switches the power on, where they are not.
    void mend();
    // The messages that the host sends on that bus during `work`.
    int messagesOf(const QString& busName, const std::function<void()>& work);
    void fault(const QString& key, bool on = true) { must(rig->setFault(key, on)); }

    Clock clock{Clock::Kind::Virtual};
    TrafficLog traffic;
    QTemporaryDir folder;
    Store store = must(Store::open(folder.path()));
    QStringList remarks; // what the drivers have told the user
    QStringList reportedAccidents;
    StoredDriverJournal driverJournal{store, [this](const QString& message) { remarks << message; },
                                      [this](const QString& message) { reportedAccidents << message; }};
    std::unique_ptr<sim::Rig> rig;
    std::map<QString, std::unique_ptr<Bus>> buses;
    std::shared_ptr<Session> session;
};

// The bench's device of one protocol, with what the simulator alone knows about it.
class BenchTest : public testing::TestWithParam<std::string>, public Lab {
protected:
    BenchTest() : Lab("bench") {}

    [[nodiscard]] static QString protocol() { return QString::fromStdString(GetParam()); }
    [[nodiscard]] static const FamilyFixture& fixture() { return fixtureOf(protocol()); }
    void connectBench() { connect(protocol(), {}, protocol()); }
    sim::Truth truth() { return rig->truth(static_cast<int>(rig->busNames().indexOf(protocol()))); }
    // What the device shows for that load at its factory settings, from the bench's hidden figures.
    [[nodiscard]] static double factoryReading(double kg);
    // A metrological setting that is stored, and a value that it does not have.
    [[nodiscard]] static Assignment someSetting();
};

} // namespace steelyard
