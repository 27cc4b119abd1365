#include "core/jobs/cell/recipes.h"

#include "core/base/tr.h"

#include <numeric>

namespace steelyard {

namespace {

using Points = Result<std::vector<TestPoint>>;

Points emptyScaleUnless(const std::optional<double>& deadLoad)
{
    return std::vector<TestPoint>(deadLoad ? 0 : 1);
}

struct PointPlanner {
    Points operator()(const WithWeights& recipe) const
    {
        SY_TRY(checkLoads(recipe.loads));
        std::vector<TestPoint> points;
        points.reserve(recipe.loads.size());
        for (const double load : recipe.loads) {
            points.push_back({load});
        }
        return points;
    }

    Points operator()(const FromPoints& recipe) const
    {
        SY_TRY(fitStraightLine(recipe.points));
        return {};
    }

    Points operator()(const BySubstitution& recipe) const
    {
        constexpr int mostSubstitutions = 20;
        if (recipe.weights <= 0 || recipe.substitutions < 1 || recipe.substitutions > mostSubstitutions) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Substitution needs weights above 0, and from 1 to %1 rounds.").arg(mostSubstitutions));
        }
        std::vector<TestPoint> points{{0}, {recipe.weights}};
        for (int round = 1; round <= recipe.substitutions; ++round) {
            points.push_back({round * recipe.weights, TestPoint::Kind::Substitute});
            points.push_back({(round + 1) * recipe.weights, TestPoint::Kind::OnSubstitute});
        }
        return points;
    }

    Points operator()(const ZeroOnly& /*recipe*/) const { return emptyScaleUnless({}); }

    Points operator()(const FromDataSheet& recipe) const
    {
        constexpr double mostOutput = 10;
        const auto plausible = [&](double output) {
            return std::abs(output) <= mostOutput && output > recipe.zeroBalance;
        };
        if (recipe.capacity <= 0 || recipe.outputs.empty() || !std::ranges::all_of(recipe.outputs, plausible)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("The capacity must be above 0, and each output above the zero balance "
                               "and at most %1 mV/V.")
                            .arg(mostOutput));
        }
        return emptyScaleUnless(recipe.deadLoad);
    }

    Points operator()(const FromRating& recipe) const
    {
        if (recipe.capacity.value_or(1) <= 0) {
            return fail(ErrorKind::BadInput, Tr::tr("The capacity must be above 0."));
        }
        return emptyScaleUnless(recipe.deadLoad);
    }

    Points operator()(const ForGravity& recipe) const
    {
        if (std::min(recipe.calibrated, recipe.used) < 9.7 || std::max(recipe.calibrated, recipe.used) > 9.9) {
            return fail(ErrorKind::BadInput, Tr::tr("Gravity must lie from 9.7 to 9.9 m/s²."));
        }
        return {};
    }

    Points operator()(const ByFactor& /*recipe*/) const { return {}; }
};

struct CurveMaker {
    const std::vector<TestPoint>& taken;
    Calibrator& calibrator;
    const QString& stage;

    static Result<Curve> through(const std::vector<LoadPoint>& points)
    {
        SY_ASSIGN(const StraightLine line, fitStraightLine(points));
        const auto [lightest, heaviest] = std::ranges::minmax(points, {}, &LoadPoint::load);
        return Curve{line, {lightest.load, heaviest.load}, points};
    }

    [[nodiscard]] Result<Curve> throughTaken() const
    {
        std::vector<LoadPoint> points;
        points.reserve(taken.size());
        for (const TestPoint& point : taken) {
            points.push_back({point.load, point.capture->mean});
        }
        return through(points);
    }

    // `line` gives all that the cells bear.
    [[nodiscard]] Result<Curve> lessDeadLoad(StraightLine line, double capacity, std::optional<double> deadLoad) const
    {
        if (!deadLoad && taken.empty()) {
            return fail(ErrorKind::BadInput, Tr::tr("The empty scale has not been measured."));
        }
        const double dead = deadLoad ? *deadLoad : line.at(taken.front().capture->mean);
        if (capacity > 0 && dead >= capacity) {
            return fail(ErrorKind::BadInput, Tr::tr("The dead load takes up the whole capacity."));
        }
        line.offset += dead;
        return Curve{line, {0, capacity > 0 ? capacity - std::max(0.0, dead) : 0}};
    }

