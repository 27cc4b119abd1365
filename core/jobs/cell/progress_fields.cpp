#include "core/jobs/cell/progress_fields.h"

namespace steelyard {

QStringList enumNames(TestPoint::Kind /*kind*/)
{
    return {"known", "substitute", "on-substitute"};
}

QStringList enumNames(TableMethod /*method*/)
{
    return {"best", "exact"};
}

} // namespace steelyard
