#pragma once

#include <QtGlobal>

namespace steelyard::links {

// Takes the advisory lock that terminal programs and pyserial use. False if another program holds it.
bool lockPort(qintptr handle);

} // namespace steelyard::links
