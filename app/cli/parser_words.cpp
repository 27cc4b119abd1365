#include "app/cli/parser_words.h"

#include "core/base/tr.h"

namespace steelyard::cli {

namespace {

// Its name, among the options of the command that was typed.
QString firstOption(const CLI::App& program, const std::function<bool(const CLI::Option*)>& matches)
{
    const CLI::App* command = &program;
    while (!command->get_subcommands().empty()) {
        command = command->get_subcommands().front();
    }
    const std::vector<const CLI::Option*> options = command->get_options(matches);
    return options.empty() ? QString() : QString::fromStdString(options.front()->get_name());
}

} // namespace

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

QString explain(const CLI::ParseError& error, const CLI::App& program, const QString& lastWord)
{
    if (dynamic_cast<const CLI::ExtrasError*>(&error) != nullptr) {
        QStringList extras;
        std::ranges::transform(program.remaining(true), std::back_inserter(extras), QString::fromStdString);
        return Tr::tr("%1 was not expected").arg(extras.join(' '));
    }
    if (dynamic_cast<const CLI::RequiredError*>(&error) != nullptr) {
        const QString missing =
            firstOption(program, [](const CLI::Option* option) { return option->get_required() && option->empty(); });
        return missing.isEmpty() ? Tr::tr("A command is required") : Tr::tr("%1 is required").arg(missing);
    }
    if (dynamic_cast<const CLI::ArgumentMismatch*>(&error) != nullptr) {
        const QString repeated = firstOption(program, [](const CLI::Option* option) {
            return option->get_items_expected_max() == 1 && option->count() > 1;
        });
        // An option takes whatever word follows it, so only the last one can lack its value.
        return repeated.isEmpty() ? Tr::tr("%1 needs a value").arg(lastWord)
                                  : Tr::tr("%1 was given more than once").arg(repeated);
    }
    // Our own checks of values throw the rest, already in the user's language.
    const QString message = error.what();
    return message.endsWith('.') ? message.chopped(1) : message;
}

} // namespace steelyard::cli
