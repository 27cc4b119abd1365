#include "tests/core/traffic/overheard.h"

namespace steelyard {
namespace {

// Three 740Ds that are polled in turn for 20 rounds. `second` plays the exchange with cell 2.
std::vector<std::string> findingsOfCells(const std::function<void(Overheard&, int round)>& second)
{
    Overheard bus({}, 19'200);
    for (int round = 0; round < 20; ++round) {
        bus.serial("VAL01\r", 20ms);
        bus.serial(" 123456716\r");
        second(bus, round);
        bus.serial("VAL03\r", 0ms);
        bus.serial("-005251401\r");
    }
    bus.decoder.finish();
    return findingTexts(bus.decoder.findings());
}

void pollSecondCell(Overheard& bus, const QByteArray& reply, Duration replyAfter = 10ms)
{
    bus.serial("VAL02\r", 20ms);
    bus.serial(reply, replyAfter);
    bus.now += 30ms;
}

std::vector<std::string> findingsOfNodes(const std::function<void(Overheard&)>& second, int baud = 500'000)
{
    Overheard bus({}, baud);
    for (int round = 0; round < 40; ++round) {
        bus.can(0x64, "01 0A", 5ms);
        bus.can(0x65, "06 0A 3F 80 00 00");
        second(bus);
    }
    return findingTexts(bus.decoder.findings());
}

template <typename... Words>
auto oneFindingWith(Words... words)
{
    return testing::ElementsAre(testing::AllOf(testing::HasSubstr(words)...));
}

TEST(BusDiagnosis, AHealthyBusRaisesNothing)
{
    EXPECT_THAT(findingsOfCells([](Overheard& bus, int) { pollSecondCell(bus, " 123456716\r"); }), testing::IsEmpty());
    EXPECT_THAT(findingsOfNodes([](Overheard& bus) { bus.can(0x321, "11 22 33"); }), testing::IsEmpty());
}

TEST(BusDiagnosis, AnotherDevicesCounterIsNotTakenForRequests)
{
    int counter = 0;
    const auto counting = [&counter](Overheard& bus) {
        bus.can(0x321,
                QString("%1 0A 00 00 00 00 00 00").arg((3 + counter++) % 8, 2, 10, QChar('0')).toLatin1().constData());
    };
    EXPECT_THAT(findingsOfNodes(counting), testing::IsEmpty());
}

TEST(BusDiagnosis, NamesWhoDoesNotAnswer)
{
    EXPECT_THAT(findingsOfCells([](Overheard& bus, int) { pollSecondCell(bus, ""); }),
                oneFindingWith("address 2 does not answer"));
    EXPECT_THAT(
        findingsOfCells([](Overheard& bus, int round) { pollSecondCell(bus, round < 10 ? " 123456716\r" : ""); }),
        oneFindingWith("address 2 does not answer any more", "last 10"));
    EXPECT_THAT(
        findingsOfCells([](Overheard& bus, int round) { pollSecondCell(bus, round % 4 != 1 ? " 123456716\r" : ""); }),
        oneFindingWith("address 2", "5 of 20 requests"));
    EXPECT_THAT(findingsOfNodes([](Overheard& bus) { bus.can(0x66, "01 0A"); }),
                oneFindingWith("address 102 does not answer"));
}

TEST(BusDiagnosis, ASearchIsNoFault)
{
    Overheard bus;
    for (int rate = 0; rate < 4; ++rate) {
        for (int address = 1; address <= 32; ++address) {
            bus.serial(QString("NOM%1?\r").arg(address, 2, 10, QChar('0')).toLatin1(), 30ms);
            bus.serial(rate == 0 && address == 25 ? "00200000:25\r" : "");
        }
    }
    EXPECT_THAT(findingTexts(bus.decoder.findings()), oneFindingWith("31 addresses", "search"));
}

TEST(BusDiagnosis, NamesASlowDevice)
{
    EXPECT_THAT(findingsOfCells([](Overheard& bus, int) { pollSecondCell(bus, " 123456716\r", 240ms); }),
                oneFindingWith("address 2 is slow", "240 ms"));
}

TEST(BusDiagnosis, CountsChecksumErrorsForEachDevice)
{
    const auto noisy = [](Overheard& bus, int round) {
        pollSecondCell(bus, round % 5 == 0 ? " 123456516\r" : " 123456716\r");
    };
    EXPECT_THAT(findingsOfCells(noisy), oneFindingWith("4 of 20", "address 2", "checksum errors: 4"));
}

TEST(BusDiagnosis, NamesTwoDevicesAtOneAddress)
{
    EXPECT_THAT(findingsOfCells([](Overheard& bus, int) { pollSecondCell(bus, " 123456716\r-005251401\r"); }),
                oneFindingWith("Two devices", "address 2"));
    EXPECT_THAT(findingsOfCells([](Overheard& bus, int) {
                    pollSecondCell(bus, " 0\xB0\x92:4\xF1\x80"
                                        "00\r");
                }),
                oneFindingWith("Two devices", "address 2"));
    const auto twins = [](Overheard& bus) {
        bus.can(0x66, "01 0A");
        bus.can(0x67, "06 0A 40 00 00 00");
        bus.can(0x67, "06 0A 40 40 00 00");
        EXPECT_THAT(weightsHeard(bus.messages()), testing::Each("100 SYS 1"));
    };
    EXPECT_THAT(findingsOfNodes(twins), oneFindingWith("Two devices", "address 102"));
}

TEST(BusDiagnosis, NamesAFullBus)
{
    // A round has 63 + 95 + 111 bits in 7 ms.
    const auto other = [](Overheard& bus) { bus.can(0x321, "11 22 33 44 55 66 77 88"); };
    EXPECT_THAT(findingsOfNodes(other, 44'000), oneFindingWith("bus load reaches 89 %"));
    EXPECT_THAT(findingsOfNodes(other, 125'000), testing::IsEmpty());
}

TEST(BusDiagnosis, NamesAMasterThatPollsTooFast)
{
    const auto hasty = [](Overheard& bus, int round) {
        if (round % 2 == 0) {
            pollSecondCell(bus, " 123456716\r");
        } else {
            bus.serial("VAL02\r", 20ms);
            bus.now += 4ms;
        }
    };
    EXPECT_THAT(findingsOfCells(hasty), oneFindingWith("polls too fast", "address 2"));
    const auto impatient = [](Overheard& bus) {
        bus.can(0x66, "01 0A");
        bus.can(0x66, "01 0A");
        bus.can(0x67, "06 0A 40 00 00 00", 3ms);
        bus.can(0x67, "06 0A 40 00 00 00");
    };
    EXPECT_THAT(findingsOfNodes(impatient), oneFindingWith("polls too fast", "address 102"));
}

TEST(BusDiagnosis, NamesAMasterThatWearsAnEepromOut)
{
    const auto writing = [](const char* request) {
        return findingsOfCells([request](Overheard& bus, int) {
            bus.serial(request, 20ms);
            bus.serial("\x06\r");
        });
    };
    EXPECT_THAT(writing("FIL02,4\r"), oneFindingWith("EEPROM", "address 2", "FIL", "20 times"));
    EXPECT_THAT(writing("CHK02,2\r"), testing::IsEmpty()); // which is never stored
    const auto zeroing = [](Overheard& bus) {
        bus.can(0x64, "02 16 C2 C8 00 00");
        bus.can(0x65, "06 16");
    };
    EXPECT_THAT(findingsOfNodes(zeroing), oneFindingWith("EEPROM", "address 100", "SZ"));
    // An EM100 writes to RAM until it is told to store.
    for (const bool stores : {false, true}) {
        Overheard bus;
        bus.serial(QByteArray(stores ? "FL 3\rOK\rWP\rOK\r" : "FL 3\rOK\r").repeated(10));
        bus.decoder.finish();
        EXPECT_EQ(bus.decoder.findings().size(), stores ? 1 : 0);
    }
}

} // namespace
} // namespace steelyard
