#include "tests/support/processes.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QJsonDocument>

namespace steelyard {

namespace {

constexpr int processPatience = 200'000; // ms

Finished collect(QProcess& process, const QString& errorsSoFar = {})
{
    process.closeWriteChannel();
    process.waitForFinished(processPatience);
    const QByteArray output = process.readAllStandardOutput();
    const bool ran = process.error() != QProcess::FailedToStart && process.exitStatus() == QProcess::NormalExit;
    return {ran ? process.exitCode() : -1, output, errorsSoFar + process.readAllStandardError(),
            QJsonDocument::fromJson(output).object()};
}

} // namespace

Finished runProgram(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    return collect(process);
}

bool eventually(const std::function<bool()>& holds)
{
    for (const QDeadlineTimer deadline(60'000); !deadline.hasExpired();) {
        if (holds()) {
            return true;
        }
    }
    return false;
}

void CommandLine::start(QProcess& process, const QStringList& arguments)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("STEELYARD_DATA_DIR", folder.path());
    environment.insert("LC_ALL", "C.UTF-8");
    environment.insert("STEELYARD_LANGUAGE", language);
    environment.remove("QT_QPA_PLATFORM");
    process.setProcessEnvironment(environment);
    process.start(STEELYARD_CLI, arguments);
}

QString CommandLine::write(const QString& name, const QByteArray& content)
{
    QFile file(folder.filePath(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(content) == content.size());
    return file.fileName();
}

Finished CommandLine::run(const QString& words, const std::function<void(int)>& atPrompt)
{
    QProcess process;
    start(process, words.split(' ', Qt::SkipEmptyParts) << "--json");
    process.setReadChannel(QProcess::StandardError);
    QString errors;
    for (int prompts = 0; atPrompt && process.waitForReadyRead(processPatience);) {
        errors += process.readAllStandardError();
        if (errors.count("press Enter.\n") > prompts) {
            atPrompt(prompts++);
            process.write("\n");
        }
    }
    return collect(process, errors);
}

ServedRig::ServedRig(CommandLine& cli, const QStringList& arguments)
{
    cli.start(process_, QStringList{"simulate"} + arguments);
    while (!process_.canReadLine() && process_.waitForReadyRead(processPatience)) {
    }
    const QJsonDocument served = QJsonDocument::fromJson(process_.readLine());
    for (const auto entry : served["instruments"].toArray()) {
        ports_.insert(entry.toObject()["name"].toString(), entry.toObject()["port"].toString());
    }
    for (const auto entry : served["ports"].toArray()) {
        ports_.insert(entry.toObject()["bus"].toString(), entry.toObject()["port"].toString());
    }
    process_.setReadChannel(QProcess::StandardError);
}

ServedRig::~ServedRig()
{
#ifdef Q_OS_WIN
    process_.kill(); // terminate() only closes windows
#else
    process_.terminate();
#endif
    process_.waitForFinished();
}

void ServedRig::order(const QString& line)
{
    process_.write(line.toUtf8() + '\n');
    process_.waitForReadyRead(processPatience);
    EXPECT_EQ(process_.readAllStandardError(), "ok\n");
}

} // namespace steelyard
