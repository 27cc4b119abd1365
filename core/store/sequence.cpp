#include "core/store/sequence.h"

#include <QDateTime>

namespace steelyard {

namespace {

struct SequencedRow {
    bool inLedger = false;
    qint64 row = 0;
    qint64 sequence = 0;
    qint64 believedTime = 0;
};

} // namespace

Result<qint64> nextSequence(Sql& sql)
{
    SY_ASSIGN(const Sql::Rows rows, sql.run("SELECT max(coalesce((SELECT max(sequence) FROM ledger), 0), "
                                            "coalesce((SELECT max(sequence) FROM records), 0)) + 1"));
    return rows.front().front().toLongLong();
}

Result<void> interleaveImported(Sql& sql, qint64 firstImported)
{
    constexpr qint64 usualSkew = 600'000; // ms by which another computer's clock may be ahead
    const qint64 future = QDateTime::currentMSecsSinceEpoch() + usualSkew;
    SY_ASSIGN(const Sql::Rows rows, sql.run("SELECT 1, rowid, sequence, changed FROM ledger UNION ALL "
                                            "SELECT 0, key, sequence, time FROM records ORDER BY 3"));
    std::vector<SequencedRow> local;
    std::vector<SequencedRow> imported;
    for (const QVariantList& row : rows) {
        std::vector<SequencedRow>& own = row[2].toLongLong() < firstImported ? local : imported;
        const qint64 before = own.empty() ? 0 : own.back().believedTime;
        const qint64 time = QDateTime::fromString(row[3].toString(), Qt::ISODateWithMs).toMSecsSinceEpoch();
        own.push_back({row[0].toBool(), row[1].toLongLong(), row[2].toLongLong(),
                       time > future ? before : std::max(time, before)});
    }
    std::vector<SequencedRow> all;
    std::ranges::merge(local, imported, std::back_inserter(all), {}, &SequencedRow::believedTime,
                       &SequencedRow::believedTime);
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (const qint64 sequence = rows[index][2].toLongLong(); sequence != all[index].sequence) {
            SY_TRY(sql.run(all[index].inLedger ? "UPDATE ledger SET sequence = ? WHERE rowid = ?"
                                               : "UPDATE records SET sequence = ? WHERE key = ?",
                           {sequence, all[index].row}));
        }
    }
    return {};
}

} // namespace steelyard
