#pragma once

#include "core/base/numbers.h"
#include "core/device/reading.h"

namespace steelyard {

// A cell as a number with perhaps a unit, under either decimal mark.
struct CellNumber {
    std::optional<double> withPoint;
    std::optional<double> withComma;
    QString unit;
    bool unstable = false; // as a balance marks it

    [[nodiscard]] bool isNumber() const { return withPoint || withComma; }
    [[nodiscard]] bool ambiguous() const { return withPoint && withComma && withPoint != withComma; }
    // Under that mark where both would do.
    [[nodiscard]] std::optional<double> value(std::optional<DecimalMark> mark) const;
};

CellNumber readCell(QStringView cell);
bool isUnit(const QString& text);
// With the signs put back that were lost by reading another encoding as UTF-8: "°C" and "µs".
QString unitAsMeant(QString unit);

// Of a word that stands in place of a value or beside it, such as "nan", "OL" or "over-range".
std::optional<ReadingStatus> statusInCell(const QString& cell);

enum class CellKind : char { Empty, Number, Stamp, Text };
CellKind kindOf(const QString& cell);

} // namespace steelyard
