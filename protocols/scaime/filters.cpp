#include "protocols/scaime/filters.h"

#include "core/base/tr.h"
#include "core/device/device.h"
#include "core/signal/iir.h"
#include "protocols/scaime/table.h"

#include <numbers>

namespace steelyard::scaime {
namespace {

constexpr double mostGainError = 1e-4;

// Gives the value that the cell will hold.
double keep(FilterModel& model, const QString& key, double value)
{
    const auto held = static_cast<float>(value);
    model.settings.push_back({key, fromFloat32(held)});
    return held;
}

Result<Iir> checkRounded(Iir filter)
{
    const double error = std::abs(filter.gainAt(0) - 1);
    if (!filter.stable()) {
        return fail(ErrorKind::BadInput, Tr::tr("With the few digits that the device keeps, this filter is unstable. "
                                                "Choose a higher frequency, a lower order or a lower rate."));
    }
    if (!(error <= mostGainError)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("With the few digits that the device keeps, this filter would make every weight wrong by %1 "
                           "ppm. Choose a higher frequency, a lower order or a lower rate.")
                        .arg(localSignificant(1e6 * error, 3)));
    }
    return filter;
}

Result<void> checkFrequency(double hertz, double rate)
{
    if (!(hertz >= rate * 1e-6 && hertz < rate / 2)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A frequency must lie above 0 and below half the sample rate, not at %1 Hz.")
                        .arg(localNumber(hertz)));
    }
    return {};
}

Result<Iir> addLowPass(FilterModel& model, const NumericSettings& choice)
{
    const double order = choice.at("order");
    model.settings.push_back({"lowpass_order", order});
    if (order == 0) {
        return Iir();
    }
    if (order != 2 && order != 3 && order != 4) {
        return fail(ErrorKind::BadInput, Tr::tr("The order must be 2, 3 or 4."));
    }
    SY_TRY(checkFrequency(choice.at("cutoff"), model.inputRate));
    const bool bessel = choice.at("kind") != 0;
    std::vector<double> terms = lowPassDenominator(bessel ? FilterKind::Bessel : FilterKind::Butterworth,
                                                   static_cast<int>(order), choice.at("cutoff") / model.inputRate);
    terms.resize(5);
    const double inverse = keep(model, "lowpass_inv_a", 1 / terms[0]);
    Iir filter{binomials(static_cast<int>(order))};
    std::ranges::for_each(filter.forward, [inverse](double& term) { term *= inverse; });
    for (int age = 1; age <= 4; ++age) {
        filter.feedback.push_back(inverse * keep(model, QString("lowpass_") + QChar('a' + age), terms[age]));
    }
    filter.feedback.resize(filter.forward.size() - 1);
    model.description =
        Tr::tr("%1 of order %2 at %3 Hz")
            .arg(bessel ? "Bessel" : "Butterworth", localNumber(order), localNumber(choice.at("cutoff")));
    return checkRounded(filter);
}

Result<Iir> addBandStop(FilterModel& model, const NumericSettings& choice)
{
    model.settings.push_back({"bandstop", choice.at("bandstop")});
    if (choice.at("bandstop") == 0) {
        return Iir();
    }
    const double centre = choice.at("centre");
    SY_TRY(checkFrequency(centre, model.inputRate));
    SY_TRY(checkFrequency(choice.at("width"), model.inputRate));
    const double angle = 2 * std::numbers::pi * centre / model.inputRate;
    const double exact = 1 / (1 + std::sin(angle) * choice.at("width") / (2 * centre));
    const double x = keep(model, "bandstop_x", exact);
    const double y = keep(model, "bandstop_y", -2 * exact * std::cos(angle));
    const double z = keep(model, "bandstop_z", 2 * exact - 1);
    model.description +=
        ", " + Tr::tr("band-stop at %1 Hz, %2 Hz wide").arg(localNumber(centre), localNumber(choice.at("width")));
    return checkRounded({{x, y, x}, {y, z}});
}

double alternatingSum(const std::vector<double>& terms)
{
    double sum = 0;
    for (double sign = 1; const double term : terms) {
        sum += std::exchange(sign, -sign) * term;
    }
    return sum;
}

double toFourDigits(double hertz)
{
    return QString::number(hertz, 'g', 4).toDouble();
}

// The device keeps only coefficients. Their alternating sum falls with the cut-off to the power of the order, which
// gives the cut-off of either kind. The kind whose coefficients then come nearest is taken.
Result<void> readLowPass(Device& device, NumericSettings& held)
{
    SY_ASSIGN(held["order"], device.readNumber("lowpass_order"));
    std::vector<double> terms;
    for (const char* key : {"lowpass_inv_a", "lowpass_b", "lowpass_c", "lowpass_d", "lowpass_e"}) {
        SY_ASSIGN(terms.emplace_back(), device.readNumber(key));
    }
    terms.front() = 1 / terms.front();
    const int lastUsed = terms[4] != 0 ? 4 : (terms[3] != 0 ? 3 : 2);
    const int order = held.at("order") == 0 ? lastUsed : std::clamp(static_cast<int>(held.at("order")), 2, 4);
    terms.resize(order + 1);
    double nearest = std::numeric_limits<double>::infinity();
    for (const FilterKind kind : {FilterKind::Butterworth, FilterKind::Bessel}) {
        const double cutOff =
            std::pow(alternatingSum(lowPassDenominator(kind, order, 1)) / alternatingSum(terms), 1.0 / order);
        const double distance = std::abs(lowPassDenominator(kind, order, cutOff).front() - terms.front());
        if (cutOff > 0 && cutOff < 0.5 && distance < nearest) {
            nearest = distance;
            held["kind"] = kind == FilterKind::Bessel ? 1 : 0;
            held["cutoff"] = toFourDigits(cutOff * held.at("sample_rate"));
        }
    }
    return {};
}

