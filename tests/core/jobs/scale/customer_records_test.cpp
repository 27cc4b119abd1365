#include "core/jobs/catalogue.h"
#include "core/jobs/scale/certificate_records.h"
#include "core/jobs/scale/customer_records.h"
#include "tests/support/lab.h"
#include "tests/support/sample_visit.h"

namespace steelyard {
namespace {

class CustomerRecords : public testing::Test {
protected:
    // Its day is that many years ago, so its next visit is due a year after that.
    Visit issuePast(Visit visit, int years)
    {
        visit.started = visit.worked = QDateTime::currentDateTimeUtc().addYears(-years);
        must(store.transact(
            [&](Sql& sql) { return putScale(sql, visit.scale).and_then([&] { return putVisit(sql, visit); }); }));
        return must(issueVisit(store, visit.id));
    }

    QString names(const ScaleFilter& filter) const
    {
        QStringList found;
        for (const ListedScale& scale : filterScales(must(listScales(store)), filter)) {
            found << scale.name + ':' + QString::number(scale.visits.size());
        }
        return found.join(' ');
    }

    QTemporaryDir folder;
    Store store = must(Store::open(folder.path()));
};

TEST_F(CustomerRecords, AreSearchedByScaleOrByVisitAndSayWhatIsDue)
{
    const Visit old = issuePast(sampleVisit("Süd"), 3);
    issuePast(sampleVisit("Süd"), 0);
    issuePast(sampleVisit("East"), 1);
    issuePast(sampleVisit("West"), 2);
    storeDraft(store, sampleVisit("West"));
    EXPECT_EQ(names({}), "East:1 Süd:2 West:2");
    EXPECT_EQ(names({"GRANIT sud"}), "Süd:2");
    EXPECT_EQ(names({old.number()}), "Süd:1");
    EXPECT_EQ(names({"draft"}), "West:1");
    EXPECT_EQ(names({.dueBy = endOfMonth(QDate::currentDate())}), "East:1 West:2");
    EXPECT_EQ(names({.dueBy = QDate::currentDate().addMonths(-2)}), "West:2");
}

TEST_F(CustomerRecords, AreEditedAndArchivedWithoutTouchingACertificate)
{
    const Visit visit = issuePast(sampleVisit(), 1);
    const QByteArray before = toCsv(must(reportFor(store, visit.id)));
    EXPECT_TRUE(failsWith(editScales(store, {visit.scale.id}, {.name = " "}), ErrorKind::BadInput, "needs a name"));
    must(editScales(store, {visit.scale.id}, {.customer = "Basalt AG", .nameplate = Nameplate{.serial = "XK-9"}}));
    EXPECT_EQ(names({"basalt xk-9"}), "Bridge:1");
    ASSERT_EQ(must(knownParties(store, PartyKind::Customer)).size(), 1U);
    EXPECT_EQ(must(knownParties(store, PartyKind::Site)).size(), 1U);

    must(editScales(store, {visit.scale.id}, {.archived = true}));
    EXPECT_TRUE(must(allScales(store)).empty());
    EXPECT_EQ(names({.dueBy = QDate::currentDate().addYears(5)}), "");
    EXPECT_EQ(names({.archived = true}), "Bridge:1");
    EXPECT_EQ(toCsv(must(reportFor(store, "Bridge"))), before);
    must(editScales(store, {visit.scale.id}, {.archived = false}));
    EXPECT_EQ(must(allScales(store)).size(), 1U);
}

TEST_F(CustomerRecords, PlotEachVisitsAsFoundErrorOnce)
{
    issuePast(sampleVisit("Bridge", 30), 2);
    const Visit amended = issuePast(sampleVisit("Bridge", -120), 1);
    must(issueVisit(store, must(amendVisit(store, amended.id, "Remarks")).id));
    storeDraft(store);
    const std::vector<QPointF> points = must(asFoundHistory(store, amended.scale.id)).plot->series.at(0).points;
    ASSERT_EQ(points.size(), 2U);
    // In service, R 76 allows 3 e = 60 kg at Max.
    EXPECT_NEAR(points[0].y(), 50, 1e-6);
    EXPECT_NEAR(points[1].y(), -200, 1e-6);
    EXPECT_NEAR((points[1].x() - points[0].x()) / 86'400'000, 365, 1.1);
}

TEST(OldCustomerRecords, AreListedAndAnEditKeepsTheScaleCalibrated)
{
    const QTemporaryDir folder;
    const Store store = storeFromSample(folder, 3);
    const ListedScale dock = must(listScales(store)).at(0);
    EXPECT_EQ(dock.visits.at(0).number, dock.visits.at(0).id);
    EXPECT_EQ(dock.due, dock.visits.at(0).day.addYears(1));
    must(editScales(store, {dock.id}, {.name = "Ramp"}));
    EXPECT_TRUE(must(findScale(store, "Ramp")).countKnown);
}

} // namespace
} // namespace steelyard
