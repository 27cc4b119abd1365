#pragma once

#include "app/cli/context.h"
#include "core/changes/batch.h"

#include <QJsonArray>

#include <functional>

namespace steelyard::cli {

// The options of a device, where --address may be a list.
class BatchOptions {
public:
    void declare(Options& options) { device_.declareSeveral(options, addresses_); }
    [[nodiscard]] Result<const Family*> family() const { return device_.family(); }
    // There is at least one. A list with any address that cannot be right is refused as a whole.
    [[nodiscard]] Result<std::vector<DeviceOptions>> all() const;

    // With one address, the outcome is that of `work`. With several, one that fails does not hold up the others.
    Result<Outcome> forEach(const std::function<Result<Outcome>(const DeviceOptions&)>& work) const;
    // The same for work that writes to `path`, unless that is empty. With several addresses, each gets its own file.
    Result<Outcome>
    forEachWithFile(const Context& context, const QString& path,
                    const std::function<Result<Outcome>(const DeviceOptions&, const QString& path)>& work) const;

private:
    DeviceOptions device_;
    QString addresses_;
};

// Gathers what a command gives for each of several devices.
class BatchOutcome {
public:
    void add(int address, const Result<Outcome>& own);
    // These two are for commands that write.
    void addWritten(int address, Outcome own, bool changed = true);
    void addUnwritten(int address, const MemberResult& result);
    // It fails in part if any device did.
    [[nodiscard]] Outcome outcome() const;

private:
    QJsonArray devices_;
    QStringList lines_;
    std::vector<std::pair<int, Error>> failures_;
    bool answerIsNo_ = false;
    bool touched_ = false; // a device may have been changed
};

// Does with every device what must succeed for all before any is written. If it does not, this gives the outcome that
// says so.
Result<std::optional<Outcome>> prepareEach(const std::vector<DeviceOptions>& devices,
                                           const std::function<Result<void>(const DeviceOptions&)>& prepare);

} // namespace steelyard::cli