Result<void> readBandStop(Device& device, NumericSettings& held)
{
    SY_ASSIGN(held["bandstop"], device.readNumber("bandstop"));
    SY_ASSIGN(const double x, device.readNumber("bandstop_x"));
    SY_ASSIGN(const double y, device.readNumber("bandstop_y"));
    if (x > 0 && x < 1 && std::abs(y) < 2 * x) {
        const double angle = std::acos(-y / (2 * x));
        const double centre = angle * held.at("sample_rate") / (2 * std::numbers::pi);
        held["centre"] = toFourDigits(centre);
        held["width"] = toFourDigits((1 / x - 1) * 2 * centre / std::sin(angle));
    }
    return {};
}

class Filters final : public DeviceFilters {
public:
    [[nodiscard]] std::vector<FilterControl> controls() const override
    {
        return {{"kind", Tr::tr("Low-pass"), 0, {{0, "Butterworth"}, {1, "Bessel"}}},
                {"order", Tr::tr("Order"), 3, table().at("lowpass_order").choices},
                {"cutoff", Tr::tr("Cut-off in Hz"), 10},
                {"bandstop", Tr::tr("Band-stop filter"), 0, table().at("bandstop").choices},
                {"centre", Tr::tr("Its centre in Hz"), 25},
                {"width", Tr::tr("Its whole width in Hz"), 10},
                {"sample_rate", Tr::tr("Conversions a second"), 100, {}, true}};
    }

    Result<NumericSettings> read(Device& device) const override
    {
        NumericSettings held;
        SY_ASSIGN(held["sample_rate"], conversionRate(device));
        SY_TRY(readLowPass(device, held));
        SY_TRY(readBandStop(device, held));
        return held;
    }

    [[nodiscard]] std::optional<FilterSection> section(const FilterShape& shape,
                                                       std::optional<double> sampleRate) const override
    {
        FilterSection part;
        if (const auto* const low = std::get_if<LowPassShape>(&shape)) {
            part = {{{"kind", low->kind == FilterKind::Bessel ? 1 : 0},
                     {"order", low->order},
                     {"cutoff", low->cutOff},
                     {"bandstop", 0}},
                    {"lowpass_order", "lowpass_inv_a", "lowpass_b", "lowpass_c", "lowpass_d", "lowpass_e"}};
        } else {
            const auto& band = std::get<BandStopShape>(shape);
            part = {{{"order", 0}, {"bandstop", 1}, {"centre", band.centre}, {"width", band.width}},
                    {"bandstop", "bandstop_x", "bandstop_y", "bandstop_z"}};
        }
        if (sampleRate) {
            part.choice["sample_rate"] = *sampleRate;
        }
        return part;
    }

    [[nodiscard]] Result<FilterModel> design(const NumericSettings& choice) const override
    {
        const double rate = choice.at("sample_rate");
        if (!(rate >= 1 && rate <= 1e6)) {
            return fail(ErrorKind::BadInput, Tr::tr("The sample rate must be from 1 to a million a second."));
        }
        FilterModel model{.description = Tr::tr("no low-pass"), .inputRate = rate, .outputRate = rate};
        SY_ASSIGN(const Iir low, addLowPass(model, choice));
        SY_ASSIGN(const Iir band, addBandStop(model, choice));
        model.run = [=](std::span<const double> input) { return band.run(low.run(input)); };
        model.gainAt = [=](double hertz) { return low.gainAt(hertz / rate) * band.gainAt(hertz / rate); };
        return model;
    }

    [[nodiscard]] std::vector<NumericSettings> candidates(const NumericSettings& choice,
                                                          const Signal& signal) const override
    {
        const auto rounded = [](double hertz) { return QString::number(hertz, 'g', 3).toDouble(); };
        std::vector<NumericSettings> bands{{{"bandstop", 0}}};
        if (const std::vector<Vibration> peaks = peaksOf(spectrumOf(signal)); !peaks.empty()) {
            for (const double share : {0.5, 1.5}) {
                bands.push_back({{"bandstop", 1},
                                 {"centre", rounded(peaks.front().hertz)},
                                 {"width", rounded(share * peaks.front().hertz)}});
            }
        }
        std::vector<NumericSettings> all;
        for (NumericSettings candidate : bands) {
            candidate.insert(choice.begin(), choice.end());
            candidate["order"] = 0;
            all.push_back(candidate);
            for (int step = 0; step < 36; ++step) {
                candidate["cutoff"] = rounded(choice.at("sample_rate") / 3 / std::pow(1.2, step));
                for (const int variant : {0, 1, 2, 3, 4, 5}) {
                    candidate["kind"] = variant < 3 ? 0 : 1;
                    candidate["order"] = 2 + variant % 3;
                    all.push_back(candidate);
                }
            }
        }
        return all;
    }
};

} // namespace

const DeviceFilters& filters()
{
    static const Filters instance;
    return instance;
}

Result<double> conversionRate(Device& device)
{
    SY_ASSIGN(const double code, device.readNumber("adc_rate"));
    SY_ASSIGN(const double mains, device.readNumber("adc_mode"));
    return conversionsPerSecond(static_cast<int>(code)) * (mains == 1 ? 1.2 : 1);
}

} // namespace steelyard::scaime
