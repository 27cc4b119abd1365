#include "core/traffic/capture_text.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <utility>

namespace steelyard {

namespace {

// A log that was copied from a terminal or a mail has colour codes and no-break spaces.
void removePastedDecoration(QByteArray& text)
{
    static const QRegularExpression colour("\x1B\\[[0-9;]*m");
    if (text.contains('\xA0')) {
        text.replace("\xC2\xA0", " ");
    }
    if (text.contains('\x1B')) {
        text = QString::fromLatin1(text).remove(colour).toLatin1();
    }
}

} // namespace

std::optional<std::string_view> CaptureText::next()
{
    // With the NUL and Ctrl-Z that a cut-off or old file ends in.
    const auto isBlank = [](char letter) { return static_cast<unsigned char>(letter) <= ' '; };
    while (!rest_.empty() || readPiece()) {
        std::string_view line = rest_.substr(0, rest_.find(*lineEnd_));
        rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
        ++number_;
        while (!line.empty() && isBlank(line.back())) {
            line.remove_suffix(1);
        }
        while (!line.empty() && isBlank(line.front())) {
            line.remove_prefix(1);
        }
        if (!line.empty()) {
            return line;
        }
    }
    return std::nullopt;
}

bool CaptureText::readPiece()
{
    constexpr qsizetype pieceSize = 65'536;       // it stays in the processor's cache
    constexpr qsizetype longestLine = 25'000'000; // some terminal programs save all their bytes as one line
    piece_.resize(0);
    piece_.append(begun_.constData(), begun_.size());
    begun_.clear();
    while (!source_.atEnd()) {
        const qsizetype held = piece_.size();
        if (held > longestLine) {
            failure_ = Tr::tr("the limit is %1 MB a line").arg(longestLine / 1'000'000);
            return false;
        }
        piece_.resize(held + pieceSize);
        const qint64 count = source_.read(piece_.data() + held, pieceSize);
        if (count <= 0) {
            failure_ = source_.errorString();
            return false;
        }
        piece_.resize(held + count);
        const QByteArrayView more = QByteArrayView(piece_).sliced(held);
        if (!lineEnd_) {
            lineEnd_ = more.contains('\n') || !more.contains('\r') ? '\n' : '\r';
        }
        if (const qsizetype whole = more.lastIndexOf(*lineEnd_) + 1; whole > 0) {
            begun_ = more.sliced(whole).toByteArray();
            piece_.resize(held + whole);
            break;
        }
    }
    removePastedDecoration(piece_);
    rest_ = {piece_.constData(), static_cast<std::size_t>(piece_.size())};
    return !rest_.empty();
}

} // namespace steelyard
