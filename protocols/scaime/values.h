#pragma once

#include "protocols/scaime/table.h"

namespace steelyard::scaime {

// The characters of every parameter but the measurements. Where the manual's chapters disagree, either form is read.

bool wellFormed(const Register& where, const QByteArray& characters);
// The characters must be well formed. It fails as NoValidValue where they say that there is no value.
Result<Value> decodeValue(const ParameterSpec& spec, const QByteArray& characters);

// Whether writing needs the characters that the cell holds now: for the rest of a packed setting, or for their width.
bool writtenAsRead(const Register& where);
QByteArray encodeValue(const Register& where, const Value& value, const QByteArray& present);

} // namespace steelyard::scaime
