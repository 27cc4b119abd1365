#pragma once

#include <QByteArray>

#include <optional>

namespace steelyard::utilcell {

// Utilcell 740D user specification, sections 3 and 4, and appendix A.

enum class Checksum { None = 0, Xor = 1, Crc8 = 2 };

constexpr int largestWeight = 9'999'999;

// The appendix names another polynomial, but its table is that of 0x07.
quint8 checksumOf(const QByteArray& bytes, Checksum kind, unsigned polynomial = 0x07);

// "FIL", 25 and ",6" give "FIL25,6" and CR.
QByteArray encodeRequest(const QByteArray& command, int address, const QByteArray& tail = {});

// Each parser takes one reply with its CR. Widths are exact, since nothing else shows that a digit was lost.
// True for ACK, false for NAK.
std::optional<bool> parseAcknowledgement(const QByteArray& reply);
std::optional<int> parseWeight(const QByteArray& reply, Checksum kind);
// What stands before the colon and that address.
std::optional<QByteArray> parseField(const QByteArray& reply, int address);
std::optional<int> parseStatus(const QByteArray& reply);

// Whether all that was heard is an ACK, perhaps after a stray byte.
bool isAcknowledgement(const QByteArray& heard);
// Two cells that answer at once can blend their digits into the six characters that follow 9, which are still text.
bool looksBlended(const QByteArray& reply);

} // namespace steelyard::utilcell
