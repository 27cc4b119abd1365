#include "protocols/simulator/serve/served_line.h"

#include "core/base/tr.h"

namespace steelyard::sim {

Result<std::unique_ptr<ServedLine>> servePseudoTerminal(bool /*watched*/)
{
    return fail(ErrorKind::Unsupported, Tr::tr("Windows has no pseudo-terminals."));
}

} // namespace steelyard::sim
