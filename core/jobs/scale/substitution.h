#pragma once

#include "core/jobs/scale/scale_judge.h"

// Testing beyond the weights at hand. Any steady load takes the place of the weights until the scale shows what it
// showed with them, and the weights then go on top of it.
namespace steelyard {

constexpr int repeatsBeforeSubstitution = 3;

// How far apart the repeats with all the weights may lie; nothing if there are so many weights that they need none.
// It refuses weights of less than a fifth of Max.
Result<std::optional<double>> repeatLimitForSubstitution(const Tolerances& tolerances, double weights);

// The instruction is a sentence without its full stop.
QString substitutionInstruction(const TestRow& row, const Scale& scale);

// What really stood on the scale.
struct TrueLoad {
    ReferenceMass mass;
    std::vector<std::size_t> exchanges; // the rows by which its substitute was weighed
};

// One for each row. Nothing for a row that was not taken, or whose substitute was not weighed.
std::vector<std::optional<TrueLoad>> trueLoads(const ScaleTest& test, const Scale& scale, const WeightSet& weights);

// Whether a weighed substitute is on the deck, so that the deck must not be emptied.
bool substituteIsOn(const ScaleTest& test);
// Refuses a row whose substitute has not been weighed yet, or has been changed since.
Result<void> checkSubstituteIsReady(const ScaleTest& test, std::size_t index);
// Refuses an indication that is too far from the one that the substitute should give, and says what to do.
Result<void> checkSubstituteMatches(const ScaleTest& test, std::size_t index, const Scale& scale);
// Before that row is taken: forgets the rows whose substitute will then be gone.
void forgetLostSubstitutes(ScaleTest& test, std::size_t index);

struct SubstitutionReview {
    QStringList missing; // as in Judgement
    QStringList notes;
};

SubstitutionReview reviewSubstitution(const ScaleTest& test, const Scale& scale,
                                      const std::vector<std::optional<RowResult>>& results);

} // namespace steelyard
