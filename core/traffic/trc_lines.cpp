#include "core/traffic/capture_lines.h"

#include <QHash>
#include <QRegularExpression>

namespace steelyard {

namespace {

using namespace std::string_view_literals;

// PEAK's trace. Its versions differ in their columns, which are named here by the letters of $COLUMNS.
class TrcReader final : public CaptureLineReader {
public:
    [[gnu::flatten]] LineContent read(std::string_view line, CapturedLine& captured) override
    {
        if (line.front() == ';') {
            return readComment(QString::fromLatin1(line.data(), std::ssize(line)));
        }
        if (!readable_) {
            return LineContent::Damaged;
        }
        LineWords words(line);
        if (numbered_ && !isLineNumber(words.next())) {
            return LineContent::Damaged;
        }
        captured.time = timed_ ? capturedTime(words.next(), 1ms) : std::nullopt;
        if (timed_ && !captured.time) {
            return LineContent::Damaged;
        }
        const std::string_view rest = words.rest();
        if (const Head& known = headAt(rest.substr(0, headLength_)); known.begins(rest)) {
            captured.channel = {known.channel.constData(), static_cast<std::size_t>(known.channel.size())};
            captured.sender = known.sender;
            captured.frame = known.frame;
            words.skip(known.text.size() - 1);
            return readData(words, known.row, captured);
        }
        Row row;
        for (const char column : headColumns_) {
            if (const std::optional<LineContent> settled = readColumn(column, words.next(), row, captured)) {
                return *settled;
            }
        }
        if (const std::string_view data = words.peek(); !data.empty()) {
            const std::string_view text(rest.data(), data.data());
            headLength_ = text.size();
            headAt(text) = {QByteArrayView(text).toByteArray(), QByteArrayView(captured.channel).toByteArray(),
                            captured.sender, captured.frame, row};
        }
        return readData(words, row, captured);
    }

    [[nodiscard]] std::optional<int> baud() const override { return ratesDiffer_ ? std::nullopt : baud_; }

private:
    struct Row {
        bool remote = false;
        bool flexible = false;
        std::optional<std::uint32_t> count;
    };

    // What stands between a line's time and its data. The columns have fixed widths and a bus has few identifiers, so
    // the same few texts come again and again, and each is taken apart only once.
    struct Head {
        QByteArray text; // with the blanks on both sides
        QByteArray channel;
        Sender sender = Sender::Unknown;
        CanFrame frame;
        Row row;

        [[nodiscard]] bool begins(std::string_view line) const
        {
            return !text.isEmpty() && line.starts_with(std::string_view(text.constData(), text.size()));
        }
    };

    // It hashes eight letters at a time, since std::hash would take a tenth of the time that a line needs.
    Head& headAt(std::string_view text)
    {
        std::uint64_t hash = 0;
        for (; text.size() >= sizeof hash; text.remove_prefix(sizeof hash)) {
            hash = (hash + qFromUnaligned<std::uint64_t>(text.data())) * 0x9E37'79B9'7F4A'7C15U;
        }
        return heads_[hash >> 56U];
    }

    // Every version has the number and the time first, and the data last. With any other order no line can be read.
    void setColumns(const QString& columns)
    {
        static const QRegularExpression order(R"(\A(N?)(O?)([^NOD]*)D)");
        const QRegularExpressionMatch match = order.match(columns);
        readable_ = match.hasMatch();
        numbered_ = match.capturedLength(1) > 0;
        timed_ = match.capturedLength(2) > 0;
        headColumns_ = match.captured(3).toStdString();
        heads_ = {};
    }

