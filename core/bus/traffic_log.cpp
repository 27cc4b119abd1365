#include "core/bus/traffic_log.h"

#include "core/bus/trace_file.h"

#include <QDateTime>

namespace steelyard {

QString TrafficEntry::timeText() const
{
    const auto milliseconds = std::chrono::duration_cast<std::chrono::milliseconds>(time.time_since_epoch());
    return QDateTime::fromMSecsSinceEpoch(milliseconds.count(), Qt::UTC).toString(Qt::ISODateWithMs);
}

QString TrafficEntry::rawText() const
{
    if (const auto* bytes = std::get_if<QByteArray>(&payload)) {
        return QString::fromLatin1(bytes->toHex(' ').toUpper());
    }
    const auto& frame = std::get<CanFrame>(payload);
    const QByteArray data(reinterpret_cast<const char*>(frame.data.data()), frame.size);
    return QString("%1: %2")
        .arg(frame.id, frame.extended ? 8 : 3, 16, QChar('0'))
        .arg(frame.remote ? QString("RTR") : QString::fromLatin1(data.toHex(' ')))
        .toUpper();
}

QString TrafficEntry::line() const
{
    return QString("%1 %2 %3 %4  %5")
        .arg(timeText(), port, direction == Direction::Sent ? ">" : "<", rawText(), meaning.simplified());
}

Result<void> TrafficLog::traceTo(const QString& path)
{
    const std::scoped_lock lock(mutex_);
    trace_.reset();
    SY_ASSIGN(trace_, TraceFile::create(path));
    return {};
}

std::shared_ptr<TraceFile> TrafficLog::trace() const
{
    const std::scoped_lock lock(mutex_);
    return trace_;
}

void TrafficLog::add(TrafficEntry entry)
{
    const std::scoped_lock lock(mutex_);
    if (trace_) {
        trace_->addLine(entry.line());
    }
    recent_.push_back(std::move(entry));
    ++total_;
    if (recent_.size() > capacity) {
        recent_.pop_front();
    }
}

std::vector<TrafficEntry> TrafficLog::takeNew(std::uint64_t& cursor) const
{
    const std::scoped_lock lock(mutex_);
    const auto count = static_cast<std::ptrdiff_t>(std::min<std::uint64_t>(total_ - cursor, recent_.size()));
    cursor = total_;
    return {recent_.end() - count, recent_.end()};
}

} // namespace steelyard
