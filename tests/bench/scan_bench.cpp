// How long `scan --first` takes on a simulated wire, beside a search that asks one address at a time.
#include "core/discovery/scan.h"
#include "core/discovery/search.h"
#include "protocols/registry/families.h"
#include "protocols/scaime/codec.h"
#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/em100/em100.h"
#include "protocols/simulator/rig.h"

#include <QCoreApplication>
#include <QLoggingCategory>

#include <cstdio>

namespace steelyard {

namespace {

struct Hiding {
    const Family* family;
    LinkSettings link;
    ScanOptions options{.firstOnly = true};
    Clock::Kind time = Clock::Kind::Virtual;
    double replyDelay = 20; // ms, of an EM100
};

// Gives nothing if the search fails.
template <typename Look>
std::optional<double> secondsIfFound(const Hiding& hiding, Look search)
{
    const FamilyInfo& info = hiding.family->info();
    Clock clock(hiding.time);
    TrafficLog traffic;
    sim::Rig rig("bench", 1000, clock);
    const sim::BusKind serial = info.protocol == "utilcell" ? sim::BusKind::FourWire : sim::BusKind::TwoWire;
    rig.addBus("bus", {}, info.medium == Medium::Can ? sim::BusKind::Can : serial);
    rig.addDevice({"bus"}, {}, [&](sim::Bridge& bridge) {
        sim::FirmwareSetup setup{.address = hiding.link.address, .baud = hiding.link.baud};
        if (info.product == "em100") {
            setup.settings["TD"] = hiding.replyDelay;
            return info.medium == Medium::Can ? sim::makeEm100(bridge, {}, {setup.address, setup.baud})
                                              : sim::makeEm100(bridge, setup);
        }
        if (info.product == "axd") {
            using enum sim::AxdOptions::Protocol;
            return sim::makeAxd(bridge, setup, {info.onlyInThoroughScan ? Modbus : Scmbus});
        }
        return info.product == "dcell" ? sim::makeDCell(bridge, setup) : sim::makeCell740d(bridge, setup);
    });
    Bus bus(rig.ports().front(), clock, traffic);
    const Instant start = clock.now();
    return search(bus) ? std::optional(toSeconds(clock.now() - start)) : std::nullopt;
}

std::optional<double> secondsIfScanFinds(const Hiding& hiding)
{
    return secondsIfFound(hiding, [&](Bus& bus) {
        const Result<ScanReport> report = scan(bus, allFamilies(), hiding.options);
        return report && report->devices.size() == 1 && report->devices.front().link == hiding.link;
    });
}

double scanSeconds(const Hiding& hiding)
{
    const std::optional<double> seconds = secondsIfScanFinds(hiding);
    if (!seconds) {
        throw std::runtime_error(
            QString("NOT FOUND: %1, %2").arg(hiding.family->info().protocol, hiding.link.describe()).toStdString());
    }
    return *seconds;
}

// On two wires, a short reply can be hidden by the next probe. Counts how often that loses a module.
void measureReplyDelays(bool thorough, int longest, int step)
{
    Hiding hiding{.family = *findFamily(allFamilies(), "em100")};
    int tried = 0;
    int found = 0;
    for (const int rate : hiding.family->info().rates) {
        for (int delay = 0; delay <= longest; delay += step, ++tried) {
            hiding.link = {1 + (delay * 37 + rate / 100) % 255, rate};
            hiding.options = {.baud = rate, .firstOnly = true, .thorough = thorough};
            hiding.replyDelay = delay;
            found += secondsIfScanFinds(hiding) ? 1 : 0;
        }
    }
    std::printf("em100 with TD from 0 to %d%s: %d of %d found\n", longest, thorough ? ", --thorough" : "", found,
                tried);
}

// In the same order of rates, with one probe and a time-out of 300 ms for each address.
Result<bool> askOneAtATime(Line& line)
{
    for (std::size_t rank = 0; rank < 8; ++rank) {
        for (const Family* family : allFamilies()) {
            const FamilyInfo& info = family->info();
            if (info.medium != Medium::Serial || info.onlyInThoroughScan || rank >= info.rates.size()) {
                continue;
            }
            SY_TRY(line.serial().tune({info.rates[rank], info.stopBits}));
            for (int address = 1; address <= info.highestAddress; ++address) {
                const QString text = info.protocol == "em100" ? QString("OP %1\r").arg(address)
                                                              : QString("NOM%1?\r").arg(address, 2, 10, QChar('0'));
                SY_TRY(line.serial().send(
                    info.protocol == "scmbus" ? scaime::encodeRequest(address, 0x10) : text.toLatin1(), {}));
                SY_ASSIGN(const QByteArray reply, line.serial().listen(300ms));
                if (reply.contains("OK")) {
                    return true;
                }
            }
        }
    }
    return false;
}

// At every rate and at 16 addresses from the lowest to the highest. Gives the slowest.
Hiding measureEverywhere(const char* protocol, Hiding hiding, const char* remark = "")
{
    hiding.family = *findFamily(allFamilies(), protocol);
    const FamilyInfo& info = hiding.family->info();
    std::vector<double> times;
    double worstLow = 0;
    Hiding slowest = hiding;
    for (const int rate : info.rates) {
        for (int step = 0; step < 16; ++step) {
            hiding.link = {info.lowestAddress + (info.highestAddress - info.lowestAddress) * step / 15, rate};
            times.push_back(scanSeconds(hiding));
            slowest = times.back() >= std::ranges::max(times) ? hiding : slowest;
        }
        hiding.link = {Search::highestLowAddress, rate};
        worstLow = std::max(worstLow, scanSeconds(hiding));
    }
    std::ranges::sort(times);
    std::printf("%-14s %-22s median %5.1f s, worst %5.1f s, worst at address %d %5.1f s\n", protocol, remark,
                times[times.size() / 2], times.back(), Search::highestLowAddress, worstLow);
    return slowest;
}

void measureScans()
{
    for (const Family* family : allFamilies()) {
        if (!family->info().onlyInThoroughScan) {
            std::printf("%-14s factory settings, in real time: %.2f s\n", qPrintable(family->info().protocol),
                        scanSeconds({.family = family, .link = family->info().usual, .time = Clock::Kind::Real}));
        }
    }
    measureEverywhere("utilcell", {});
    measureEverywhere("scmbus", {});
    Hiding worst = measureEverywhere("em100", {});
    measureEverywhere("em100-canopen", {});
    Hiding swept = measureEverywhere("mantracan", {.options = {.firstOnly = true, .sweep = true}}, "--sweep");
    measureEverywhere("em100", {.options = {.firstOnly = true, .thorough = true}, .replyDelay = 255},
                      "--thorough, TD 255");
    measureEverywhere("scaime-modbus", {.options = {.firstOnly = true, .thorough = true}}, "--thorough");
    measureReplyDelays(false, 50, 2);
    measureReplyDelays(true, 255, 5);
    std::printf("the worst em100, one probe at a time: %.0f s\n",
                secondsIfFound(worst, [](Bus& bus) { return bus.call(askOneAtATime).value_or(false); }).value());
    worst.time = swept.time = Clock::Kind::Real;
    std::printf("in real time: the worst em100 %.1f s, the worst sweep %.1f s\n", scanSeconds(worst),
                scanSeconds(swept));
}

} // namespace

} // namespace steelyard

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QLoggingCategory::setFilterRules("default.info=false");
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    try {
        steelyard::measureScans();
    } catch (const std::exception& error) {
        std::puts(error.what());
        return 1;
    }
}
