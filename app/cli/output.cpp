#include "app/cli/output.h"

#include "app/cli/terminal.h"
#include "core/base/tr.h"
#include "core/store/procedure_records.h"
#include "protocols/registry/families.h"

#include <QJsonDocument>

#include <atomic>
#include <cerrno>
#include <cstdio>

namespace steelyard::cli {

namespace {

// The system's code for why a line could not be printed, or 0.
std::atomic<int> printFailure = 0;

QJsonObject placeJson(const QString& port, const Family& family, const LinkSettings& link)
{
    return {{"port", port},
            {"protocol", family.info().protocol},
            {"address", link.address},
            {"baud", link.baud},
            {"extended", link.extended}};
}

} // namespace

void tell(const QString& message)
{
    writeText(stderr, message + '\n');
}

void print(const QString& text)
{
    printPart(text + '\n');
}

void print(const QJsonObject& object)
{
    print(QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact)));
}

void printPart(const QString& text)
{
    if (!writeText(stdout, text)) {
        printFailure = errno;
    }
}

Result<void> checkPrinted()
{
    if (printFailure == 0 || printFailure == EPIPE) {
        return {};
    }
    const QString cause = QString::fromStdString(std::generic_category().message(printFailure));
    return fail(ErrorKind::Storage, Tr::tr("Cannot write to standard output: %1.").arg(cause));
}

bool outputHasEnded()
{
    return printFailure != 0;
}

bool shouldWrite(const CommonOptions& common, const QString& path)
{
    if (common.dryRun && !path.isEmpty()) {
        tell(Tr::tr("Dry run: %1 is not written.").arg(path));
    }
    return !common.dryRun && !path.isEmpty();
}

QString columns(const std::vector<QStringList>& rows)
{
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column + 1 < row.size(); ++column) {
            widths[column] = std::max(widths[column], row[column].size());
        }
    }
    QStringList lines;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column) {
            line += column + 1 < row.size() ? row[column].leftJustified(widths[column] + 2) : row[column];
        }
        while (line.endsWith(' ')) {
            line.chop(1);
        }
        lines << line;
    }
    return lines.join('\n');
}

QJsonArray numbersJson(const std::vector<double>& numbers)
{
    QJsonArray list;
    std::ranges::copy(numbers, std::back_inserter(list));
    return list;
}

QJsonObject errorJson(const Error& error)
{
    return {{"kind", errorKindName(error.kind)}, {"message", error.message}};
}

QString protocolChoices()
{
    QStringList names;
    for (const Family* family : allFamilies()) {
        names << family->info().protocol;
    }
    return names.join(", ");
}

Outcome changesOutcome(const ParameterTable& table, const std::vector<Change>& changes, const QStringList& notes)
{
    std::vector<QStringList> rows;
    for (const Change& change : changes) {
        const ParameterSpec& spec = table.at(change.key);
        rows.push_back({change.key, spec.describe(change.before), "→", spec.describe(change.after)});
    }
    return {{{"changes", toJson(changes)}, {"notes", QJsonArray::fromStringList(notes)}},
            changes.empty() ? Tr::tr("Nothing to change.") : columns(rows)};
}

Outcome dryRunOutcome(const ParameterTable& table, const std::vector<Change>& changes, const Consequences& consequences)
{
    Outcome outcome = changesOutcome(table, changes, consequences.notes);
    outcome.json.insert("dry_run", true);
    outcome.json.insert("needs_yes", consequences.needAgreement());
    outcome.json.insert("needs_break_seal", consequences.breaksSeal);
    outcome.text = (changes.empty() ? QString() : outcome.text + '\n') + Tr::tr("Dry run: nothing was changed.");
    return outcome;
}

ScanObserver progressOf(const Bus& bus)
{
    if (bus.port().simulated) {
        return {};
    }
    return {.progress = [port = bus.port().name, told = QStringList()](const ScanProgress& progress) mutable {
        for (const QString& line : progress.ruledOut.lines()) {
            if (!told.contains(line)) {
                tell(Tr::tr("%1: no answer from %2").arg(port, line));
                told << line;
            }
        }
        tell(Tr::tr("%1: trying %2, about %3 s left")
                 .arg(port, progress.trying, QString::number(qRound(toSeconds(progress.left)))));
    }};
}

Outcome devicesOutcome(const QString& port, const ScanReport& report)
{
    QJsonArray devices;
    std::vector<QStringList> rows{
        {Tr::tr("Protocol"), Tr::tr("Address"), Tr::tr("Baud"), Tr::tr("Model"), Tr::tr("Serial number")}};
    for (const auto& [family, link, identity] : report.devices) {
        QJsonObject device = placeJson(port, *family, link);
        device.insert("model", identity.model);
        device.insert("serial", orNull(identity.serial));
        device.insert("firmware", identity.firmware);
        devices.append(device);
        rows.push_back({family->info().protocol, QString::number(link.address), QString::number(link.baud),
                        identity.model, identity.serial.value_or("-")});
    }
    QJsonArray conflicts;
    for (const auto& [family, link] : report.conflicts) {
        conflicts.append(placeJson(port, *family, link));
    }
    QJsonArray ruledOut;
    for (const RuledOut::Entry& entry : report.ruledOut.entries()) {
        QJsonArray rates;
        std::ranges::copy(entry.rates, std::back_inserter(rates));
        ruledOut.append(QJsonObject{{"port", port},
                                    {"protocol", entry.family->info().protocol},
                                    {"lowest_address", entry.addresses.lowest},
                                    {"highest_address", entry.addresses.highest},
                                    {"bauds", rates}});
    }
    const QString nothing =
        ruledOut.isEmpty()
            ? Tr::tr("No device found. Tried: %1.").arg(report.tried.join("; "))
            : (QStringList{Tr::tr("No device found. No answer came from:")} + report.ruledOut.lines()).join("\n  ");
    return {{{"devices", devices},
             {"conflicts", conflicts},
             {"ruled_out", ruledOut},
             {"notes", QJsonArray::fromStringList(report.notes)}},
            (QStringList{devices.isEmpty() ? nothing : columns(rows)} + report.notes).join('\n'),
            devices.isEmpty()};
}

Result<std::vector<Assignment>> parseAssignments(const ParameterTable& table, const QStringList& words)
{
    std::vector<Assignment> assignments;
    for (const QString& word : words) {
        if (!word.contains('=')) {
            return fail(ErrorKind::BadInput, Tr::tr("Write a setting as KEY=VALUE, not as “%1”.").arg(word.left(40)));
        }
        SY_ASSIGN(const ParameterSpec* const spec, table.find(word.section('=', 0, 0).trimmed()));
        Value value; // what cannot be set at all is refused later, with the reason
        if (spec->access == Access::ReadWrite) {
            SY_ASSIGN(value, spec->parse(word.section('=', 1), DecimalMark::Point));
        }
        assignments.push_back({spec->key, value});
    }
    return assignments;
}

} // namespace steelyard::cli
