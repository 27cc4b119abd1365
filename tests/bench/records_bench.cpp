// How long ten thousand visits take to open and to search, in a store of 1,000 truck scales with ten visits each.

#include "core/base/system.h"
#include "core/jobs/catalogue.h"
#include "core/jobs/scale/certificate_records.h"
#include "core/jobs/scale/customer_records.h"
#include "tests/support/sample_visit.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include <ctime>

namespace steelyard {
namespace {

// One visit is issued for real. The others are copies of it with their own names, numbers and dates.
void fillStore(const Store& store)
{
    Visit visit = must(issueVisit(store, storeDraft(store)));
    const QJsonObject body = must(ledgerEntries(store, {.id = visit.id})).front().body;
    const QString words = must(ledgerEntries(store, {.id = visit.scale.id})).front().words;
    must(store.transact([&](Sql& sql) -> Result<void> {
        for (int index = 0; index < 1000; ++index) {
            Scale& scale = visit.scale;
            scale.id = newRecordId();
            scale.name = QString("Bridge %1").arg(index);
            scale.customer.name = QString("Müller %1 GmbH").arg(index / 4);
            scale.site.name = QString("Works %1").arg(index / 2);
            SY_TRY(putScale(sql, scale));
            for (int year = 0; year < 10; ++year) {
                const QDateTime time = QDateTime::currentDateTimeUtc().addYears(-year).addDays(-(index % 365));
                const QString id = newRecordId();
                const QString number =
                    QString("%1-%2").arg(time.date().year()).arg(10 * index + year, 4, 10, QChar('0'));
                QJsonObject copy = body;
                QJsonObject issue = body["issue"].toObject();
                issue.insert("number", number);
                copy.insert("issue", issue);
                copy.insert("id", id);
                for (const char* field : {"started", "worked", "finished"}) {
                    copy.insert(field, time.toString(Qt::ISODateWithMs));
                }
                SY_TRY(putEntry(sql, {id, "visit", scale.id, scale.title(), words + " Ann " + number, time, copy}));
            }
        }
        return {};
    }));
}

// The median of five runs.
void timeRecords(const char* what, const std::function<std::size_t()>& work)
{
    std::vector<double> elapsed(5);
    std::vector<double> cpu(5);
    std::size_t found = 0;
    for (std::size_t run = 0; run < elapsed.size(); ++run) {
        const auto start = realNow();
        const std::clock_t used = std::clock();
        found = work();
        cpu[run] = 1000.0 * static_cast<double>(std::clock() - used) / CLOCKS_PER_SEC;
        elapsed[run] = std::chrono::duration<double, std::milli>(realNow() - start).count();
    }
    std::ranges::sort(elapsed);
    std::ranges::sort(cpu);
    std::printf("%-32s %7.1f ms, CPU %7.1f ms, found %zu\n", what, elapsed[2], cpu[2], found);
}

std::size_t visitsAmong(const std::vector<ListedScale>& scales)
{
    std::size_t count = 0;
    for (const ListedScale& scale : scales) {
        count += scale.visits.size();
    }
    return count;
}

void measureRecords()
{
    const QTemporaryDir folder;
    const Store store = must(Store::open(folder.path()));
    fillStore(store);
    std::printf("The store has %lld MB.\n", QFileInfo(Store::pathIn(folder.path())).size() / 1'000'000);

    std::vector<ListedScale> all;
    timeRecords("Check the store, at each start", [&] { return Store::open(folder.path()).has_value() ? 1U : 0U; });
    timeRecords("List every visit", [&] {
        all = must(listScales(store));
        return visitsAmong(all);
    });
    for (const char* words : {"muller", "muller 137", "-4711"}) {
        timeRecords(qPrintable(QString("Search \"%1\"").arg(words)), [&] {
            return visitsAmong(filterScales(all, {words})) + must(findWorkshopRecords(store, words)).size();
        });
    }
    timeRecords("One scale's history", [&] { return must(asFoundHistory(store, all.back().id)).rows.size(); });
    timeRecords("One certificate",
                [&] { return must(reportFor(store, all.back().visits.front().number)).sections.size(); });
}

} // namespace
} // namespace steelyard

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    try {
        steelyard::measureRecords();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
