#include "core/tables/csv.h"

#include <algorithm>

namespace steelyard {

QByteArray csvText(const QString& text)
{
    const QString start = text.trimmed().left(1);
    QString cell = !start.isEmpty() && QStringView(u"=+-@").contains(start) ? '\'' + text : text;
    if (std::ranges::any_of(std::as_const(cell),
                            [](QChar letter) { return QStringView(u",;\"\r\n\t").contains(letter); })) {
        cell = '"' + cell.replace('"', "\"\"") + '"';
    }
    return cell.toUtf8();
}

} // namespace steelyard
