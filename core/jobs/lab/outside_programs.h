#pragma once

#include "core/changes/plan.h"
#include "core/jobs/lab/test_plan.h"
#include "core/store/store.h"

#include <stop_token>

namespace steelyard {

// Runs it with no shell, and with the number as its last argument. It gives what the program prints.
Result<QString> runProgram(const QString& command, std::optional<double> argument, const std::stop_token& stop);
Result<double> readThermometerProgram(const QString& command, const std::stop_token& stop);

// The question to ask, if nobody has yet agreed to these commands on this computer. That never travels with a file.
std::optional<QString> commandsWarning(const Store& store, const LabCommands& commands);
Result<void> trustCommands(const Store& store, const LabCommands& commands);

// Says what a test of the plan's program in that role would do. One that sets something is sent the safe set point, and
// that always needs consent, as does a program that has not been allowed.
Result<Consequences> foreseeProgramTest(const Store& store, const TestPlan& plan, EquipmentRole role);
// Runs that program once, and says how it went. The consent holds for this test only.
Result<QString> testProgram(const Store& store, const TestPlan& plan, EquipmentRole role, const Consent& consent,
                            const std::stop_token& stop);

} // namespace steelyard
