#pragma once

#include "core/device/driver_journal.h"
#include "core/store/store.h"

namespace steelyard {

// Keeps the drivers' loans and accidents in the store.
class StoredDriverJournal final : public DriverJournal {
public:
    using Teller = std::function<void(const QString& message)>;

    // If the store could not be opened, nothing is kept, and the drivers are given its error.
    StoredDriverJournal(Result<Store> store, Teller remarks, Teller accidents)
        : store_(std::move(store)), remarks_(std::move(remarks)), accidents_(std::move(accidents))
    {}

    Result<std::unique_ptr<Loan>> openLoan(const Device& device, const QString& what, double found) override;
    Result<std::vector<std::unique_ptr<Loan>>> takeOverAbandonedLoans(const Device& device) override;
    Result<qint64> noteAccident(const Device& device, const QString& what, const std::vector<Change>& changes) override;
    Result<std::vector<Assignment>> unstoredSettings(const Device& device) override;
    void tellUser(const QString& message) override { remarks_(message); }
    void reportAccident(const QString& message) override { accidents_(message); }

private:
    Result<Store> store_;
    Teller remarks_;
    Teller accidents_;
};

} // namespace steelyard
