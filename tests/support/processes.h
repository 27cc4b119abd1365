#pragma once

#include "tests/support/expect.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace steelyard {

struct Finished {
    int status = -1;
    QString output;
    QString errors;
    QJsonObject json;

    [[nodiscard]] double value(const QString& key) const { return json["values"][key].toDouble(qQNaN()); }
    [[nodiscard]] QString errorKind() const { return json["error"]["kind"].toString(); }
};

Finished runProgram(const QString& program, const QStringList& arguments);

// Asks again and again, for what another program will bring about. False if it has not held within a minute.
[[nodiscard]] bool eventually(const std::function<bool()>& holds);

// The built command line, with a data folder of its own.
class CommandLine {
public:
    // Splits at spaces, and adds --json. `atPrompt` is called with the number of each prompt before Enter is pressed.
    Finished run(const QString& words, const std::function<void(int)>& atPrompt = {});
    void start(QProcess& process, const QStringList& arguments);
    // A file in that folder.
    QString write(const QString& name, const QByteArray& content);

    QTemporaryDir folder;
    QString language = "en";
};

// `simulate`, running on pseudo-terminals or TCP ports.
class ServedRig {
public:
    explicit ServedRig(CommandLine& cli, const QStringList& arguments = {"bench"});
    ServedRig(const ServedRig&) = delete;
    ServedRig& operator=(const ServedRig&) = delete;
    ~ServedRig();

    [[nodiscard]] QString port(const QString& bus) const { return ports_.value(bus); }
    // The options that reach the bench's device of that protocol.
    [[nodiscard]] QString device(const QString& protocol) const
    {
        return QString(" --port %1 --protocol %2 ").arg(port(protocol), protocol);
    }
    void order(const QString& line);

private:
    QProcess process_;
    QHash<QString, QString> ports_;
};

} // namespace steelyard
