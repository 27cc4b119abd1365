#pragma once

#include <QtGlobal>

namespace steelyard::links {

// Takes the advisory lock that terminal programs and pyserial use. False if another program holds it.
bool lockPort(qintptr handle);
// Asks a USB adapter not to hold bytes back for 16 ms. Not every driver can do that.
void askForLowLatency(qintptr handle);

} // namespace steelyard::links
