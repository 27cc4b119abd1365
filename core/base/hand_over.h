#pragma once

#include <functional>

class QObject;

namespace steelyard {

// Has the call made later on the thread of `receiver`, unless that has gone by then. Any thread may use it.
void callOnThreadOf(QObject* receiver, std::function<void()> call);

} // namespace steelyard
