#include "core/jobs/scale/certificate_details.h"

#include "core/base/tr.h"

namespace steelyard {

namespace {

Result<void> checkTextLengths(const QStringList& texts, int most)
{
    for (const QString& text : texts) {
        if (text.size() > most) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("“%1…” is too long for the certificate, which has room for %2 characters there.")
                            .arg(text.left(30), QString::number(most)));
        }
    }
    return {};
}

} // namespace

Result<void> Nameplate::check(double maximum) const
{
    if (minimum && !(*minimum > 0 && *minimum < maximum)) {
        return fail(ErrorKind::BadInput, Tr::tr("Min must be above 0 and below Max."));
    }
    return checkTextLengths({make, serial, approval, indicator, indicatorSerial}, 200);
}

Result<void> CertificateDetails::check(double maximum) const
{
    SY_TRY(nameplate.check(maximum));
    if (temperature && !(*temperature >= -60 && *temperature <= 80)) {
        return fail(ErrorKind::BadInput, Tr::tr("The temperature must be from −60 to 80 °C."));
    }
    SY_TRY(checkTextLengths({technician, sealsBefore, sealsAfter}, 200));
    return checkTextLengths({remarks}, 4000);
}

} // namespace steelyard
