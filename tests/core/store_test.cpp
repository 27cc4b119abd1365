#include "core/base/files.h"
#include "core/jobs/catalogue.h"
#include "core/jobs/scale/scale_job.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/transfer.h"
#include "core/store/procedure_records.h"
#include "core/store/store_checks.h"
#include "core/store/store_copies.h"
#include "core/tables/text_decoding.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

#include <QDir>
#include <QScopeGuard>
#include <QSettings>

namespace steelyard {
namespace {

// One computer's data folder.
struct Laptop {
    void note(const QString& id, const QDateTime& time = {}, const QString& text = {}) const
    {
        must(putEntries(store, {{.id = id, .kind = "note", .title = text, .changed = time, .body = {{"text", text}}}}));
    }
    // The latest first.
    [[nodiscard]] QString order() const
    {
        QStringList ids;
        std::ranges::transform(must(findRecords(store)), std::back_inserter(ids), &RecordSummary::id);
        return ids.join(' ');
    }
    Imported takeFrom(const Laptop& other) const
    {
        must(exportRecords(other.store, folder.filePath("moved.json")));
        return must(importRecords(store, folder.filePath("moved.json")));
    }
    [[nodiscard]] QString path() const { return Store::pathIn(folder.path()); }

    QTemporaryDir folder;
    Store store = must(Store::open(folder.path()));
    StoreCopies copies{folder.path()};
};

QDateTime daysFromNow(int days)
{
    return QDateTime::currentDateTimeUtc().addDays(days);
}

TEST(DamagedStore, NoWipedPageGoesUnnoticedOrDisplacesACopy)
{
    constexpr qsizetype pageSize = 4096;
    const Laptop laptop;
    for (int number = 0; number < 12; ++number) {
        laptop.note(QString::number(number), {}, QString(number * 450, 'x'));
    }
    must(laptop.copies.take());
    const QByteArray sound = must(readLimitedFile(laptop.path(), 1'000'000));
    const qint64 unused = must(laptop.store.query("PRAGMA freelist_count")).at(0).at(0).toLongLong();
    int unnoticed = 0;
    for (qsizetype offset = 0; offset < sound.size(); offset += pageSize) {
        must(saveFile(laptop.path(), QByteArray(sound).replace(offset, pageSize, QByteArray(pageSize, 0))));
        // Even a store that was opened before the damage gives all or nothing.
        const Result<std::vector<LedgerEntry>> read = ledgerEntries(laptop.store, {});
        EXPECT_TRUE(read ? testing::AssertionResult(read->size() == 12)
                         : failsWith(read, ErrorKind::Storage, "damaged"))
            << offset;
        if (!checkStore(laptop.folder.path()).damaged) {
            ++unnoticed;
            continue;
        }
        EXPECT_TRUE(failsWith(laptop.copies.take(), ErrorKind::Storage, "Copy 1 is of")) << offset;
    }
    EXPECT_LE(unnoticed, unused);
    EXPECT_EQ(laptop.copies.all().size(), 1U);
}

TEST(DamagedStore, AnErrorInTheMiddleOfAResultFailsTheQuery)
{
    const Laptop laptop;
    EXPECT_TRUE(failsWith(laptop.store.query("SELECT json(column1) FROM (VALUES ('1'), ('2'), ('{'))"),
                          ErrorKind::Storage, "malformed"));
}

TEST(DamagedStore, ALostOneIsNotReplacedAndADamagedCopyIsPassedOver)
{
    const Laptop laptop;
    for (const char* id : {"a", "b", "c", "d", "e", "f"}) {
        laptop.note(id);
        must(laptop.copies.take());
    }
    must(laptop.copies.refresh());
    const std::vector<StoreCopy> copies = laptop.copies.all();
    ASSERT_EQ(copies.size(), StoreCopies::mostKept);
    EXPECT_EQ(copies.front().number, 6);

    QFile::remove(laptop.path());
    EXPECT_TRUE(failsWith(Store::open(laptop.folder.path()), ErrorKind::Storage, "missing"));
    EXPECT_FALSE(QFile::exists(laptop.path()));
    QFile::resize(copies.front().path, 8192);
    must(laptop.copies.restore(laptop.copies.latestSound().value()));
    EXPECT_EQ(laptop.order(), "e d c b a");
    EXPECT_EQ(must(laptop.store.query("PRAGMA journal_mode")).at(0).at(0).toString(), "wal");
}

TEST(StoreOrder, AVisitDatedInTheFutureDoesNotHideTheNext)
{
    const QTemporaryDir folder;
    const Store store = storeFromSample(folder, 3);
    must(store.query("UPDATE ledger SET changed = '2099-01-01T00:00:00.000Z'"));
    const Scale scale = must(findScale(store, "Dock"));
    ScaleJob begun(store, allFamilies());
    must(begun.open(scale));
    must(begun.save());
    ScaleJob resumed(store, allFamilies());
    must(resumed.open(scale));
    EXPECT_EQ(resumed.visit().id, begun.visit().id);
    must(resumed.finish());
    EXPECT_EQ(must(reportFor(store, "Dock")).id, begun.visit().id);
    EXPECT_EQ(must(reportFor(store, "Dock")).verdict, Verdict::Incomplete);

    // A finished visit is in a copy at once.
    const StoreCopies copies(folder.path());
    must(copies.restore(copies.latestSound().value()));
    EXPECT_TRUE(must(visitsTo(store, scale)).at(0).finished.isValid());
    EXPECT_EQ(must(visitsTo(store, scale)).size(), 2U);
}

TEST(StoreOrder, TheLastRecordOfADeviceIsTheOneAddedLast)
{
    Lab lab("bench");
    lab.connect("em100", {}, "em100");
    must(addRecord(*lab.session, lab.store, "calibration", {{"number", 1}}));
    must(lab.store.query("UPDATE records SET time = '2099-01-01T00:00:00.000Z'"));
    must(addRecord(*lab.session, lab.store, "calibration", {{"number", 2}}));
    EXPECT_EQ(must(lastRecord(*lab.session, lab.store, "calibration")).value()["number"], 2);
}

TEST(StoreOrder, AnOlderStoreIsOrderedByItsDatesButForThoseInTheFuture)
{
    const QTemporaryDir folder;
    {
        Sql sql(Store::pathIn(folder.path()));
        const QString sample = must(readLimitedFile(samplePath("store-v3.sql"), 1'000'000));
        for (const QString& statement : sample.split(";\n", Qt::SkipEmptyParts)) {
            must(sql.run(statement));
        }
        must(sql.run("DELETE FROM ledger"));
        for (const auto& [id, year] :
             {std::pair{"first", 2011}, {"imported", 2010}, {"future", 2099}, {"last", 2012}}) {
            must(sql.run("INSERT INTO ledger VALUES (?, 'note', '', '', '', ? || '-01-01T00:00:00.250Z', '{}')",
                         {id, year}));
        }
    }
    const std::vector<LedgerEntry> entries = must(ledgerEntries(must(Store::open(folder.path())), {}));
    QStringList ids;
    for (const LedgerEntry& entry : entries) {
        ids << entry.id;
        EXPECT_EQ(entry.revision, entry.changed.toMSecsSinceEpoch());
    }
    EXPECT_EQ(ids.join(' '), "last future first imported");
}

TEST(StoreOrder, AnImportKeepsTheOrderOfBothComputers)
{
    const Laptop here;
    const Laptop there;
    here.note("h1", daysFromNow(-9));
    there.note("t1", daysFromNow(-8));
    there.note("t2", daysFromNow(900));
    here.note("h2", daysFromNow(-6));
    there.note("t3", daysFromNow(-5));
    there.note("t4", daysFromNow(-9000));
    here.note("h3", daysFromNow(-3));
    EXPECT_EQ(here.takeFrom(there).added, 4);
    EXPECT_EQ(here.order(), "h3 t4 t3 h2 t2 t1 h1");
    EXPECT_EQ(here.takeFrom(there).kept, 4);
    EXPECT_EQ(here.order(), "h3 t4 t3 h2 t2 t1 h1");
}

TEST(StoreOrder, AChangeOutranksTheStateThatItWasMadeFrom)
{
    const Laptop here;
    const Laptop there;
    there.note("scale", daysFromNow(900), "old");
    here.takeFrom(there);
    here.note("scale", {}, "new");
    EXPECT_EQ(here.takeFrom(there).kept, 1);
    EXPECT_EQ(there.takeFrom(here).updated, 1);
    EXPECT_EQ(must(ledgerEntries(there.store, {})).at(0).title, "new");
}

// In place of a timed test: the look-ups that an import makes for each record must not scan a table.
TEST(StoreOrder, AnImportFindsDevicesAndRecordsByIndex)
{
    const Laptop laptop;
    for (const auto& [lookUp, lastColumn] :
         {std::pair{"records WHERE device = 1 AND time = 't' AND kind = 'k'", "time=?"},
          {"devices WHERE product = 'p' AND simulated = 0 AND serial = 's'", "serial=?"},
          {"devices WHERE product = 'p' AND simulated = 0 AND serial IS NULL AND port = 'p' AND address = 1",
           "address=?"}}) {
        const Sql::Rows plan = must(laptop.store.query(QString("EXPLAIN QUERY PLAN SELECT key FROM ") + lookUp));
        EXPECT_TRUE(plan.at(0).at(3).toString().contains(lastColumn)) << lookUp;
    }
}

} // namespace
} // namespace steelyard
