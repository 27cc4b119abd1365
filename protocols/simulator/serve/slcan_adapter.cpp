#include "protocols/simulator/serve/slcan_adapter.h"

#include "protocols/simulator/firmware/odd_key.h"

#include <charconv>
#include <utility>

namespace steelyard::sim {

namespace {

constexpr std::size_t longestLine = 32; // longer than any command, so that a line cut here is refused
constexpr Duration deafTime = 1500ms;
constexpr unsigned bytesPerFlippedBit = 500;

std::optional<std::uint32_t> hexField(std::string_view line, std::size_t start, std::size_t digits)
{
    if (start + digits > line.size()) {
        return std::nullopt;
    }
    std::uint32_t value = 0;
    const char* end = line.data() + start + digits;
    return std::from_chars(line.data() + start, end, value, 16).ptr == end ? std::optional(value) : std::nullopt;
}

std::optional<CanFrame> frameOfLine(std::string_view line)
{
    CanFrame frame{.extended = line[0] == 'T' || line[0] == 'R', .remote = line[0] == 'r' || line[0] == 'R'};
    const std::size_t idDigits = frame.extended ? 8 : 3;
    const auto id = hexField(line, 1, idDigits);
    const auto size = hexField(line, 1 + idDigits, 1);
    if (!id || !size || *size > frame.data.size() ||
        *id > (frame.extended ? CanFrame::largestExtendedId : CanFrame::largestStandardId)) {
        return std::nullopt;
    }
    frame.id = *id;
    frame.size = static_cast<std::uint8_t>(*size);
    std::size_t position = 2 + idDigits;
    for (std::size_t index = 0; !frame.remote && index < frame.size; ++index, position += 2) {
        const auto byte = hexField(line, position, 2);
        if (!byte) {
            return std::nullopt;
        }
        frame.data[index] = static_cast<std::uint8_t>(*byte);
    }
    return position == line.size() ? std::optional(frame) : std::nullopt;
}

std::string lineOfFrame(const CanFrame& frame)
{
    const char* letters = frame.remote ? "rR" : "tT";
    std::string line =
        letters[frame.extended ? 1 : 0] + hexName(frame.id, frame.extended ? 8 : 3) + hexName(frame.size, 1);
    for (std::size_t index = 0; !frame.remote && index < frame.size; ++index) {
        line += hexName(frame.data[index], 2);
    }
    return line;
}

// Bit 2 is the error warning, bit 5 error-passive and bit 7 a bus error, such as a frame that nobody acknowledged.
// No flag tells bus-off apart.
std::uint32_t statusFlags(CanState state)
{
    return state == CanState::Healthy ? 0 : 0xA4;
}

} // namespace

Result<std::string> SlcanAdapter::exchange(std::string_view bytes)
{
    SY_ASSIGN(std::string output, takeFrames());
    if (clock_.now() < deafUntil_) {
        return std::string();
    }
    for (const char sent : bytes) {
        if (const char byte = afterSerialLine(sent); byte == '\r') {
            SY_ASSIGN(const std::string answer, endLine());
            output += answer;
        } else if (byte != '\n' && line_.size() < longestLine) {
            line_.push_back(byte);
        }
    }
    for (char& byte : output) {
        byte = afterSerialLine(byte);
    }
    return output;
}

Result<void> SlcanAdapter::portOpened()
{
    if (!faults_.deaf) {
        return {};
    }
    if (std::exchange(channel_, std::nullopt)) {
        SY_TRY(configureLink());
    }
    deafUntil_ = clock_.now() + deafTime;
    line_.clear();
    lastLine_.clear();
    bitRate_ = 0;
    timeStamps_ = false;
    return {};
}

char SlcanAdapter::afterSerialLine(char byte)
{
    const bool hit = faults_.serialNoise && noise_.oneIn(bytesPerFlippedBit);
    return hit ? static_cast<char>(byte ^ (1 << (noise_.next() % 8))) : byte;
}

Result<std::string> SlcanAdapter::endLine()
{
    if (!line_.empty() || dialect_ == SlcanDialect::Lawicel) {
        lastLine_ = std::exchange(line_, {});
    }
    if (lastLine_.empty()) {
        return std::string();
    }
    SY_ASSIGN(const Answer answer, obey(lastLine_));
    return reply(lastLine_, answer);
}

Result<void> SlcanAdapter::reconnect(CanLink& link)
{
    link_ = &link;
    return channel_ ? configureLink() : Result<void>();
}

std::string SlcanAdapter::reply(std::string_view line, const Answer& answer) const
{
    if (dialect_ == SlcanDialect::Canable) {
        return line == "V" ? "0000000-simulated steelyard/canable-firmware\r" : "";
    }
    return answer ? *answer + '\r' : "\a";
}

Result<SlcanAdapter::Answer> SlcanAdapter::obey(std::string_view line)
{
    const bool lawicel = dialect_ == SlcanDialect::Lawicel;
    if (std::string_view("tTrR").find(line[0]) != std::string_view::npos) {
        return transmit(line);
    }
    if (line == "O") {
        return open(CanMode::Normal); // on a CANable even after M1
    }
    if (line == "L" && lawicel) {
        return open(CanMode::ListenOnly);
    }
    if (line == "C" && channel_) {
        channel_.reset();
        SY_TRY(configureLink());
        return Answer("");
    }
    if (line == "V") {
        return Answer("V1013");
    }
    if (line == "F" && channel_) {
        return Answer("F" + hexName(statusFlags(link_->state()), 2));
    }
    return line.size() == 2 && !channel_ && changeSetting(line[0], line[1]) ? Answer("") : Answer();
}

bool SlcanAdapter::changeSetting(char letter, char digit)
{
    const bool lawicel = dialect_ == SlcanDialect::Lawicel;
    const bool binary = digit == '0' || digit == '1';
    if (letter == 'S' && digit >= '0' && digit <= '8') {
        const std::array kilobits{10, 20, 50, 100, 125, 250, 500, lawicel ? 800 : 750, 1000};
        bitRate_ = 1000 * kilobits[digit - '0'];
    } else if (letter == 'Z' && binary && lawicel) {
        timeStamps_ = digit == '1';
    } else {
        return false;
    }
    return true;
}

Result<SlcanAdapter::Answer> SlcanAdapter::open(CanMode mode)
{
    if (channel_ || bitRate_ == 0) {
        return Answer();
    }
    channel_ = mode;
    SY_TRY(configureLink());
    return Answer("");
}

Result<SlcanAdapter::Answer> SlcanAdapter::transmit(std::string_view line)
{
    const std::optional<CanFrame> frame = frameOfLine(line);
    if (!frame || channel_ != CanMode::Normal) {
        return Answer();
    }
    SY_TRY(link_->send(*frame));
    return Answer(frame->extended ? "Z" : "z");
}

// A closed adapter listens and throws away what it hears, which the bus cannot tell from its absence.
Result<void> SlcanAdapter::configureLink()
{
    return link_->configure(bitRate_, channel_.value_or(CanMode::ListenOnly));
}

Result<std::string> SlcanAdapter::takeFrames()
{
    const Instant now = clock_.now();
    const auto millisecondOfMinute = static_cast<std::uint32_t>(now.time_since_epoch() % 1min / 1ms);
    std::string lines;
    while (true) {
        SY_ASSIGN(const std::optional<CanFrame> frame, link_->receive(now, {}));
        if (!frame) {
            return lines;
        }
        if (channel_) {
            lines += lineOfFrame(*frame) + (timeStamps_ ? hexName(millisecondOfMinute, 4) : "") + '\r';
        }
    }
}

} // namespace steelyard::sim
