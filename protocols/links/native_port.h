#pragma once

#include "core/base/result.h"

#include <QSerialPort>

// What a serial port needs of the system: see linux_port.cpp and windows_port.cpp.
namespace steelyard::links {

// The name by which Qt opens what the user has typed.
QString nativePortName(const QString& typed);
// Takes the advisory lock that terminal programs and pyserial use. False if another program holds it.
bool lockPort(const QSerialPort& port);
// Asks a USB adapter not to hold bytes back for 16 ms. Not every driver can do that.
void askForLowLatency(const QSerialPort& port);

// Each has the cure on this system.
Error portIsMissing(const QString& name);
Error portIsBusy(const QString& name);
// For a port that the system would not open, which is busy or forbidden.
Error portWasRefused(const QString& name);

} // namespace steelyard::links
