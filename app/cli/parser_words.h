#pragma once

#include <CLI/CLI.hpp>
#include <QString>

// CLI11 speaks only English; these put its own words into the user's language.
namespace steelyard::cli {

// Before any command is added, since commands inherit them.
void translateHelp(CLI::App& program);

// From the kind of the error and from what the program has parsed, never from the error's English.
QString explain(const CLI::ParseError& error, const CLI::App& program, const QString& lastWord);

} // namespace steelyard::cli
