#include "tests/support/family_fixtures.h"

#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/em100/em100.h"

namespace steelyard {

namespace {

using Writes = FamilyFixture::Writes;

FamilyFixture dcellFixture()
{
    return {
        .bus = sim::BusKind::Can,
        .firmware = [](sim::Bridge& bridge, const sim::FirmwareSetup& setup) { return sim::makeDCell(bridge, setup); },
        .atTwoMillivolts = 2,
        .factoryUnit = "mV/V",
        .writes = Writes{.metrological = {"SGAI", 2.0},
                         .refused = {"CLN", 9.0},
                         .filtering = {"FFST", 20.0},
                         .rescaling = {"CGAI", 1.01},
                         .harmlessKey = "FFST",
                         .spareKeys = {"FFST", "USR1"},
                         .several = {{"SGAI", 2.0}, {"RATE", 5.0}, {"FFST", 9.0}},
                         .measurement = "zero",
                         .preset = {{"FFST", 7}},
                         .calibration = {{"SGAI", 12.5}},
                         .question = "01 0A",
                         .reply = "002: 06 0A",
                         .replyInWords = "Main output (SYS) = ",
                         .order = "02 16 C2 C8 00 00",
                         .division = 0.1}};
}

FamilyFixture cell740dFixture()
{
    const auto addressed = [](sim::Bridge& bridge, sim::FirmwareSetup setup) {
        setup.address = setup.address.value_or(1);
        return sim::makeCell740d(bridge, setup);
    };
    return {.bus = sim::BusKind::FourWire,
            .firmware = addressed,
            .benchCapacity = 15'000,
            .atTwoMillivolts = 200'000,
            .writes = Writes{.metrological = {"GAI", 1.5},
                             .refused = {"FIL", 9.0},
                             .filtering = {"FIL", 2.0},
                             .rescaling = {"GAI", 0.7},
                             .harmlessKey = "FIL",
                             .spareKeys = {"FIL", "GAI"},
                             .several = {{"GAI", 1.5}, {"FIL", 2.0}},
                             .measurement = "zero",
                             .preset = {{"FIL", 1}, {"ZER", 50}},
                             .calibration = {{"GAI", 1.25}},
                             .question = "FIL01?",
                             .reply = "4:01",
                             .replyInWords = "Filter (FIL) = 4",
                             .order = "FIL01,2"}};
}

FamilyFixture axdModbusFixture()
{
    const auto firmware = [](sim::Bridge& bridge, const sim::FirmwareSetup& setup) {
        return sim::makeAxd(bridge, setup, {sim::AxdOptions::Protocol::Modbus});
    };
    return {.firmware = firmware, .atTwoMillivolts = 500'000};
}

FamilyFixture axdFixture()
{
    const auto firmware = [](sim::Bridge& bridge, const sim::FirmwareSetup& setup) {
        return sim::makeAxd(bridge, setup, {sim::AxdOptions::Protocol::Scmbus});
    };
    return {.firmware = firmware,
            .atTwoMillivolts = 500'000,
            .streams = true,
            .writes = Writes{.metrological = {"scale_interval", 5.0},
                             .refused = {"scale_interval", 3.0},
                             .filtering = {"adaptive_filter", 1.0},
                             .rescaling = {"span_coefficient", 1'010'000.0},
                             .harmlessKey = "scale_interval",
                             .spareKeys = {"calibration_load", "maximum_capacity"},
                             .several = {{"scale_interval", 5.0}, {"adc_rate", 2.0}, {"calibration_load", 777.0}},
                             .measurement = "calibrate_zero",
                             .written = {{"scale_interval", 2.0}},
                             .question = "22",
                             .reply = "01 22 30 30 31 0D",
                             .replyInWords = "Address (address) = 1",
                             .order = "D3",
                             .ratedCapacity = 1000}};
}

FamilyFixture em100Fixture()
{
    return {
        .firmware = [](sim::Bridge& bridge, const sim::FirmwareSetup& setup) { return sim::makeEm100(bridge, setup); },
        .benchAddress = 0,
        .atTwoMillivolts = 20,
        .streams = true,
        .writes = Writes{.metrological = {"DS", 5.0},
                         .refused = {"FL", 99.0},
                         .filtering = {"FL", 2.0},
                         .rescaling = {"DP", 0.0},
                         .harmlessKey = "FL",
                         .spareKeys = {"FL", "NT"},
                         .several = {{"DS", 5.0}, {"FL", 2.0}, {"S1", 123.0}},
                         .measurement = "CZ",
                         .preset = {{"FL", 1}, {"DS", 2}},
                         .calibration = {{"DS", 5}},
                         .question = "FL",
                         .reply = "F:00003",
                         .replyInWords = "Filter (FL) = 3",
                         .order = "FL 2",
                         .division = 0.1}};
}

FamilyFixture em100CanopenFixture()
{
    FamilyFixture fixture = em100Fixture();
    fixture.bus = sim::BusKind::Can;
    fixture.firmware = [](sim::Bridge& bridge, const sim::FirmwareSetup& setup) {
        return sim::makeEm100(bridge, {.serialNumber = setup.serialNumber, .settings = setup.settings},
                              {setup.address, setup.baud});
    };
    fixture.benchAddress = 1;
    fixture.writes->question = "40 18 10 01";
    fixture.writes->reply = "581: 43 18 10 01 4A 04 00 00";
    fixture.writes->replyInWords = "Vendor (vendor_id) = 1098";
    fixture.writes->order = "23 00 21 04 02";
    return fixture;
}

} // namespace

const FamilyFixture& fixtureOf(const QString& protocol)
{
    static const std::map<QString, FamilyFixture> fixtures{
        {"mantracan", dcellFixture()}, {"utilcell", cell740dFixture()},
        {"scmbus", axdFixture()},      {"scaime-modbus", axdModbusFixture()},
        {"em100", em100Fixture()},     {"em100-canopen", em100CanopenFixture()}};
    const auto found = fixtures.find(protocol);
    if (found == fixtures.end()) {
        throw std::runtime_error("family_fixtures.cpp has no fixture for " + protocol.toStdString());
    }
    return found->second;
}

} // namespace steelyard
