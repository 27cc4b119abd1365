#include "protocols/links/native_port.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace steelyard::links {

// Qt adds the prefix that COM10 and above need, but only to a name in capitals. Drivers of virtual ports have other
// names.
QString nativePortName(const QString& typed)
{
    static const QRegularExpression com(R"(\ACOM\d+:?\z)", QRegularExpression::CaseInsensitiveOption);
    return typed.contains(com) ? typed.toUpper().remove(':') : typed;
}

// Windows opens every port exclusively.
bool lockPort(const QSerialPort& /*port*/)
{
    return true;
}

// Only the adapter's page in the Device Manager can do that.
void askForLowLatency(const QSerialPort& /*port*/) {}

Error portIsMissing(const QString& name)
{
    return {ErrorKind::PortMissing,
            Tr::tr("There is no port %1. Plug the adapter in, and look under “Ports (COM & LPT)” in the Device "
                   "Manager. If it is not there, install its driver.")
                .arg(name)};
}

Error portIsBusy(const QString& name)
{
    return {ErrorKind::PortBusy,
            Tr::tr("%1 is busy: another program has it open, such as the maker's own or a terminal. Close that "
                   "program, or unplug the adapter and plug it in again.")
                .arg(name)};
}

// Windows says "access denied" of a port that is open elsewhere.
Error portWasRefused(const QString& name)
{
    return portIsBusy(name);
}

} // namespace steelyard::links
