#pragma once

#include "core/base/result.h"

#include <optional>
#include <vector>

class QDateTime;

namespace steelyard {

enum class DecimalMark { Point, Comma };

DecimalMark localDecimalMark();

// A finite number written with that mark. The other mark, spaces or apostrophes may set thousands apart.
std::optional<double> readNumber(QStringView text, DecimalMark mark);

// A number that a person typed, with either mark or as 0x hexadecimal. `usual` settles 1.500 and 1,500 where it is
// the mark in the text; otherwise they are refused as ambiguous.
Result<double> parseNumber(const QString& text, DecimalMark usual);

// The numbers are separated by semicolons; or else by commas, where the usual decimal mark is the point; or else by
// spaces.
Result<std::vector<double>> parseNumberList(const QString& text, DecimalMark usual);
// The same for one number or several that lie close together, such as the outputs of cells. Here 2,5 could be one
// number as well as two, and is refused.
Result<std::vector<double>> parseSimilarNumbers(const QString& text, DecimalMark usual);

// The shortest text that reads back as the same number, whatever the locale.
QString plainNumber(double number);
// These do the same with the user's decimal mark.
QString localNumber(double number);
QString localFixed(double number, int decimals);
QString localSignificant(double number, int digits);
// Gives the time to the minute, in the user's time zone.
QString localTime(const QDateTime& time);
// Gives nothing for a field or option that was left empty.
std::optional<QString> givenText(const QString& text);

// The decimal number that a float stands for: 0.001f gives 0.001, not 0.0010000000475.
double fromFloat32(float number);
double roundToDecimals(double number, int decimals);

} // namespace steelyard
