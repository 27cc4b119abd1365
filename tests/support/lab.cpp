#include "tests/support/lab.h"

#include "core/tables/text_decoding.h"

#include "protocols/registry/families.h"
#include "protocols/simulator/catalogue.h"
#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/em100/em100.h"

namespace steelyard {

std::vector<std::string> writableProtocols()
{
    return {"mantracan", "utilcell", "scmbus", "em100", "em100-canopen"};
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
    const auto make = [=](sim::Bridge& bridge) {
        if (protocol == "mantracan") {
            return sim::makeDCell(bridge, setup);
        }
        if (protocol == "utilcell") {
            sim::FirmwareSetup addressed = setup;
            addressed.address = setup.address.value_or(1);
            return sim::makeCell740d(bridge, addressed);
        }
        if (protocol == "em100-canopen") {
            return sim::makeEm100(bridge, {.serialNumber = setup.serialNumber, .settings = setup.settings},
                                  {setup.address, setup.baud});
        }
        using Protocol = sim::AxdOptions::Protocol;
        return protocol == "em100"
                   ? sim::makeEm100(bridge, setup)
                   : sim::makeAxd(bridge, setup, {protocol == "scmbus" ? Protocol::Scmbus : Protocol::Modbus});
    };
    const sim::BusKind serialKind = protocol == "utilcell" ? sim::BusKind::FourWire : sim::BusKind::TwoWire;
    return add(familyNamed(protocol).info().medium == Medium::Can ? sim::BusKind::Can : serialKind, make, model, bus);
}

Bus& Lab::bus(const QString& name)
{
    std::unique_ptr<Bus>& made = buses[name];
    if (!made) {
        made = std::make_unique<Bus>(rig->ports().at(rig->busNames().indexOf(name)), clock, traffic, &driverJournal);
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
    const double capacity = protocol() == "utilcell" ? 15'000 : 1000;
    const double signal = 0.004 + 2.0012 * (kg + 8) / capacity;
    const std::map<QString, double> atTwoMillivolts{{"mantracan", 2},    {"utilcell", 200'000},
                                                    {"scmbus", 500'000}, {"scaime-modbus", 500'000},
                                                    {"em100", 20},       {"em100-canopen", 20}};
    return signal / 2 * atTwoMillivolts.at(protocol());
}

Assignment BenchTest::someSetting()
{
    const std::map<QString, Assignment> settings{{"mantracan", {"SGAI", 2.0}},
                                                 {"utilcell", {"GAI", 1.5}},
                                                 {"scmbus", {"scale_interval", 5.0}},
                                                 {"em100", {"DS", 5.0}},
                                                 {"em100-canopen", {"DS", 5.0}}};
    return settings.at(protocol());
}

} // namespace steelyard
