#include "tests/support/lab.h"

#include "core/tables/text_decoding.h"

#include "protocols/registry/families.h"
#include "protocols/simulator/catalogue.h"

namespace steelyard {

std::vector<std::string> writableProtocols()
{
    std::vector<std::string> protocols = allProtocols();
    std::erase_if(protocols, [](const std::string& name) { return !fixtureOf(QString::fromStdString(name)).writes; });
    return protocols;
}

std::vector<std::string> allProtocols()
{
    std::vector<std::string> protocols;
    for (const Family* family : allFamilies()) {
        protocols.push_back(family->info().protocol.toStdString());
    }
    return protocols;
}

const Family& familyNamed(const QString& protocol)
{
    return *must(findFamily(allFamilies(), protocol));
}

std::string testName(const testing::TestParamInfo<std::string>& protocol)
{
    return QString::fromStdString(protocol.param).replace('-', '_').toStdString();
}

QString samplePath(const QString& name)
{
    return STEELYARD_SOURCE_DIR "/tests/core/samples/" + name;
}

Store storeFromSample(const QTemporaryDir& folder, int version)
{
    const QString statements = must(readLimitedFile(samplePath(QString("store-v%1.sql").arg(version)), 1'000'000));
    {
        Sql sql(folder.filePath("steelyard.db"));
        for (const QString& statement : statements.split(";\n", Qt::SkipEmptyParts)) {
            must(sql.run(statement));
        }
    }
    return must(Store::open(folder.path()));
}

Lab::Lab(const QString& rigName)
    : rig(rigName.isEmpty() ? std::make_unique<sim::Rig>("lab", 1000, clock) : must(sim::makeRig(rigName, clock)))
{}

int Lab::add(sim::BusKind kind, const sim::FirmwareMaker& make, const sim::CellModel& model, const QString& bus)
{
    if (!rig->busNames().contains(bus)) {
        rig->addBus(bus, bus, kind);
    }
    return rig->addDevice({bus}, model, make);
}

int Lab::add(const QString& protocol, const sim::FirmwareSetup& setup, const sim::CellModel& model, const QString& bus)
{
    const FamilyFixture& fixture = fixtureOf(protocol);
    return add(
        fixture.bus, [&fixture, setup](sim::Bridge& bridge) { return fixture.firmware(bridge, setup); }, model, bus);
}

Bus& Lab::bus(const QString& name)
{
    std::unique_ptr<Bus>& made = buses[name];
    if (!made) {
        const std::vector<RigInstrument> instruments = rig->instruments();
        const auto instrument = std::ranges::find(instruments, name, &RigInstrument::name);
        const Port port =
            instrument != instruments.end() ? instrument->port : rig->ports().at(rig->busNames().indexOf(name));
        made = std::make_unique<Bus>(port, clock, traffic, &driverJournal);
    }
    return *made;
}

Result<std::shared_ptr<Session>> Lab::open(const QString& protocol, std::optional<LinkSettings> link,
                                           const QString& busName)
{
    const Family& family = familyNamed(protocol);
    return Session::open(bus(busName), family, link.value_or(family.info().usual));
}

void Lab::connect(const QString& protocol, std::optional<LinkSettings> link, const QString& busName)
{
    session.reset();
    session = must(open(protocol, link, busName));
}

void Lab::disconnect()
{
    session.reset();
    buses.clear();
}

Result<Value> Lab::read(const QString& key)
{
    return session->read(session->family().parameters().at(key));
}

Result<Reading> Lab::weigh()
{
    return session->run([](Connection& connection) { return connection.device().weigh(); });
}

Result<Applied> Lab::set(const std::vector<Assignment>& assignments, Consent consent, bool temporary)
{
    return planAndApply(*session, store, {.purpose = "test", .assignments = assignments, .temporary = temporary},
                        consent);
}

Result<Applied> Lab::act(const QString& key, std::optional<double> argument, Consent consent)
{
    return planAndApply(*session, store, {.purpose = "test", .action = ActionCall{key, argument}}, consent);
}

void Lab::load(double kg, Duration settle)
{
    rig->changeState([kg](RigState& state) { state.load = kg; });
    clock.sleepFor(settle);
}

void Lab::mend()
{
    rig->changeState([](RigState& state) { state.powered = state.plugged = true; });
    clock.sleepFor(4s);
}

int Lab::messagesOf(const QString& busName, const std::function<void()>& work)
{
    const int before = rig->messageCount(busName);
    work();
    return rig->messageCount(busName) - before;
}

void Lab::powerCycle()
{
    for (const bool on : {false, true}) {
        rig->changeState([on](RigState& state) { state.powered = on; });
        clock.sleepFor(on ? 4s : 1s);
    }
}

double BenchTest::factoryReading(double kg)
{
    const double signal = 0.004 + 2.0012 * (kg + 8) / fixture().benchCapacity;
    return signal / 2 * fixture().atTwoMillivolts;
}

Assignment BenchTest::someSetting()
{
    return fixture().writes.value().metrological;
}

} // namespace steelyard
