#include "core/jobs/catalogue.h"
#include "core/jobs/scale/certificate_numbers.h"
#include "core/jobs/scale/certificate_records.h"
#include "core/jobs/scale/transfer.h"
#include "tests/support/lab.h"
#include "tests/support/sample_visit.h"

#include <future>
#include <set>

namespace steelyard {
namespace {

struct Office {
    explicit Office(const QString& pattern = "K-{NNN}") { must(saveCertificateSettings(store, {pattern})); }

    QString issue(const Visit& visit = sampleVisit()) const
    {
        return must(issueVisit(store, storeDraft(store, visit))).number();
    }

    QString printed(const QString& name) const { return toCsv(must(reportFor(store, name))); }

    Imported importFrom(const Office& other) const
    {
        const QString file = folder.filePath("moved.json");
        must(exportRecords(other.store, file));
        return must(importRecords(store, file));
    }

    void edit(const QString& id, const std::function<void(Visit&)>& change) const
    {
        must(editDraft(store, id, [&](Visit& draft) {
            change(draft);
            return Result<void>();
        }));
    }

    QTemporaryDir folder;
    Store store = must(Store::open(folder.path()));
};

TEST(CertificateNumbers, FollowThePatternAndBeginAgainEachYear)
{
    const Office office("WB/{YYYY}/{NNNN}");
    const QString year = QString::number(QDate::currentDate().year());
    EXPECT_EQ(office.issue(), "WB/" + year + "/0001");
    must(saveCertificateSettings(office.store, {"WB/{YYYY}/{NNNN}"}, 412));
    EXPECT_EQ(office.issue(), "WB/" + year + "/0412");
    EXPECT_EQ(office.issue(), "WB/" + year + "/0413");
    EXPECT_TRUE(failsWith(saveCertificateSettings(office.store, {"WB/{YYYY}/{NN}"}, 413), ErrorKind::BadInput, "414"));
    Sql sql(Store::pathIn(office.folder.path()));
    EXPECT_EQ(must(nextCertificateNumber(sql, {2099, 1, 1})), "WB/2099/0001");
    EXPECT_EQ(certificateFileName("WB/2099/0001"), "WB-2099-0001");
    for (const char* pattern : {"", "K-{YYYY}", "{N}-{N}", "{DD}{NN}", "a\nb{N}"}) {
        EXPECT_TRUE(failsWith(saveCertificateSettings(office.store, {pattern}), ErrorKind::BadInput, "{NNNN}"));
    }
}

TEST(CertificateNumbers, AreNotGivenTwiceByProgramsThatShareAStore)
{
    const Office office;
    std::vector<std::future<QString>> issued;
    issued.reserve(6);
    for (int count = 0; count < 6; ++count) {
        issued.push_back(std::async(std::launch::async, [&office, id = storeDraft(office.store)] {
            return must(issueVisit(must(Store::open(office.folder.path())), id)).number();
        }));
    }
    std::set<QString> numbers;
    for (std::future<QString>& number : issued) {
        numbers.insert(number.get());
    }
    EXPECT_EQ(numbers, (std::set<QString>{"K-001", "K-002", "K-003", "K-004", "K-005", "K-006"}));
}

TEST(CertificateNumbers, GoOnAboveImportedOnesAndAClashIsNamed)
{
    const Office here;
    const Office there;
    here.issue(sampleVisit("A"));
    there.issue(sampleVisit("B"));
    there.issue(sampleVisit("C"));
    must(saveCertificateSettings(there.store, {"Other-{N}"}));
    const Imported imported = here.importFrom(there);
    ASSERT_EQ(imported.warnings.size(), 1);
    EXPECT_TRUE(imported.warnings.front().contains("K-001"));
    EXPECT_TRUE(failsWith(findVisit(here.store, "K-001"), ErrorKind::BadInput, "Several computers"));
    EXPECT_EQ(here.issue(), "K-003");
}

TEST(IssuedCertificates, DoNotChangeWithTheScaleTheCompanyOrAStaleJob)
{
    const Office office;
    must(saveCompany(office.store, {"Old name", "Old street", "old logo"}));
    Visit job = sampleVisit();
    storeDraft(office.store, job);
    office.edit(job.id, [](Visit& draft) {
        draft.details->nameplate.serial = "SN-1";
        draft.details->technician = "Bob";
    });
    storeDraft(office.store, job); // the job knows nothing of that
    EXPECT_TRUE(must(reportFor(office.store, job.id)).draft);
    must(issueVisit(office.store, job.id));
    const QString before = office.printed("K-001");
    EXPECT_TRUE(before.contains("SN-1") && before.contains("Bob") && before.contains("No. K-001"));

    job.indicator->shown = 5;
    EXPECT_TRUE(failsWith(saveScale(office.store, job.scale, &job), ErrorKind::BadInput, "Amend it"));
    EXPECT_TRUE(failsWith(issueVisit(office.store, job.id), ErrorKind::BadInput, "Amend it"));
    EXPECT_TRUE(failsWith(discardDraft(office.store, job.id), ErrorKind::BadInput, "Amend it"));
    EXPECT_TRUE(failsWith(putEntries(office.store, {{.id = job.id, .kind = "visit"}}), ErrorKind::Storage));
    job.scale.customer.name = "New owner";
    must(saveScale(office.store, job.scale));
    must(saveCompany(office.store, {"New name", "New street", "new logo"}));
    must(saveWeight(office.store, {.id = "w", .name = "Blocks", .kilograms = 50}));
    EXPECT_EQ(office.printed("K-001"), before);

    const Office other;
    other.importFrom(office);
    const Report moved = must(reportFor(other.store, "K-001"));
    EXPECT_EQ(QString(toCsv(moved)), before);
    EXPECT_EQ(moved.company.name, "Old name");
    EXPECT_EQ(moved.company.logo, "old logo");
    EXPECT_EQ(must(findVisit(office.store, storeDraft(office.store))).details->nameplate.serial, "SN-1");
}

TEST(IssuedCertificates, SurviveAnImportOfTheSameVisitFromAnotherLaptop)
{
    const Office here;
    const Office there("T-{N}");
    const QString id = storeDraft(here.store);
    there.importFrom(here);
    must(issueVisit(here.store, id));
    const QString before = here.printed(id);
    there.edit(id, [](Visit& draft) { draft.details->remarks = "later"; });
    here.importFrom(there);
    EXPECT_EQ(here.printed(id), before);

    must(issueVisit(there.store, id));
    EXPECT_EQ(here.importFrom(there).warnings.size(), 1);
    EXPECT_EQ(here.importFrom(there).added, 0);
    EXPECT_EQ(here.printed(id), before);
    EXPECT_TRUE(here.printed("T-1").contains("later"));
}

TEST(Amendments, CorrectASlipInARevisionThatNamesTheOldOneAndTheReason)
{
    const Office office;
    Visit slip = sampleVisit();
    slip.indicator->shown = 1000;
    office.issue(slip);
    const QString before = office.printed("K-001");
    EXPECT_TRUE(failsWith(amendVisit(office.store, slip.id, " "), ErrorKind::BadInput, "reason"));
    const QString id = must(amendVisit(office.store, slip.id, "A zero was left out")).id;
    office.edit(id, [](Visit& draft) { draft.indicator->shown = 10'000; });
    EXPECT_EQ(must(findVisit(office.store, "Bridge")).id, slip.id);
    EXPECT_EQ(must(visitsTo(office.store, slip.scale)).size(), 1U); // no job takes the amendment up

    EXPECT_EQ(must(issueVisit(office.store, id)).number(), "K-001-R2");
    const Report revised = must(reportFor(office.store, "Bridge"));
    EXPECT_EQ(revised.verdict, Verdict::Passed);
    EXPECT_TRUE(toCsv(revised).contains("It replaces certificate K-001. Reason: A zero was left out"));
    EXPECT_EQ(office.printed("K-001"), before);
    EXPECT_EQ(must(reportFor(office.store, "K-001")).verdict, Verdict::Failed);
    EXPECT_TRUE(failsWith(amendVisit(office.store, slip.id, "again"), ErrorKind::BadInput, "K-001-R2"));
    EXPECT_EQ(must(issueVisit(office.store, must(amendVisit(office.store, id, "again")).id)).number(), "K-001-R3");
    EXPECT_EQ(office.issue(), "K-002");
}

TEST(Certificates, LeaveOutRowsNotTakenAndStillSayWhatIsMissing)
{
    const Office office;
    Visit visit = sampleVisit();
    for (TestRow& row : visit.asLeft->rows) {
        if (row.part == TestPart::Repeatability) {
            row.indication.reset();
        }
    }
    const Report report = must(reportFor(office.store, office.issue(visit)));
    EXPECT_EQ(report.verdict, Verdict::Incomplete);
    EXPECT_TRUE(report.verdictBasis.contains("repeatability", Qt::CaseInsensitive));
    EXPECT_FALSE(toCsv(report).contains(",not taken"));
    EXPECT_TRUE(report.verdictBasis.contains("3 planned weighing"));
}

TEST(Certificates, HaveALanguageOfTheirOwnThatNoOtherThreadSees)
{
    const Office office;
    const QString id = storeDraft(office.store);
    office.edit(id, [](Visit& draft) {
        draft.details->language = Language::German;
        draft.details->temperature = 18.5;
    });
    must(issueVisit(office.store, id));
    const QString german = office.printed(id);
    EXPECT_TRUE(german.contains("Kalibrierschein") && german.contains("18,5 °C"));
    EXPECT_TRUE(german.contains("5001,1,41,42")); // the seal counters were noted in English
    EXPECT_TRUE(failsWith(reportFor(office.store, id, {}, Language::French), ErrorKind::BadInput, "Amend"));

    const LanguageScope scope(Language::French);
    EXPECT_EQ(localNumber(1.5), "1,5");
    EXPECT_NE(verdictText(Verdict::Passed), "Passed");
    const auto elsewhere = [] { return QString(verdictText(Verdict::Passed) + localNumber(1.5)); };
    EXPECT_EQ(std::async(std::launch::async, elsewhere).get(), "Passed1.5");
    EXPECT_EQ(office.printed(id), german);
}

TEST(Certificates, OfTheFirstReleaseKeepTheirNumberAndCanBeAmended)
{
    const QTemporaryDir folder;
    const Store store = storeFromSample(folder, 3);
    const QString id = must(store.query("SELECT id FROM ledger WHERE kind = 'visit'")).at(0).at(0).toString();
    const Report reprint = must(reportFor(store, "Dock"));
    EXPECT_EQ(reprint.numberText(), "No. " + id);
    EXPECT_TRUE(failsWith(issueVisit(store, id), ErrorKind::BadInput, "Amend it"));
    EXPECT_EQ(must(issueVisit(store, must(amendVisit(store, id, "Seals added")).id)).number(), id + "-R2");
}

TEST(StoreFormats, Version5OpensWithItsIssuedCertificates)
{
    const QTemporaryDir folder;
    const Store store = storeFromSample(folder, 5);
    const Report revised = must(reportFor(store, "Bridge"));
    EXPECT_EQ(revised.number, "2026-QNR-0001-R2");
    EXPECT_EQ(revised.verdict, Verdict::Passed);
    EXPECT_EQ(revised.language, Language::French);
    EXPECT_EQ(revised.company.name, "Waagen Berg GmbH");
}

} // namespace
} // namespace steelyard
