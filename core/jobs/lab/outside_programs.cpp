#include "core/jobs/lab/outside_programs.h"

#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/tables/cells.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QSettings>

namespace steelyard {

Result<QString> runProgram(const QString& command, std::optional<double> argument, const std::stop_token& stop)
{
    constexpr qsizetype mostKept = 4096;
    QStringList words = QProcess::splitCommand(command);
    if (argument) {
        words << plainNumber(*argument);
    }
    QProcess process;
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(words.value(0), words.mid(1));
    QByteArray output;
    QByteArray errors;
    const QDeadlineTimer deadline(argument ? 15min : 1min);
    for (bool running = true; running;) {
        running = process.state() != QProcess::NotRunning && !process.waitForFinished(100);
        output = (output + process.readAllStandardOutput()).right(mostKept);
        errors = (errors + process.readAllStandardError()).right(mostKept);
        if (running && (stop.stop_requested() || deadline.hasExpired())) {
            process.kill();
            process.waitForFinished();
            return stop.stop_requested()
                       ? cancelled()
                       : fail(ErrorKind::NoReply, Tr::tr("“%1” did not end in time.").arg(words.join(' ')));
        }
    }
    if (process.error() == QProcess::FailedToStart || process.exitStatus() != QProcess::NormalExit ||
        process.exitCode() != 0) {
        const QString cause = process.exitCode() > 0 && process.error() != QProcess::FailedToStart
                                  ? Tr::tr("status %1").arg(process.exitCode())
                                  : process.errorString();
        return fail(ErrorKind::Refused,
                    Tr::tr("“%1” failed (%2). %3")
                        .arg(words.join(' '), cause, QString::fromLocal8Bit(errors).simplified().right(300))
                        .trimmed());
    }
    return QString::fromLocal8Bit(output).trimmed();
}

Result<double> readThermometerProgram(const QString& command, const std::stop_token& stop)
{
    SY_ASSIGN(const QString text, runProgram(command, {}, stop));
    const CellNumber number = readCell(text.section('\n', -1).trimmed());
    const double value = number.withPoint && text.contains('.') ? *number.withPoint : number.withComma.value_or(0);
    if (!number.isNumber() || !(number.unit.isEmpty() || number.unit.endsWith('C', Qt::CaseInsensitive))) {
        return fail(ErrorKind::Garbled,
                    Tr::tr("“%1” printed “%2”, which is no temperature in °C.").arg(command, text.right(60)));
    }
    return value;
}

std::optional<QString> commandsWarning(const Store& store, const LabCommands& commands)
{
    const QStringList trusted =
        QSettings(store.folder() + "/lab.ini", QSettings::IniFormat).value("trusted").toStringList();
    QStringList lines;
    for (const QString& command : commands.all()) {
        if (!trusted.contains(command)) {
            QString shown = command;
            std::ranges::replace_if(
                shown, [](QChar letter) { return !letter.isPrint(); }, QChar(QChar::ReplacementCharacter));
            lines << "    " + shown;
        }
    }
    if (lines.isEmpty()) {
        return std::nullopt;
    }
    return Tr::tr("This plan runs programs, with your rights, that you have not yet allowed on this computer:") + '\n' +
           lines.join('\n') + '\n';
}

Result<void> trustCommands(const Store& store, const LabCommands& commands)
{
    return saveSettings(store.folder() + "/lab.ini", [&commands](QSettings& settings) {
        QStringList trusted = settings.value("trusted").toStringList() + commands.all();
        trusted.removeDuplicates();
        settings.setValue("version", 1);
        settings.setValue("trusted", trusted);
    });
}

Result<Consequences> foreseeProgramTest(const Store& store, const TestPlan& plan, EquipmentRole role)
{
    SY_TRY(plan.check());
    const QString command = plan.commands.of(role);
    if (command.isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("%1: the plan names no program for it.").arg(roleText(role)));
    }
    QStringList notes;
    if (const std::optional<QString> warning = commandsWarning(store, {command})) {
        notes << *warning;
    }
    if (role == EquipmentRole::Chamber) {
        notes << Tr::tr("The test sets the chamber to its safe temperature, %1 °C.")
                     .arg(localNumber(plan.safeSetPoint(role)));
    } else if (role == EquipmentRole::Loader) {
        notes << Tr::tr("The test moves the loading machine: it takes the load off.");
    }
    return Consequences{.unchecked = !notes.isEmpty(), .notes = notes};
}

Result<QString> testProgram(const Store& store, const TestPlan& plan, EquipmentRole role, const Consent& consent,
                            const std::stop_token& stop)
{
    SY_ASSIGN(const Consequences foreseen, foreseeProgramTest(store, plan, role));
    SY_TRY(foreseen.check(consent));
    if (role == EquipmentRole::Thermometer) {
        SY_ASSIGN(const double celsius, readThermometerProgram(plan.commands.of(role), stop));
        return Tr::tr("The program gave %1 °C.").arg(localNumber(celsius));
    }
    SY_TRY(runProgram(plan.commands.of(role), plan.safeSetPoint(role), stop));
    return Tr::tr("The program took the set point %1 and ended without an error. See that the machine has followed.")
        .arg(localNumber(plan.safeSetPoint(role)));
}

} // namespace steelyard
