#include "core/jobs/tuning/filter_job.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {
namespace {

FilterJob::Snapshot openedOn(Lab& lab)
{
    FilterJob job(allFamilies(), lab.store);
    job.designFor(lab.session);
    must(job.readDevice({}));
    return job.snapshot();
}

// By the manual, the factory's low-pass is a Butterworth of order 3 at a tenth of the rate, and its band-stop is
// 50 ± 10 Hz at 800 conversions a second.
TEST(FilterJob, OpensWithTheFilterThatTheCoefficientsMake)
{
    Lab lab;
    lab.add("scmbus");
    lab.connect("scmbus");
    const NumericSettings factory = openedOn(lab).choice;
    EXPECT_EQ(factory.at("kind"), 0);
    EXPECT_EQ(factory.at("order"), 3);
    EXPECT_NEAR(factory.at("cutoff") / factory.at("sample_rate"), 0.1, 1e-4);
    EXPECT_NEAR(factory.at("centre") / factory.at("sample_rate"), 50.0 / 800, 1e-4);
    EXPECT_NEAR(factory.at("width") / factory.at("sample_rate"), 20.0 / 800, 1e-4);

    FilterJob job(allFamilies(), lab.store);
    job.designFor(lab.session);
    must(job.choose(lab.session->family(), NumericSettings{{"kind", 1}, {"order", 4}, {"cutoff", 7.5}}));
    must(job.take("design", {}));
    must(job.take("write", {.consent = fullConsent}));
    EXPECT_TRUE(openedOn(lab).held.contains("Bessel of order 4 at 7.5 Hz"));

    must(lab.set({{"lowpass_order", 2.0},
                  {"lowpass_inv_a", 0.0625},
                  {"lowpass_b", -14.0},
                  {"lowpass_c", 2.0},
                  {"lowpass_d", 0.0},
                  {"lowpass_e", 0.0}}));
    EXPECT_TRUE(openedOn(lab).held.contains("not designed here"));
}

} // namespace
} // namespace steelyard
