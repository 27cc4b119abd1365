#include "protocols/simulator/rig_commands.h"

#include "core/base/tr.h"
#include "protocols/simulator/rig.h"

#include <cmath>

namespace steelyard::sim {

namespace {

constexpr double heaviestKg = 1e9;
constexpr int lastInput = 7;
constexpr int mostPositions = 32;

Result<double> numberWithin(const QString& word, double lowest, double highest)
{
    bool valid = false;
    const double value = word.toDouble(&valid);
    if (!valid || !std::isfinite(value)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("\"%1\" is not a number. Write one like 12.5, with a point.").arg(word));
    }
    if (value < lowest || value > highest) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is not between %2 and %3.").arg(word).arg(lowest).arg(highest));
    }
    return value;
}

Result<int> indexUpTo(const QString& word, int highest)
{
    bool valid = false;
    const int value = word.toInt(&valid);
    if (!valid || value < 0 || value > highest) {
        return fail(ErrorKind::BadInput, Tr::tr("\"%1\" is not a whole number from 0 to %2.").arg(word).arg(highest));
    }
    return value;
}

Result<bool> eitherWord(const QString& word, const QString& yes = "on", const QString& no = "off")
{
    if (word != yes && word != no) {
        return fail(ErrorKind::BadInput, Tr::tr("Write \"%1\" or \"%2\", not \"%3\".").arg(yes, no, word));
    }
    return word == yes;
}

template <typename T>
Result<void> setPart(Rig& rig, T RigState::*part, const Result<T>& value)
{
    return value.map([&](T given) { rig.changeState([&](RigState& state) { state.*part = given; }); });
}

Result<void> runLoad(Rig& rig, const QStringList& words)
{
    return setPart(rig, &RigState::load, numberWithin(words[1], -heaviestKg, heaviestKg));
}

Result<void> runPosition(Rig& rig, const QStringList& words)
{
    SY_ASSIGN(const double x, numberWithin(words[1], 0, 1));
    SY_ASSIGN(const double y, numberWithin(words[2], 0, 1));
    rig.changeState([&](RigState& state) {
        state.x = x;
        state.y = y;
    });
    return {};
}

Result<void> runTemperature(Rig& rig, const QStringList& words)
{
    return setPart(rig, &RigState::temperature, numberWithin(words[1], -273.15, 1000));
}

Result<void> runPower(Rig& rig, const QStringList& words)
{
    return setPart(rig, &RigState::powered, eitherWord(words[1]));
}

Result<void> runCable(Rig& rig, const QStringList& words)
{
    return setPart(rig, &RigState::plugged, eitherWord(words[1], "in", "out"));
}

Result<void> runFault(Rig& rig, const QStringList& words)
{
    SY_ASSIGN(const bool active, eitherWord(words[2]));
    return rig.setFault(words[1], active);
}

Result<void> runVibration(Rig& rig, const QStringList& words)
{
    SY_ASSIGN(const double kg, numberWithin(words[1], 0, heaviestKg));
    SY_ASSIGN(const double hertz, numberWithin(words[2], 0, 10000));
    rig.setVibration(kg, hertz);
    return {};
}

Result<void> runInput(Rig& rig, const QStringList& words)
{
    SY_ASSIGN(const int device, indexUpTo(words[1], rig.deviceCount() - 1));
    SY_ASSIGN(const int input, indexUpTo(words[2], lastInput));
    SY_ASSIGN(const bool high, eitherWord(words[3]));
    rig.setInput(device, input, high);
    return {};
}

Result<void> runSwap(Rig& rig, const QStringList& words)
{
    const int position = words[1].toInt();
    if (position < 1 || position > rig.swappableCells()) {
        return fail(ErrorKind::BadInput, Tr::tr("This rig has no spare cell for position %1.").arg(words[1]));
    }
    rig.swapCell(position - 1);
    return {};
}

Result<void> runCell(Rig& rig, const QStringList& words)
{
    SY_ASSIGN(const int position, indexUpTo(words[1], mostPositions));
    SY_ASSIGN(const bool active, eitherWord(words[3]));
    return rig.setCellFault(position - 1, words[2], active);
}