    [[gnu::noinline]] LineContent readComment(const QString& comment)
    {
        static const QRegularExpression rate(R"(\bCAN\s+(\d{1,3}) ([kM])bit/s\s*$)");
        static const QHash<QString, const char*> versions{
            {"1.0", "NOILD"}, {"1.1", "NOdILD"}, {"1.2", "NOBdILD"}, {"1.3", "NOBdIRLD"}, {"2.0", "NOTIdlD"}};
        const QString value = comment.section('=', 1).trimmed();
        if (comment.startsWith(";$FILEVERSION")) {
            setColumns(versions.value(value, "NOTBIdRLD"));
            return LineContent::Header;
        }
        if (comment.startsWith(";$COLUMNS")) {
            setColumns(QString(value).remove(',').remove(' ').left(20));
        } else if (const QRegularExpressionMatch match = rate.match(comment); match.hasMatch()) {
            const int baud = match.captured(1).toInt() * (match.captured(2) == "M" ? 1'000'000 : 1000);
            ratesDiffer_ |= baud_.value_or(baud) != baud;
            baud_ = baud;
        }
        return LineContent::Nothing;
    }

    static bool isLineNumber(std::string_view word)
    {
        word.remove_suffix(word.ends_with(')') ? 1 : 0);
        return !word.empty() && std::ranges::all_of(word, [](char letter) { return letter >= '0' && letter <= '9'; });
    }

    // Gives nothing while the line goes on as a frame.
    static std::optional<LineContent> readColumn(char column, std::string_view word, Row& row, CapturedLine& captured)
    {
        bool good = !word.empty();
        switch (column) {
        case 'B': captured.channel = word; break;
        case 'T':
            if (word == "ER"sv || word == "ST"sv || word == "EC"sv || word == "EV"sv) {
                return word == "ER"sv ? LineContent::ErrorFrame : LineContent::Nothing;
            }
            row.remote = word == "RR"sv;
            row.flexible = word == "FD"sv || word == "FB"sv || word == "FE"sv || word == "BI"sv;
            good = row.remote || row.flexible || word == "DT"sv;
            break;
        case 'd':
            if (word == "Error"sv || word == "Warng"sv) {
                return word == "Error"sv ? LineContent::ErrorFrame : LineContent::Nothing;
            }
            captured.sender = senderOfLogWord(word).value_or(Sender::Unknown);
            good = senderOfLogWord(word).has_value();
            break;
        case 'I':
            if (word == "FFFFFFFF"sv) { // the adapter's status, in version 1.0
                return LineContent::Nothing;
            }
            good = setCapturedId(captured.frame, capturedNumber(word, 16), word.size() > 4) && word.size() >= 3;
            break;
        case 'l': row.count = capturedNumber(word, 10); break;
        case 'L': row.count = lengthOfCode(capturedNumber(word, 10), row.flexible); break;
        default: break;
        }
        return good ? std::nullopt : std::optional(LineContent::Damaged);
    }

    static std::optional<std::uint32_t> lengthOfCode(std::optional<std::uint32_t> code, bool flexible)
    {
        constexpr std::array<std::uint32_t, 7> longer{12, 16, 20, 24, 32, 48, 64};
        if (!code || *code <= 8 || *code > 15) {
            return code;
        }
        return flexible ? longer.at(*code - 9) : 8;
    }

    static LineContent readData(LineWords& words, const Row& row, CapturedLine& captured)
    {
        const std::string_view first = LineWords(words).nextPlainByte() ? ""sv : words.peek();
        if (first == "ERROR"sv) {
            return LineContent::ErrorFrame;
        }
        return row.remote || first == "RTR"sv ? remoteFrameOf(row.count, captured)
                                              : readCapturedData(words, row.count, 16, row.flexible, captured);
    }

    // Version 1.0 does not name itself.
    bool numbered_ = true;
    bool timed_ = true;
    std::string headColumns_ = "IL";
    bool readable_ = true;
    std::array<Head, 256> heads_;
    std::size_t headLength_ = 0;
    std::optional<int> baud_;
    bool ratesDiffer_ = false;
};

} // namespace

std::unique_ptr<CaptureLineReader> trcLineReader()
{
    return std::make_unique<TrcReader>();
}

} // namespace steelyard
