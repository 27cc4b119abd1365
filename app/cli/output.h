#pragma once

#include "app/cli/context.h"
#include "core/changes/plan.h"
#include "core/discovery/scan.h"
#include "core/store/procedure_records.h"

namespace steelyard::cli {

// A line on standard error.
void tell(const QString& message);
// A line on standard output.
void print(const QString& text);
void print(const QJsonObject& object);
// A part of a line on standard output.
void printPart(const QString& text);
// Fails once a line could not be printed, unless that is because the reader has gone.
Result<void> checkPrinted();
// Says whether nothing more can be printed, for either reason.
bool outputHasEnded();

// False where no file is named, and in a dry run, where it says that the file is not written.
bool shouldWrite(const CommonOptions& common, const QString& path);

// Lines whose cells are padded into columns.
QString columns(const std::vector<QStringList>& rows);

QString protocolChoices();
QJsonArray numbersJson(const std::vector<double>& numbers);
QJsonObject errorJson(const Error& error);

Outcome changesOutcome(const ParameterTable& table, const std::vector<Change>& changes, const QStringList& notes);
Outcome dryRunOutcome(const ParameterTable& table, const std::vector<Change>& changes,
                      const Consequences& consequences);
Outcome devicesOutcome(const QString& port, const ScanReport& report);
// Tells how a scan of that bus gets on, unless it takes no real time.
ScanObserver progressOf(const Bus& bus);

// KEY=VALUE, checked against the table.
Result<std::vector<Assignment>> parseAssignments(const ParameterTable& table, const QStringList& words);

} // namespace steelyard::cli
