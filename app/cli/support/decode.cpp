#include "app/cli/output.h"
#include "app/cli/support/traffic_outcome.h"
#include "core/base/tr.h"
#include "core/traffic/capture_file.h"
#include "core/traffic/traffic_export.h"
#include "protocols/registry/families.h"

#include <QJsonArray>

namespace steelyard::cli {

namespace {

class DecodeCommand final : public Command {
public:
    [[nodiscard]] QString name() const override { return "decode"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Say what a file of bus traffic holds, and what is wrong on that bus");
    }

    void declare(Options& options) override
    {
        options.input("FILE", path_,
                      Tr::tr("A trace, a bundle, a candump log, ASC, TRC, or serial bytes, raw or in hexadecimal"),
                      Need::Required);
        options.text("--protocol", protocol_, Tr::tr("Take every device for one of this protocol, and try no other"));
        options.whole("--baud", baud_, Tr::tr("The bus's rate in bit/s, for its load, where the file does not say"));
        options.flag("--summary", summary_, Tr::tr("Leave the messages out"));
        options.output("--output", output_,
                       Tr::tr("Also save it as a trace, or as a candump log if the name ends in .log"));
    }

    Result<Outcome> run(Context& context) override
    {
        DecoderOptions options{.baud = baud_};
        if (!protocol_.isEmpty()) {
            SY_ASSIGN(options.family, findFamily(allFamilies(), protocol_));
        }
        if (baud_ && *baud_ < slowestRate) {
            return fail(ErrorKind::BadInput, Tr::tr("--baud is in bit/s, such as 9600 or 500000."));
        }
        SY_ASSIGN(const CaptureFile file, readCapture(path_, allFamilies(), options, context.stop()));
        if (shouldWrite(context.common(), output_)) {
            SY_TRY(saveTraffic(output_, file.traffic.history()));
        }
        const TrafficListing listing{.json = context.common().json, .messages = false, .timed = file.timed};
        Outcome outcome = trafficOutcome(file.traffic, file.findings(), listing);
        QJsonArray skipped;
        for (const auto& [line, reason] : file.unread) {
            skipped.append(QJsonObject{{"line", static_cast<qint64>(line)}, {"reason", reason}});
        }
        outcome.json.insert("format", captureFormatName(file.format));
        outcome.json.insert("skipped", skipped);
        outcome.json.insert("skipped_unlisted", static_cast<qint64>(file.unreadCount - skipped.size()));
        outcome.json.insert("stopped_at",
                            file.stoppedAt ? QJsonValue(static_cast<qint64>(file.stoppedAt->line)) : QJsonValue());
        if (summary_) {
            return outcome;
        }
        return printWithMessages(outcome, file.traffic.history(), listing, context.stop());
    }

private:
    static constexpr int slowestRate = 1200; // a smaller number is most likely in kbit/s

    QString path_;
    QString protocol_;
    std::optional<int> baud_;
    bool summary_ = false;
    QString output_;
};

} // namespace

CommandPointer decodeCommand()
{
    return std::make_unique<DecodeCommand>();
}

} // namespace steelyard::cli
