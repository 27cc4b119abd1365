// The built command line behind a serial server that loses one byte.

#include "tests/support/processes.h"

#include <QEventLoop>
#include <QSerialPort>
#include <QTcpServer>
#include <QTcpSocket>

namespace steelyard {

TEST(AccidentOnTheCommandLine, EndsALiveReadingWithStatus3)
{
    for (const bool records : {false, true}) {
        CommandLine cli;
        ServedRig rig(cli);
        rig.order("load 9000"); // heavy enough for a 740D to be asked for its zero
        QSerialPort cell(rig.port("utilcell"));
        cell.setBaudRate(19'200);
        ASSERT_TRUE(cell.open(QIODevice::ReadWrite));
        QTcpServer server;
        ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
        bool damaged = false;
        QObject::connect(&server, &QTcpServer::newConnection, &server, [&] {
            QTcpSocket* const socket = server.nextPendingConnection();
            QObject::connect(&cell, &QIODevice::readyRead, socket, [&cell, socket] { socket->write(cell.readAll()); });
            QObject::connect(socket, &QIODevice::readyRead, socket, [&, socket] {
                const QByteArray request = socket->readAll();
                cell.write(request == "ZER01?\r" && !std::exchange(damaged, true) ? QByteArray("ZER01\r") : request);
            });
        });

        QProcess process;
        QEventLoop loop;
        QObject::connect(&process, &QProcess::finished, &loop, &QEventLoop::quit);
        cli.start(process, (records ? QStringList{"record", "--output", cli.folder.filePath("weights.csv")}
                                    : QStringList{"watch"}) +
                               QStringList{"--samples", "2000", "--json", "--protocol", "utilcell", "--port",
                                           QString("tcp:127.0.0.1:%1").arg(server.serverPort())});
        loop.exec();
        EXPECT_EQ(process.exitCode(), 3);
        EXPECT_TRUE(process.readAllStandardOutput().contains("taken-for-command"));
    }
}

} // namespace steelyard
