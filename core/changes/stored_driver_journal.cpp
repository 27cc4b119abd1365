#include "core/changes/stored_driver_journal.h"

#include "core/changes/journal.h"

#include <QDebug>

namespace steelyard {

namespace {

class StoredLoan final : public Loan {
public:
    StoredLoan(QString what, double found, Store store, OwnerLock lock)
        : Loan(std::move(what), found), store_(std::move(store)), lock_(std::move(lock))
    {}

    // A row that stays behind does no harm: the next connection finds the device as it should be.
    void close() override
    {
        if (const auto deleted = store_.query("DELETE FROM loans WHERE owner = ?", {lock_.owner()}); !deleted) {
            qWarning().noquote() << deleted.error().message;
        }
    }

private:
    Store store_;
    OwnerLock lock_;
};

} // namespace

Result<std::unique_ptr<Loan>> StoredDriverJournal::openLoan(const Device& device, const QString& what, double found)
{
    SY_ASSIGN(const Store store, store_);
    SY_ASSIGN(const DeviceRecord record, recordOf(store, device));
    SY_ASSIGN(const OwnerLock lock, OwnerLock::create(store));
    SY_TRY(store.query("INSERT INTO loans VALUES (?, ?, ?, ?, ?)",
                       {record.key, device.family().info().protocol, what, found, lock.owner()}));
    return std::make_unique<StoredLoan>(what, found, store, lock);
}

Result<std::vector<std::unique_ptr<Loan>>> StoredDriverJournal::takeOverAbandonedLoans(const Device& device)
{
    SY_ASSIGN(const Store store, store_);
    SY_ASSIGN(const Sql::Rows rows, store.query("SELECT device, what, found, owner FROM loans WHERE protocol = ? "
                                                "ORDER BY rowid",
                                                {device.family().info().protocol}));
    std::vector<std::unique_ptr<Loan>> loans;
    if (rows.empty()) {
        return loans;
    }
    SY_ASSIGN(const DeviceRecord record, recordOf(store, device));
    for (const QVariantList& row : rows) {
        if (row[0].toLongLong() != record.key) {
            continue;
        }
        if (const std::optional<OwnerLock> lock = OwnerLock::takeOver(store, row[3].toString())) {
            loans.push_back(std::make_unique<StoredLoan>(row[1].toString(), row[2].toDouble(), store, *lock));
        }
    }
    return loans;
}

Result<qint64> StoredDriverJournal::noteAccident(const Device& device, const QString& what,
                                                 const std::vector<Change>& changes)
{
    SY_ASSIGN(const Store store, store_);
    SY_ASSIGN(const DeviceRecord record, recordOf(store, device));
    // Where the device has settings in RAM, the journal takes these for unstored, so that no later store keeps them.
    return Journal(store).add(
        {.request = {.purpose = what}, .device = record, .changes = changes, .waypoints = {device.link()}},
        EntryState::Accident, device.family().info().hasTemporarySettings);
}

Result<std::vector<Assignment>> StoredDriverJournal::unstoredSettings(const Device& device)
{
    SY_ASSIGN(const Store store, store_);
    SY_ASSIGN(const DeviceRecord record, recordOf(store, device));
    SY_ASSIGN(const std::vector<UnstoredSetting> unstored, Journal(store).unstored(record.key));
    std::vector<Assignment> settings;
    settings.reserve(unstored.size());
    for (const UnstoredSetting& setting : unstored) {
        settings.push_back({setting.key, setting.stored});
    }
    return settings;
}

} // namespace steelyard
