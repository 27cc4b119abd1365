#pragma once

#include "core/device/device.h"

namespace steelyard {

// The journal's note that a driver has switched something for its own use. While this object lives, the loan is in
// use. One that ends without close() counts as abandoned, as after a kill.
class Loan {
public:
    Loan(QString what, double found) : what_(std::move(what)), found_(found) {}
    virtual ~Loan() = default;

    [[nodiscard]] const QString& what() const { return what_; }
    [[nodiscard]] double found() const { return found_; }
    virtual void close() {}

private:
    QString what_;
    double found_;
};

// What a driver puts on record, without knowing the store. It is called on the threads of the buses.
class DriverJournal {
public:
    virtual ~DriverJournal() = default;

    // The loan is on disk when this returns.
    virtual Result<std::unique_ptr<Loan>> openLoan(const Device& device, const QString& what, double found) = 0;
    virtual Result<std::vector<std::unique_ptr<Loan>>> takeOverAbandonedLoans(const Device& device) = 0;
    // Returns the number of the history's new entry.
    virtual Result<qint64> noteAccident(const Device& device, const QString& what,
                                        const std::vector<Change>& changes) = 0;
    // The settings that Steelyard has written to the device's RAM only, each with the value that is stored.
    virtual Result<std::vector<Assignment>> unstoredSettings(const Device& device) = 0;
    virtual void tellUser(const QString& message) = 0;
    // Whoever asked the question may go on regardless, as a live reading does, so the user is told apart from that.
    virtual void reportAccident(const QString& message) = 0;
};

} // namespace steelyard
