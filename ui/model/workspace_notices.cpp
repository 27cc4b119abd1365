// What the Workspace tells the user, and which cures it offers.

#include "core/base/hand_over.h"
#include "core/base/tr.h"
#include "ui/model/workspace.h"

#include <QDebug>

namespace steelyard::ui {

namespace {

Cure wiringCure(const QString& port)
{
    return {"wiring", Tr::tr("Wiring"), JobRequest{.name = "wiring", .port = port}};
}

Cure recoveryCure(const QString& port)
{
    return {"recover", Tr::tr("Recover…"), JobRequest{.name = "recover", .port = port}};
}

Cure searchCure(Workspace& workspace, const QString& port)
{
    return {"search", Tr::tr("Find devices…"), [&workspace, port] { Q_EMIT workspace.searchRequested(port); }};
}

} // namespace

Cure historyCure()
{
    return {"history", Tr::tr("History…"), JobRequest{.name = "history"}};
}

QString topicOfChange(qint64 entry)
{
    return QString("change %1").arg(entry);
}

void Workspace::announce(const Notice& told)
{
    qInfo().noquote() << told.text;
    Q_EMIT announced(told);
}

void Workspace::reportFailure(const Error& error, const QString& port, const std::function<void()>& tryAgain)
{
    Notice told{.kind = Notice::Kind::Trouble, .text = error.message};
    if (tryAgain && error.kind != ErrorKind::BadInput) {
        told.topic = error.message;
        told.cures.push_back({"again", tr("Try again"), [this, tryAgain, topic = told.topic] {
                                  Q_EMIT noticeWithdrawn(topic);
                                  tryAgain();
                              }});
    }
    switch (error.kind) {
    case ErrorKind::NoReply:
    case ErrorKind::Garbled:
        told.cures.push_back(searchCure(*this, port));
        told.cures.push_back(wiringCure(port));
        break;
    case ErrorKind::OddReply:
    case ErrorKind::WrongDevice: told.cures.push_back(searchCure(*this, port)); break;
    case ErrorKind::OtherMaster:
        told.cures.push_back({"monitor", tr("Listen to it…"), JobRequest{.name = "monitor", .port = port}});
        break;
    case ErrorKind::PortMissing: told.cures.push_back(searchCure(*this, {})); break;
    case ErrorKind::NotWritten:
    case ErrorKind::TakenForCommand: told.cures.push_back(historyCure()); break;
    default: break;
    }
    announce(told);
}

void Workspace::reportScan(const QString& port, const Result<ScanReport>& report,
                           const std::function<void()>& searchAgain)
{
    if (!report) {
        if (report.error().kind != ErrorKind::Cancelled) {
            reportFailure(report.error(), port, searchAgain);
        } else {
            announce({.text = report.error().message, .topic = port});
        }
        return;
    }
    const QString outcome = report->devices.empty() && report->conflicts.empty()
                                ? tr("No device found on %1.").arg(port)
                                : tr("Devices found on %1: %2.").arg(port).arg(report->devices.size());
    Notice told{.text = (QStringList{outcome} + report->notes).join(' '), .topic = port};
    if (report->devices.empty() || !report->conflicts.empty()) {
        told.kind = Notice::Kind::Trouble;
        told.cures = {{"again", tr("Search again"), searchAgain}, wiringCure(port), recoveryCure(port)};
    } else if (!report->notes.isEmpty()) {
        told.kind = Notice::Kind::Advice;
    }
    announce(told);
}

void Workspace::passOnNotices(DeviceItem* device)
{
    const QString port = device->port().name;
    const QString topic = QString("%1 %2").arg(port).arg(reinterpret_cast<quintptr>(device));
    connect(device, &DeviceItem::trouble, this, &Workspace::trouble);
    connect(device, &DeviceItem::notice, this, &Workspace::notice);
    connect(device, &DeviceItem::fellSilent, this, [this, port, topic](const QString& message) {
        announce(
            {Notice::Kind::Trouble, message, {searchCure(*this, port), wiringCure(port), recoveryCure(port)}, topic});
    });
    connect(device, &DeviceItem::answeredAgain, this,
            [this, topic](const QString& message) { announce({.text = message, .topic = topic}); });
}

// Drivers write to the log themselves.
StoredDriverJournal::Teller Workspace::tellerOf(Notice::Kind kind)
{
    return [this, kind](const QString& message) {
        Notice told{.kind = kind, .text = message};
        if (kind == Notice::Kind::Accident) {
            told.cures.push_back(historyCure());
        }
        callOnThreadOf(this, [this, told] { Q_EMIT announced(told); });
    };
}

} // namespace steelyard::ui
