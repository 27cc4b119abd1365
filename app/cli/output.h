#pragma once

#include "app/cli/command.h"
#include "core/changes/plan.h"
#include "core/discovery/scan.h"
#include "core/records/procedure_records.h"

namespace steelyard::cli {

// A line on standard error.
void tell(const QString& message);
// A line on standard output.
void print(const QString& text);
void print(const QJsonObject& object);

// Lines whose cells are padded into columns.
QString columns(const std::vector<QStringList>& rows);

QString protocolChoices();
QJsonArray numbersJson(const std::vector<double>& numbers);

Outcome changesOutcome(const ParameterTable& table, const std::vector<Change>& changes, const QStringList& notes);
Outcome dryRunOutcome(const ParameterTable& table, const std::vector<Change>& changes,
                      const Consequences& consequences);
Outcome devicesOutcome(const QString& port, const ScanReport& report);
// Tells how a scan of that bus gets on, unless it takes no real time.
ScanObserver progressOf(const Bus& bus);

// KEY=VALUE, checked against the table.
Result<std::vector<Assignment>> parseAssignments(const ParameterTable& table, const QStringList& words);

} // namespace steelyard::cli
