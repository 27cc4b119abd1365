#include "core/jobs/support/monitor_checks.h"

#include "core/base/tr.h"

namespace steelyard {

const Port* masterPairOf(const MonitorOptions& options)
{
    return options.masterPair != nullptr ? &options.masterPair->port() : nullptr;
}

Result<void> checkMonitorOptions(const Port& port, const MonitorOptions& options)
{
    constexpr int slowestRate = 1200; // a smaller number is most likely in kbit/s
    if (options.baud && *options.baud < slowestRate) {
        return fail(ErrorKind::BadInput, Tr::tr("The rate is in bit/s, such as 9600 or 500000."));
    }
    if (options.family != nullptr && options.family->info().medium != port.medium) {
        const QString text = port.medium == Medium::Can ? Tr::tr("%1 needs a serial port, and %2 is a CAN port.")
                                                        : Tr::tr("%1 needs a CAN port, and %2 is a serial port.");
        return fail(ErrorKind::BadInput, text.arg(options.family->info().title, port.name));
    }
    const Port* const second = masterPairOf(options);
    if (second != nullptr &&
        (second->name == port.name || second->medium == Medium::Can || port.medium == Medium::Can)) {
        return fail(ErrorKind::BadInput, Tr::tr("The two pairs of a four-wire line need two different serial ports."));
    }
    return {};
}

QString riskOfPorts(const Port& port, const MonitorOptions& options)
{
    QStringList risks;
    for (const Port* each : {&port, masterPairOf(options)}) {
        if (each != nullptr && each->listeningRisk) {
            risks << each->listeningRisk();
        }
    }
    return risks.join(' ').trimmed();
}

Result<QString> riskOfAdapter(const ListeningLink& link, const Port& port, const MonitorOptions& options)
{
    if (link.canListen()) {
        return QString();
    }
    if (!options.baud && !link.hasFixedRate()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The adapter %1 cannot listen without joining the bus, where each wrong rate would destroy "
                           "frames, so no rates are tried. Give the bus's rate.")
                        .arg(port.name));
    }
    return port.listeningRisk ? QString()
                              : Tr::tr("The adapter %1 has no listen-only mode. It sends no frame, but it acknowledges "
                                       "those of others, and at a wrong rate it destroys them.")
                                    .arg(port.name);
}

} // namespace steelyard
