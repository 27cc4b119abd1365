#include "core/jobs/support/replay.h"

#include "core/base/tr.h"
#include "core/jobs/support/replay_links.h"
#include "core/jobs/support/support_bundle.h"
#include "core/jobs/support/survey_file.h"
#include "core/tables/text_decoding.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace steelyard {

namespace {

constexpr QStringView replayPrefix = u"replay:";
constexpr qint64 mostReplayBytes = 16'000'000;

QString replayPortName(const QString& path, const CaptureFile& file, int bus)
{
    const QString name = replayPrefix.toString() + path;
    return file.traffic.history().buses().size() > 1 ? QString("%1#%2").arg(name).arg(bus + 1) : name;
}

Result<int> replayedBus(const QString& name, const CaptureFile& file)
{
    const QString path = replayedFile(name);
    const int count = static_cast<int>(file.traffic.history().buses().size());
    const QString suffix = name.mid(replayPrefix.size() + path.size() + 1);
    const int bus = suffix.isEmpty() && count == 1 ? 0 : suffix.toInt() - 1;
    if (bus >= 0 && bus < count) {
        return bus;
    }
    QStringList choices;
    for (int each = 0; each < count; ++each) {
        choices << QString("%1 (%2)").arg(replayPortName(path, file, each), file.traffic.history().buses()[each].name);
    }
    return fail(ErrorKind::BadInput, Tr::tr("Choose one of the buses in that file: %1.").arg(choices.join(", ")));
}

} // namespace

QString replayedFile(const QString& port)
{
    static const QRegularExpression busNumber(R"(#\d+\z)");
    if (!port.startsWith(replayPrefix)) {
        return {};
    }
    QString path = port.mid(replayPrefix.size());
    return QFileInfo::exists(path) ? path : path.remove(busNumber);
}

Result<CaptureFile> readReplay(const QString& path, const Families& families)
{
    SY_ASSIGN(QByteArray content, readLimitedFile(path, mostReplayBytes));
    SY_ASSIGN(CaptureFile file, decodeCapture(std::move(content), path, families));
    // These two carry a checksum.
    if (file.format == CaptureFormat::Survey) {
        SY_TRY(loadSurvey(path, families));
    } else if (file.format == CaptureFormat::Bundle) {
        SY_TRY(loadBundle(path, families));
    }
    if (const std::optional<UnreadLine> damage = file.unread.empty() ? file.stoppedAt : file.unread.front()) {
        return fail(ErrorKind::BadInput, Tr::tr("%1 is damaged at line %2, so it cannot stand in for a device: %3.")
                                             .arg(path, QString::number(damage->line), damage->reason));
    }
    const auto isAnswered = [](const TrafficMessage& message) { return message.partner != 0; };
    if (file.format != CaptureFormat::Survey && std::ranges::none_of(file.traffic.history().held(), isAnswered)) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("%1 holds no request that a known device answers, so there is nothing to replay.").arg(path));
    }
    return file;
}

Port replayPort(const QString& name, const TrafficDecoder& traffic, int bus, Clock& clock)
{
    const auto recorded = std::make_shared<const RecordedExchanges>(traffic, bus);
    return {.name = name,
            .description = Tr::tr("Replayed from a file"),
            .medium = recorded->medium(),
            .simulated = true,
            .open = [recorded, &clock]() -> Result<std::unique_ptr<Link>> { return openReplayLink(recorded, clock); }};
}

Result<Port> replayPort(const QString& name, const Families& families, Clock& clock)
{
    if (replayedFile(name).isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("Write the port as replay:FILE."));
    }
    SY_ASSIGN(const CaptureFile file, readReplay(replayedFile(name), families));
    SY_ASSIGN(const int bus, replayedBus(name, file));
    return replayPort(name, file.traffic, bus, clock);
}

std::vector<ReplayedDevice> replayedDevices(const QString& path, const CaptureFile& file)
{
    std::vector<ReplayedDevice> devices;
    for (const HeardDevice& heard : file.traffic.devices()) {
        if (heard.replies > 0) {
            const LinkSettings usual = heard.family->info().usual;
            devices.push_back({replayPortName(path, file, heard.bus),
                               heard.bus,
                               heard.family,
                               {heard.address.value_or(usual.address), usual.baud, heard.extended}});
        }
    }
    return devices;
}

} // namespace steelyard
