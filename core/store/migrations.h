#pragma once

#include <QStringList>

#include <vector>

namespace steelyard {

// Entry n holds the statements that take a store from version n to n + 1. Released entries never change.
std::vector<QStringList> migrations();

} // namespace steelyard
