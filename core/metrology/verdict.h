#pragma once

#include "core/metrology/units.h"

#include <QJsonObject>

#include <vector>

namespace steelyard {

enum class Verdict { Incomplete, Passed, Failed };
QStringList enumNames(Verdict);
QString verdictText(Verdict verdict);

// One figure of a test against its limit. Where a rule covers many points, it is the worst of them.
struct RuleFinding {
    QString cause;   // for scripts, such as "eccentricity" or "creep"
    QString clause;  // of the standard
    QString subject; // for people: what was measured, and where
    Quantity figure;
    Quantity limit;
    bool passed = false;

    [[nodiscard]] QString describe() const;
};

// What one test says under one standard. Every verdict that Steelyard gives comes from here.
struct Judgement {
    QString standard; // with the class and the limits that were applied
    std::vector<RuleFinding> findings;
    QStringList missing; // a sentence for each thing that the standard asks for and that was not done

    // Failed if any finding is, even in a test that is not whole. Passed only if something was judged and nothing is
    // missing.
    [[nodiscard]] Verdict verdict() const;
    [[nodiscard]] bool anyFailed() const;
    // The standard, each failed finding and what is missing, as sentences.
    [[nodiscard]] QStringList reasons() const;
    // Inserts `verdict`, `missing` and `findings`.
    void addTo(QJsonObject& json) const;
};

// For the reprint of a record that was issued with another verdict than today's rules give. Empty if they agree.
QString revisedVerdictNote(Verdict issued, Verdict now);

} // namespace steelyard
