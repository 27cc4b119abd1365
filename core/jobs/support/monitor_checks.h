#pragma once

#include "core/jobs/support/monitor.h"
#include "core/jobs/support/monitor_link.h"

namespace steelyard {

// What is settled before the monitor joins a bus. A risk says why silence cannot be promised, and is empty if it can.

const Port* masterPairOf(const MonitorOptions& options);
Result<void> checkMonitorOptions(const Port& port, const MonitorOptions& options);
// What the ports tell before they are opened.
QString riskOfPorts(const Port& port, const MonitorOptions& options);
// What only the adapter can tell. Agreeing never covers a search for the rate.
Result<QString> riskOfAdapter(const ListeningLink& link, const Port& port, const MonitorOptions& options);

} // namespace steelyard
