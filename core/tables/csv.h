#pragma once

#include <QString>

namespace steelyard {

// One cell, in UTF-8. Text that a spreadsheet would run as a formula gets an apostrophe before it.
QByteArray csvText(const QString& text);

} // namespace steelyard
