#pragma once

#include "core/bus/serial_request.h"
#include "core/device/instrument_profile.h"
#include "protocols/instruments/profile_fields.h"

namespace steelyard::instruments {

// A value is the instrument's own number × scale + offset.
struct Scaling {
    double scale = 1;
    double offset = 0;

    // `ofReading` is given for a set point, which must then state whatever the reading needs.
    static Scaling of(ProfileFields& fields, const Scaling* ofReading = nullptr);
    // These two take the decimals of the instrument's number, which a float does not have.
    [[nodiscard]] std::optional<int> decimals(std::optional<int> rawDecimals) const;
    [[nodiscard]] double value(double raw, std::optional<int> rawDecimals) const;
    [[nodiscard]] double raw(double scaled) const { return (scaled - offset) / scale; }
};

// What profiles of every protocol have in common.
class BasicProfile : public InstrumentProfile {
public:
    [[nodiscard]] const InstrumentInfo& info() const override { return info_; }
    [[nodiscard]] Result<InstrumentLink> linkOf(const InstrumentSpec& spec) const override;

protected:
    struct Addresses {
        int lowest = 0;
        int highest = 0;
        std::optional<int> byDefault;
    };

    // `named` has the name, the file and the protocol.
    BasicProfile(InstrumentInfo named, ProfileFields& top, Addresses addresses);

    void takeRange(ProfileFields& read);
    void takeSetPointLimits(ProfileFields& set);

    // Marks a number as over or under range, or as a fault, unless it is plausible.
    [[nodiscard]] InstrumentReading judged(InstrumentReading reading) const;

    // Tells an answer from other frames.
    using Understood = std::function<bool(const QByteArray&)>;
    // Gives the reply to a question that was asked while no earlier reply was owed. It may ask several times, and makes
    // the request anew for each.
    Result<QByteArray> ask(Line& line, const InstrumentLink& link, const std::function<SerialRequest()>& makeRequest,
                           const Understood& understood = {}) const;
    // Sends it once.
    Result<QByteArray> exchange(Line& line, const InstrumentLink& link, SerialRequest request,
                                const Understood& understood = {}) const;
    // For a request that gets no reply.
    Result<void> tell(Line& line, const InstrumentLink& link, const QByteArray& bytes, const QString& meaning) const;

private:
    Result<void> prepare(Line& line, const InstrumentLink& link, bool replyNamesRequest) const;
    Result<void> awaitQuiet(Line& line, const InstrumentLink& link) const;
    [[nodiscard]] Error withAdvice(Error error, const QString& request, const QByteArray& heard) const;

    InstrumentInfo info_;
    Addresses addresses_;
    InstrumentLimits range_;
    Duration timeout_;
    Duration pause_;
};

// A profile that is made despite problems must not be used.
std::shared_ptr<const InstrumentProfile> makeTextProfile(InstrumentInfo named, ProfileFields& top);
std::shared_ptr<const InstrumentProfile> makeModbusProfile(InstrumentInfo named, ProfileFields& top);

} // namespace steelyard::instruments
