#include "app/cli/parser_words.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace steelyard::cli {

void translateHelp(CLI::App& program)
{
    for (const auto& [label, words] : {std::pair{"Usage", Tr::tr("Usage")},
                                       {"Positionals", Tr::tr("Arguments")},
                                       {"OPTIONS", Tr::tr("Options").toUpper()},
                                       {"SUBCOMMAND", Tr::tr("Command").toUpper()},
                                       {"NUMBER", Tr::tr("Number").toUpper()},
                                       {"REQUIRED", Tr::tr("REQUIRED")}}) {
        program.get_formatter()->label(label, words.toStdString());
    }
    program.group(Tr::tr("Commands").toStdString());
    program.option_defaults()->group(Tr::tr("Options").toStdString());
    program.set_help_flag("-h,--help", Tr::tr("Show this help").toStdString());
}

QString explain(const CLI::ParseError& error)
{
    QString english = QString(error.what()).remove(QRegularExpression("\\.$"));
    for (const auto& [pattern, words] :
         {std::pair{"^A subcommand is required", Tr::tr("A command is required")},
          {"^(.+) is required", Tr::tr("%1 is required")},
          {"^The following .+? not expected: (.+)", Tr::tr("%1 was not expected")},
          {"^(.+): (?:At least .+|\\d+ required .+ missing)", Tr::tr("%1 needs a value")},
          {"^(.+): At Most", Tr::tr("%1 was given more than once")}}) {
        if (const QRegularExpressionMatch match = QRegularExpression(pattern).match(english); match.hasMatch()) {
            return match.hasCaptured(1) ? words.arg(match.captured(1)) : words;
        }
    }
    return english;
}

} // namespace steelyard::cli