Result<void> runSilence(Rig& rig, const QStringList& words)
{
    SY_ASSIGN(const bool silent, eitherWord(words[2]));
    return rig.setInstrumentSilent(words[1], silent);
}

Result<OddForm> oddFormNamed(const QString& word)
{
    QStringList names;
    for (const OddForm form : oddForms) {
        names.append(QString::fromStdString(std::string(nameOf(form))));
        if (names.last() == word) {
            return form;
        }
    }
    return fail(ErrorKind::BadInput, Tr::tr("There is no form \"%1\". The forms are: %2.").arg(word, names.join(", ")));
}

Result<void> runOdd(Rig& rig, const QStringList& words)
{
    SY_ASSIGN(const int device, indexUpTo(words[1], rig.deviceCount() - 1));
    SY_ASSIGN(const OddForm form, oddFormNamed(words.value(3, "letters")));
    return rig.setOddKey(device, words[2] == "off" ? QString() : words[2], form);
}

Result<void> runOtherReading(Rig& rig, const QStringList& words)
{
    SY_ASSIGN(const int device, indexUpTo(words[1], rig.deviceCount() - 1));
    SY_ASSIGN(const bool other, eitherWord(words[3]));
    return rig.setOtherReading(device, words[2], other);
}

struct CommandRow {
    QString usage;
    QString meaning;
    Result<void> (*run)(Rig&, const QStringList&);
};

std::vector<CommandRow> commandRows()
{
    return {
        {"load KG", Tr::tr("puts that load on the rig"), runLoad},
        {"position X Y", Tr::tr("moves the load along and across the deck, each from 0 to 1"), runPosition},
        {"temperature C", Tr::tr("sets the temperature of the air; the cells follow slowly"), runTemperature},
        {"power on|off", Tr::tr("switches the supply of all devices"), runPower},
        {"cable in|out", Tr::tr("plugs or unplugs the adapters"), runCable},
        {"fault KEY on|off", Tr::tr("starts or ends a fault"), runFault},
        {"vibration KG HZ", Tr::tr("shakes the load with that peak and frequency"), runVibration},
        {"input DEVICE N on|off", Tr::tr("sets a logic input; devices and inputs count from 0"), runInput},
        {"other DEVICE NAME on|off", Tr::tr("makes a device follow the other reading of an inference"),
         runOtherReading},
        {"swap POSITION", Tr::tr("mounts a new cell there; positions count from 1"), runSwap},
        {"cell POSITION FAULT on|off", Tr::tr("starts or ends a fault at that position of the deck"), runCell},
        {"odd DEVICE KEY|off [FORM]", Tr::tr("makes one key of a device answer oddly"), runOdd},
        {"silence INSTRUMENT on|off", Tr::tr("makes an instrument stop answering, or answer again"), runSilence},
    };
}

} // namespace

Result<void> runRigCommand(Rig& rig, const QString& line)
{
    const QStringList words = line.simplified().split(' ', Qt::SkipEmptyParts);
    if (words.isEmpty()) {
        return {};
    }
    QStringList names;
    for (const CommandRow& row : commandRows()) {
        const QStringList form = row.usage.split(' ');
        if (form.first() == words.first()) {
            const qsizetype optional = row.usage.count('[');
            if (words.size() > form.size() || words.size() < form.size() - optional) {
                return fail(ErrorKind::BadInput, Tr::tr("Write it as: %1").arg(row.usage));
            }
            return row.run(rig, words);
        }
        names.append(form.first());
    }
    return fail(ErrorKind::BadInput,
                Tr::tr("There is no command \"%1\". The commands are: %2.").arg(words.first(), names.join(", ")));
}

QString rigCommandHelp()
{
    QStringList lines;
    for (const CommandRow& row : commandRows()) {
        lines.append(row.usage.leftJustified(28) + row.meaning);
    }
    return lines.join('\n');
}

} // namespace steelyard::sim
