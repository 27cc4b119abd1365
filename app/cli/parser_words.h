#pragma once

#include <CLI/CLI.hpp>
#include <QString>

// CLI11 speaks only English; these put its own words into the user's language.
namespace steelyard::cli {

// Before any command is added, since commands inherit them.
void translateHelp(CLI::App& program);

QString explain(const CLI::ParseError& error);

} // namespace steelyard::cli
