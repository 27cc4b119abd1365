#include "protocols/simulator/rig_script.h"

#include "core/base/tr.h"
#include "protocols/simulator/rig_commands.h"

#include <QFile>

namespace steelyard::sim {

namespace {

tl::unexpected<Error> badScriptLine(int number, const QString& cause)
{
    return fail(ErrorKind::BadInput, Tr::tr("Line %1 of the script: %2").arg(QString::number(number), cause));
}

} // namespace

Result<RigScript> RigScript::load(const QString& path, Rig& rig)
{
    constexpr qint64 mostBytes = 1'000'000;
    constexpr double latest = 1e8; // s
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 cannot be read: %2").arg(path, file.errorString()));
    }
    const QByteArray content = file.read(mostBytes + 1);
    if (content.size() > mostBytes) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is too long for a script: the limit is 1 MB.").arg(path));
    }
    RigScript script(rig);
    double earliest = 0;
    for (int number = 0; const QString& written : QString::fromUtf8(content).split('\n')) {
        ++number;
        const QString line = written.simplified();
        if (line.isEmpty() || line.startsWith('#')) {
            continue;
        }
        bool valid = false;
        const double seconds = line.section(' ', 0, 0).toDouble(&valid);
        if (!valid || !(seconds >= earliest && seconds < latest) || !line.contains(' ')) {
            return badScriptLine(number, Tr::tr("Write a time in seconds, no earlier than the line before, and then "
                                                "a command, as in \"10 load 500\"."));
        }
        earliest = seconds;
        script.lines_.push_back({number, fromSeconds(seconds), line.section(' ', 1)});
    }
    return script;
}

Result<void> RigScript::runUntil(Duration elapsed)
{
    for (; !lines_.empty() && lines_.front().due <= elapsed; lines_.pop_front()) {
        if (const Result<void> done = runRigCommand(*rig_, lines_.front().command); !done) {
            return badScriptLine(lines_.front().number, done.error().message);
        }
    }
    return {};
}

} // namespace steelyard::sim
