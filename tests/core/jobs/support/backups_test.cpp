#include "core/base/files.h"
#include "core/changes/console.h"
#include "core/changes/remedies.h"
#include "core/changes/restore.h"
#include "core/changes/seals.h"
#include "core/jobs/support/support_bundle.h"
#include "core/tables/text_decoding.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

#include <QDir>

namespace steelyard {

namespace {

class Backups : public BenchTest {
protected:
    Backup saved()
    {
        must(session->run(
            [&](Connection& connection) { return backUpTo(connection, store, folder.filePath("cell.json")); }));
        return must(loadBackup(folder.filePath("cell.json"), allFamilies()));
    }

    Result<Applied> undoLast()
    {
        const JournalEntry entry =
            must(entryToRemedy(store, must(recordOf(store, *session)).key, Remedy::Undo)).value();
        return planAndApply(*session, store, must(remedyRequest(session->family(), entry, Remedy::Undo)), fullConsent);
    }

    [[nodiscard]] QStringList automatic() const { return QDir(backupFolder(store)).entryList(QDir::Files); }
};

QString reportOf(Lab& lab, Severity severity)
{
    QStringList messages;
    for (const Finding& finding : must(checkHealth(*lab.session, lab.store))) {
        messages << (finding.severity == severity ? finding.message : QString());
    }
    return messages.join("");
}

} // namespace

TEST_P(Backups, OneIsTakenBeforeTheFirstChangeAndRestoresTheDevice)
{
    connectBench();
    const Value original = must(read(someSetting().key));
    must(set({someSetting()}));
    must(set({{someSetting().key, numberOf(someSetting().value) * 2}}));
    ASSERT_EQ(automatic().size(), 1);
    const Backup backup = must(loadBackup(backupFolder(store) + '/' + automatic().front(), allFamilies()));

    const Comparison comparison = must(compareWithDevice(*session, backup));
    ASSERT_EQ(comparison.differences.size(), 1U);
    must(planAndApply(*session, store, comparison.request(), fullConsent));
    powerCycle();
    EXPECT_EQ(must(read(someSetting().key)), original);
    EXPECT_TRUE(must(compareWithDevice(*session, backup)).differences.empty());
}

TEST_P(Backups, UndoGoesBackOneChangeAfterAnother)
{
    connectBench();
    const double original = number(someSetting().key);
    must(set({someSetting()}));
    must(set({{someSetting().key, numberOf(someSetting().value) * 2}}));
    must(undoLast());
    EXPECT_EQ(must(read(someSetting().key)), someSetting().value);
    must(undoLast());
    powerCycle();
    EXPECT_EQ(number(someSetting().key), original);
    EXPECT_FALSE(must(entryToRemedy(store, must(recordOf(store, *session)).key, Remedy::Undo)));
}

TEST_P(Backups, AFactoryResetIsBackedUpFirst)
{
    connectBench();
    const auto& all = session->family().parameters().all();
    const auto wipe = std::ranges::find_if(all, [](const ParameterSpec& spec) { return spec.is(Trait::Wipes); });
    must(set({someSetting()}));
    if (wipe == all.end()) {
        EXPECT_EQ(protocol(), "mantracan");
        return;
    }
    must(act(wipe->key));
    ASSERT_EQ(automatic().size(), 2);
    EXPECT_EQ(*must(loadBackup(backupFolder(store) + '/' + automatic().back(), allFamilies())).find(someSetting().key),
              someSetting().value);
    must(undoLast());
    EXPECT_EQ(must(read(someSetting().key)), someSetting().value);
}

TEST_P(Backups, HealthClearsNothingAndSeesAZeroShift)
{
    connectBench();
    saved();
    const sim::Truth before = truth();
    EXPECT_EQ(reportOf(*this, Severity::Warning) + reportOf(*this, Severity::Fault), QString());
    EXPECT_EQ(truth().stored, before.stored);
    load(0.05 * fixture().benchCapacity, 20s);
    EXPECT_TRUE(reportOf(*this, Severity::Warning).contains(QRegularExpression(R"(moved by (4\.|5\.0|3\.3))")))
        << reportOf(*this, Severity::Warning).toStdString();
}

TEST_P(Backups, HealthNamesABrokenBridge)
{
    connectBench();
    rig->setBridgeIntact(static_cast<int>(rig->busNames().indexOf(protocol())), false);
    clock.sleepFor(3s);
    EXPECT_NE(reportOf(*this, Severity::Fault), QString());
}

TEST_P(Backups, TheConsoleAsksFreelyAndRespectsASeal)
{
    const FamilyFixture::Writes& own = fixture().writes.value();
    connectBench();
    must(setSealMark(*session, store, true));
    const RawReplies replies = must(sendRaw(*session, store, must(prepareRaw(*session, store, own.question)), {}));
    EXPECT_THAT(replies.decoded.join(' ').toStdString(), testing::HasSubstr(own.replyInWords.toStdString()));
    const QString reply = replies.lines.join(' ');
    EXPECT_TRUE(reply.contains(own.reply)) << reply.toStdString();
    const RawCommand write = must(prepareRaw(*session, store, own.order));
    EXPECT_TRUE(failsWith(sendRaw(*session, store, write, {.agreed = true}), ErrorKind::Sealed));
    EXPECT_TRUE(failsWith(sendRaw(*session, store, write, {.breakSeal = true}), ErrorKind::NeedsConsent));
    EXPECT_TRUE(automatic().isEmpty());
    must(sendRaw(*session, store, write, fullConsent));
    EXPECT_EQ(automatic().size(), 1);
    EXPECT_TRUE(must(Journal(store).entries({})).at(0).purpose.contains(own.order));
    EXPECT_TRUE(failsWith(prepareRaw(*session, store, own.question + '\r' + own.order), ErrorKind::BadInput));
}

INSTANTIATE_TEST_SUITE_P(Every, Backups, testing::ValuesIn(writableProtocols()), testName);

TEST(BackupFiles, ACloneLeavesOutCalibrationAndLinkUnlessAsked)
{
    Lab lab;
    lab.add("utilcell", {.serialNumber = 1, .address = 1, .settings = {{"GAI", 1.25}, {"FIL", 2}}});
    lab.add("utilcell", {.serialNumber = 2, .address = 2});
    const Backup first = must(must(lab.open("utilcell"))->run(takeBackup));
    lab.connect("utilcell", LinkSettings{2, 19'200});
    must(planAndApply(*lab.session, lab.store, must(compareWithDevice(*lab.session, first)).request(), {}));
    EXPECT_EQ(lab.rig->truth(1).stored.at("FIL"), 2);
    EXPECT_EQ(lab.rig->truth(1).stored.at("GAI"), 1);
    must(planAndApply(*lab.session, lab.store,
                      must(compareWithDevice(*lab.session, first, {.withCalibration = true})).request(), {}));
    EXPECT_EQ(lab.rig->truth(1).stored.at("GAI"), 1.25);
    EXPECT_TRUE(failsWith(
        planOn(*lab.session, lab.store, must(compareWithDevice(*lab.session, first, {.withLink = true})).request()),
        ErrorKind::BadInput, "collide"));
}

TEST(BackupFiles, Version1OpensAndDamageIsRefused)
{
    const Backup backup = must(loadBackup(samplePath("backup-v1.json"), allFamilies()));
    EXPECT_EQ(backup.identity.serial, "456789");
    EXPECT_EQ(*backup.find("NOM"), Value(200'000.0));
    EXPECT_TRUE(failsWith(checkSameProduct(familyNamed("scmbus"), backup), ErrorKind::BadInput, "another family"));

    const QTemporaryDir folder;
    const QByteArray whole = must(readLimitedFile(samplePath("backup-v1.json"), 10'000));
    const auto loaded = [&](const QByteArray& bytes) {
        must(saveFile(folder.filePath("file"), bytes));
        return loadBackup(folder.filePath("file"), allFamilies());
    };
    EXPECT_TRUE(loaded("\xEF\xBB\xBF" + QByteArray(whole).replace("\n", "\r\n")));
    EXPECT_TRUE(
        failsWith(loaded(QByteArray(whole).replace("\"version\": 1", "\"version\": 2")), ErrorKind::BadInput, "newer"));
    for (qsizetype at = 0; at < whole.trimmed().size(); ++at) {
        QByteArray flipped = whole;
        flipped[at] = static_cast<char>(flipped[at] ^ 1);
        EXPECT_TRUE(failsWith(loaded(flipped), ErrorKind::BadInput)) << at;
        EXPECT_TRUE(failsWith(loaded(whole.left(at)), ErrorKind::BadInput)) << at;
    }
    QString edited =
        QString(whole).replace(QRegularExpression("\"[0-9a-f]{16}\""), "\"edited\"").replace("200000", "100000");
    EXPECT_EQ(*must(loaded(edited.toUtf8())).find("NOM"), Value(100'000.0));
    EXPECT_TRUE(failsWith(loaded(edited.replace("FIL", "FLI").toUtf8()), ErrorKind::BadInput, "FLI"));
}

TEST(BackupFiles, ASupportBundleOfVersion1Opens)
{
    const SupportBundle bundle = must(loadBundle(samplePath("support-v1.json"), allFamilies()));
    EXPECT_EQ(bundle.allFindings().back().severity, Severity::Good);
    EXPECT_TRUE(bundle.traffic.join(' ').contains("ADR01?"));
    EXPECT_EQ(must(loadBackup(samplePath("support-v1.json"), allFamilies())).settings.size(), 6U);
}

} // namespace steelyard
