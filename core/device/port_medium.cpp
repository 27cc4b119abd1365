#include "core/device/port_medium.h"

#include "core/base/tr.h"

namespace steelyard {

Result<void> checkMedium(const Family& family, const Port& port)
{
    if (family.info().medium == port.medium) {
        return {};
    }
    const QString message = port.medium == Medium::Serial
                                ? Tr::tr("%1 needs a CAN port, and %2 is a serial one. For an SLCAN adapter, "
                                         "write slcan: before its name.")
                                : Tr::tr("%1 needs a serial port, and %2 is a CAN port.");
    return fail(ErrorKind::BadInput, message.arg(family.info().title, port.name));
}

} // namespace steelyard
