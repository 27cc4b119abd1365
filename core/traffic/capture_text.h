#pragma once

#include <QIODevice>

#include <optional>
#include <string_view>

namespace steelyard {

// The lines of a log that are not empty, trimmed, and without what a terminal or a mail has added. It reads its source
// a piece at a time.
class CaptureText {
public:
    explicit CaptureText(QIODevice& source) : source_(source) {}

    // The line lasts until the next call.
    std::optional<std::string_view> next();
    // Of the last line, from 1.
    [[nodiscard]] std::int64_t number() const { return number_; }
    // Says why the source could not be read to its end.
    [[nodiscard]] const std::optional<QString>& failure() const { return failure_; }

private:
    bool readPiece();

    QIODevice& source_;
    QByteArray piece_;      // whole lines
    std::string_view rest_; // of the piece
    QByteArray begun_;      // the line that the piece's end has cut
    std::optional<char> lineEnd_;
    std::int64_t number_ = 0;
    std::optional<QString> failure_;
};

} // namespace steelyard
