// Settings that the device accepts, and that spoil its weight.

#include "core/jobs/support/health.h"
#include "tests/support/lab.h"

namespace steelyard {

namespace {

QString warningsOf(Lab& lab)
{
    QStringList warnings;
    for (const Finding& finding : must(checkHealth(*lab.session, lab.store))) {
        if (finding.severity >= Severity::Warning) {
            warnings << finding.message;
        }
    }
    return warnings.join('\n');
}

} // namespace

TEST(HealthOfSettings, WarnsOfThoseThatClampOrBendTheWeight)
{
    struct Case {
        const char* protocol;
        std::map<std::string, double> settings;
        const char* words;
    };
    for (const Case& each :
         std::vector<Case>{{"mantracan", {{"CLN", 4}}, "(CLN) is 4"},
                           {"mantracan", {{"CTN", 3}}, "(CTN) is 3"},
                           {"mantracan", {{"SMIN", 0.1}}, "(SMIN) is 0.1"},
                           {"mantracan", {{"CMAX", -1}}, "(CMAX) is -1"},
                           {"mantracan", {{"SMIN", 5}, {"SMAX", 4}}, "must lie below System upper limit (SMAX)"},
                           {"mantracan", {{"SGAI", 100}}, "(SMAX) still has its factory value"},
                           {"mantracan", {{"CLN", 2}, {"CLX2", 1}, {"RATE", 8}}, "(RATE 8)"},
                           {"mantracan", {{"CGAI", 0}}, "(CGAI) is 0"},
                           {"em100", {{"CI", 0}}, "(CI) is 0"},
                           {"em100", {{"CM1", 200}}, "about 1 % of"},
                           {"em100-canopen", {{"ZT", 100}}, "up to 50 steps"},
                           {"scmbus", {{"user_scale", 0}}, "no gain"},
                           {"scmbus", {{"lowpass_inv_a", 0.0168}}, "multiplies every weight"}}) {
        Lab lab;
        lab.add(each.protocol, {.settings = each.settings});
        lab.load(500);
        lab.connect(each.protocol);
        EXPECT_THAT(warningsOf(lab).toStdString(), testing::HasSubstr(each.words));
    }
}

TEST(HealthOfSettings, TheFactorysGetNoWarning)
{
    for (const std::string& protocol : allProtocols()) {
        Lab lab;
        lab.add(protocol.c_str());
        lab.load(500);
        lab.connect(protocol.c_str());
        EXPECT_EQ(warningsOf(lab), QString()) << protocol;
    }
}

TEST(HealthOfSettings, AnUnreadableKeyIsOneFinding)
{
    for (const char* key : {"FLAG", "SGAI", "RATE"}) {
        Lab lab;
        lab.add("mantracan", {.settings = {{"CLN", 4}}});
        must(lab.rig->setOddKey(0, key));
        lab.connect("mantracan");
        const QString warnings = warningsOf(lab);
        EXPECT_THAT(warnings.toStdString(), testing::HasSubstr(std::string(key) + " could not be read"));
        EXPECT_TRUE(warnings.contains("(CLN) is 4") || warnings.contains("could not all be checked"));
    }
}

} // namespace steelyard
