#include "core/changes/journal.h"
#include "tests/support/lab.h"

#include <QFile>

namespace steelyard {

TEST(Numbers, AreReadInEveryLocaleOrRefusedAsAmbiguous)
{
    for (const DecimalMark usual : {DecimalMark::Point, DecimalMark::Comma}) {
        for (const auto& [text, value] : std::map<QString, double>{{"1,5", 1.5},
                                                                   {"1.5", 1.5},
                                                                   {"0,125", 0.125},
                                                                   {"1.234,5", 1234.5},
                                                                   {"1,234.5", 1234.5},
                                                                   {"1 234 567", 1'234'567},
                                                                   {"1'234.5", 1234.5},
                                                                   {"−2e-3", -0.002},
                                                                   {"0x7FE", 2046},
                                                                   {" +7 ", 7}}) {
            EXPECT_EQ(must(parseNumber(text, usual)), value) << text.toStdString();
        }
        for (const char* text : {"", "nan", "inf", "1e999", "1,2,3", "12 34", "1.5kg", "--1", "٣"}) {
            EXPECT_TRUE(failsWith(parseNumber(text, usual), ErrorKind::BadInput, "not a number")) << text;
        }
    }
    EXPECT_EQ(must(parseNumber("1.500", DecimalMark::Point)), 1.5);
    EXPECT_EQ(must(parseNumber("1,500", DecimalMark::Comma)), 1.5);
    EXPECT_TRUE(failsWith(parseNumber("1,500", DecimalMark::Point), ErrorKind::BadInput, "1500 or 1.5"));
    EXPECT_TRUE(failsWith(parseNumber("1.500", DecimalMark::Comma), ErrorKind::BadInput, "ambiguous"));
}

TEST(VirtualTime, WaitsForEveryThreadAndThenJumps)
{
    Lab lab("bench");
    const Instant start = lab.clock.now();
    std::vector<Duration> woken;
    for (const auto& [bus, delay] : {std::pair{"em100", 8h}, {"scmbus", 3h}}) {
        lab.bus(bus).post([&, delay = delay](Line& line) {
            must(line.pause(delay));
            woken.push_back(line.now() - start);
        });
    }
    lab.clock.sleepFor(12h);
    EXPECT_EQ(woken, (std::vector<Duration>{3h, 8h}));
}

TEST(StoreFormats, Version2Opens)
{
    const QTemporaryDir folder;
    const Store store = storeFromSample(folder, 2);
    const std::vector<JournalEntry> entries = must(Journal(store).entries({}));
    ASSERT_EQ(entries.size(), 2U);
    EXPECT_EQ(entries.front().followUpOf, entries.back().key);
    EXPECT_EQ(entries.back().state, EntryState::Undone);
}

TEST(StoreFormats, Version1Opens)
{
    const QTemporaryDir folder;
    const Store store = storeFromSample(folder, 1);
    const DeviceRecord device = must(knownDevices(store)).at(0);
    EXPECT_EQ(device.serial, "456789");
    EXPECT_TRUE(device.sealed);
    const JournalEntry entry = must(Journal(store).entries(device.key)).back();
    EXPECT_EQ(entry.changes.at(0).key, "FIL");
    EXPECT_EQ(entry.changes.at(0).after, Value(2.0));
    EXPECT_EQ(must(store.query("SELECT kind FROM records")).at(0).at(0).toString(), "calibration");
}

TEST(StoreFormats, ANewerOrDamagedOneIsRefusedAndLeftAlone)
{
    const QTemporaryDir folder;
    QFile file(folder.filePath("steelyard.db"));
    must(Sql(file.fileName()).run("PRAGMA user_version = 99"));
    EXPECT_TRUE(failsWith(Store::open(folder.path()), ErrorKind::Storage, "newer"));

    const QByteArray junk(4096, 'x');
    ASSERT_TRUE(file.open(QIODevice::ReadWrite | QIODevice::Unbuffered));
    file.write(junk);
    EXPECT_TRUE(failsWith(Store::open(folder.path()), ErrorKind::Storage));
    file.seek(0);
    EXPECT_EQ(file.readAll(), junk);
}

} // namespace steelyard