    Result<Curve> operator()(const WithWeights& /*recipe*/) const { return throughTaken(); }
    Result<Curve> operator()(const BySubstitution& /*recipe*/) const { return throughTaken(); }
    Result<Curve> operator()(const FromPoints& recipe) const { return through(recipe.points); }

    Result<Curve> operator()(const ZeroOnly& /*recipe*/) const
    {
        SY_ASSIGN(const StraightLine present, calibrator.presentLine(stage));
        return lessDeadLoad(present, 0, {});
    }

    // Cells in parallel give the mean of their signals.
    Result<Curve> operator()(const FromDataSheet& recipe) const
    {
        const auto cells = static_cast<double>(recipe.outputs.size());
        const double output = std::accumulate(recipe.outputs.begin(), recipe.outputs.end(), 0.0) / cells;
        const double perMillivolt = cells * recipe.capacity / (output - recipe.zeroBalance);
        SY_ASSIGN(const StraightLine signal, calibrator.bridgeSignal(stage));
        const StraightLine line = StraightLine{signal.gain, signal.offset + recipe.zeroBalance}.scaled(perMillivolt);
        return lessDeadLoad(line, cells * recipe.capacity, recipe.deadLoad);
    }

    Result<Curve> operator()(const FromRating& recipe) const
    {
        SY_ASSIGN(const Rating rating, calibrator.rating());
        if (!recipe.capacity && !rating.kilograms) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("This cell does not know its capacity. Give the one on its label."));
        }
        if (recipe.deadLoad && !rating.zeroKnown) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("With its present settings, this cell's own zero cannot be worked out. "
                               "Measure the empty scale instead."));
        }
        const double capacity = recipe.capacity ? *recipe.capacity : *rating.kilograms * recipe.unitsPerKilogram;
        return lessDeadLoad(rating.share.scaled(capacity), capacity, recipe.deadLoad);
    }

    // Adjusted at g1 and used at g2, a scale reads m × g2/g1.
    Result<Curve> operator()(const ForGravity& recipe) const
    {
        SY_ASSIGN(const StraightLine present, calibrator.presentLine(stage));
        return Curve{present.scaled(recipe.calibrated / recipe.used)};
    }

    Result<Curve> operator()(const ByFactor& recipe) const
    {
        SY_ASSIGN(const StraightLine present, calibrator.presentLine(stage));
        return Curve{present.scaled(recipe.factor)};
    }
};

} // namespace

bool keepsUnit(const Recipe& recipe)
{
    return std::holds_alternative<ZeroOnly>(recipe) || std::holds_alternative<ForGravity>(recipe) ||
           std::holds_alternative<ByFactor>(recipe);
}

QString recipeName(const Recipe& recipe)
{
    constexpr std::array names{"weights", "table", "substitution", "zero", "data-sheet", "rated", "gravity", "trim"};
    return names.at(recipe.index());
}

Result<std::vector<TestPoint>> pointsFor(const Recipe& recipe)
{
    return std::visit(PointPlanner(), recipe);
}

void weighSubstitutes(const BySubstitution& recipe, std::vector<TestPoint>& points)
{
    // The material is weighed against the weights that it replaced, with the slope that those have just shown.
    for (std::size_t index = 2; index + 1 < points.size(); index += 2) {
        const TestPoint& without = points[index - 2];
        const TestPoint& with = points[index - 1];
        points[index].load = with.load;
        if (without.capture && with.capture && points[index].capture) {
            const double slope = recipe.weights / (with.capture->mean - without.capture->mean);
            points[index].load += slope * (points[index].capture->mean - with.capture->mean);
        }
        points[index + 1].load = points[index].load + recipe.weights;
    }
}

Result<Curve> curveFor(const Recipe& recipe, const std::vector<TestPoint>& taken, Calibrator& calibrator,
                       const QString& stage)
{
    return std::visit(CurveMaker{taken, calibrator, stage}, recipe);
}

} // namespace steelyard
