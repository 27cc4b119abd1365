#pragma once

#include "core/device/reading.h"

#include <QByteArrayList>

#include <vector>

namespace steelyard::em100 {

// Every parser takes one line, with or without its CR. Widths vary between modules, so none relies on them.

// Takes CR, LF and NUL off a line.
QByteArray bare(const QByteArray& line);

struct Number {
    double value = 0;
    int decimals = 0; // as written
    ReadingStatus status = ReadingStatus::Valid;
};

// "G+001.100", "E:00012", "G1+001100", "S0:+010000", "G+001868+01000" or "Goooooooo". An empty prefix stands for any.
std::optional<std::vector<Number>> parseNumbers(const QByteArray& line, const QByteArray& prefix);
// "P:EM100-C".
std::optional<QString> parseText(const QByteArray& line, const QByteArray& prefix);

// The reply to GW, GL, SW and SL.
struct DataString {
    Number first; // net weight or result
    Number gross;
    unsigned status = 0;

    [[nodiscard]] bool stable() const { return (status & 1U) != 0; }
    [[nodiscard]] bool tared() const { return (status & 4U) != 0; }
};

// The checksum is a complement of the sum of the string's characters. The two kinds differ by 1, as a flipped bit can,
// so a module is held to one.
enum class Complement { Twos, Ones };

// Gives nothing unless the string's checksum is right.
std::optional<DataString> parseDataString(const QByteArray& line, char letter, Complement checksum = Complement::Twos);

// The lines that a module would see if one bit of this one were flipped, or one byte lost.
QByteArrayList damagedForms(const QByteArray& line);

// Cuts a stream into bare lines, however it arrives.
class LineSplitter {
public:
    static constexpr qsizetype longestLine = 64;

    std::vector<QByteArray> feed(const QByteArray& bytes);

private:
    QByteArray line_;
};

bool looksLikeStream(const QByteArray& bytes);

} // namespace steelyard::em100
