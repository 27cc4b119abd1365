#include "app/cli/context.h"
#include "core/base/tr.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {
namespace {

class OptionList final : public Options {
public:
    struct Entry {
        QString usage;
        QString help;
        bool required = false;
    };

    void flag(const char* name, bool& /*target*/, const QString& help) override { entries.push_back({name, help}); }
    void text(const char* name, QString& /*target*/, const QString& help, Need need) override
    {
        add(name, " TEXT", help, need);
    }
    void list(const char* name, QStringList& /*target*/, const QString& help, Need need) override
    {
        add(name, " TEXT", help, need);
        entries.back().usage += "...";
    }
    void number(const char* name, std::optional<double>& /*target*/, const QString& help, Need need) override
    {
        add(name, " NUMBER", help, need);
    }
    void whole(const char* name, std::optional<int>& /*target*/, const QString& help, Need need) override
    {
        add(name, " N", help, need);
    }

    std::vector<Entry> entries;

private:
    void add(const QString& name, const char* value, const QString& help, Need need)
    {
        entries.push_back({name.startsWith('-') ? name + value : name, help, need == Need::Required});
    }
};

struct CommandPage {
    QString name;
    QString summary;
    OptionList options;
};

std::vector<CommandPage> commandPages()
{
    std::vector<CommandPage> pages(1);
    pages[0].name = "COMMAND";
    pages[0].summary = Tr::tr("Every command takes these");
    CommonOptions common;
    common.declare(pages[0].options);
    for (const CommandPointer& command : allCommands()) {
        command->declare(pages.emplace_back(CommandPage{command->name(), command->summary()}).options);
    }
    return pages;
}

QString tableRow(QStringList cells)
{
    return "| " + cells.replaceInStrings("|", "\\|").join(" | ") + " |";
}

QStringList commandsMarkdown()
{
    QStringList lines{"# Commands", "",
                      "Written by `./run docs`. Bold options are required. [Command line](../command-line.md) has the "
                      "JSON and the exit statuses."};
    for (const CommandPage& page : commandPages()) {
        lines << ""
              << "## " + page.name << "" << page.summary + '.';
        lines << (page.options.entries.empty() ? QStringList() : QStringList{""});
        for (const auto& [usage, help, required] : page.options.entries) {
            lines << QString(required ? "- **`%1`**: %2" : "- `%1`: %2").arg(usage, help);
        }
    }
    return lines;
}

QStringList parametersMarkdown()
{
    QStringList lines{"# Parameters", "",
                      "Written by `./run docs`. Each device's page says which of this is inferred."};
    for (const Family* family : allFamilies()) {
        lines << "" << QString("## %1 (`%2`)").arg(family->info().title, family->info().protocol) << ""
              << "| Key | Name | Access | Range | Default | Help |"
              << "|---|---|---|---|---|---|";
        for (QString group; const ParameterSpec& spec : family->parameters().all()) {
            if (std::exchange(group, spec.group) != spec.group) {
                lines << tableRow({{}, "**" + group + "**", {}, {}, {}, {}});
            }
            const bool typed = spec.access != Access::Read && spec.form != Form::None;
            lines << tableRow({'`' + (QStringList{spec.key} + spec.aliases).join("`, `") + '`',
                               spec.unit.isEmpty() ? spec.label : QString("%1 (%2)").arg(spec.label, spec.unit),
                               accessName(spec.access), typed ? spec.describeRange() : QString(),
                               spec.factory ? plainText(*spec.factory) : QString(), spec.help});
        }
    }
    return lines;
}

QStringList manPage()
{
    const auto roff = [](QString text) { return "\\&" + text.replace('\\', "\\e").replace('-', "\\-"); };
    QStringList lines{".TH STEELYARD-CLI 1 \"\" \"Steelyard " + QCoreApplication::applicationVersion() + '"',
                      ".SH NAME",
                      "steelyard-cli \\- find, configure, calibrate and record digital load cells",
                      ".SH SYNOPSIS",
                      ".B steelyard-cli",
                      "COMMAND [OPTION]...",
                      ".SH COMMANDS"};
    for (const CommandPage& page : commandPages()) {
        lines << ".SS " + page.name << roff(page.summary + '.');
        for (const auto& [usage, help, required] : page.options.entries) {
            lines << ".TP"
                  << ".B " + roff(required ? usage : '[' + usage + ']') << roff(help);
        }
    }
    return lines << ".SH EXIT STATUS"
                 << "0 done; 1 the answer is no; 2 bad usage or input; 3 port or device failure; 4 needs \\-\\-yes."
                 << ".SH SEE ALSO"
                 << ".BR steelyard (1)";
}

class ReferenceCommand final : public Command {
    [[nodiscard]] QString name() const override { return "reference"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Print the reference of all commands or parameters");
    }
    void declare(Options& options) override
    {
        options.text("PAGE", page_, "commands, parameters, man", Need::Required);
    }

    Result<Outcome> run(Context& /*context*/) override
    {
        const std::map<QString, QStringList (*)()> pages{
            {"commands", commandsMarkdown}, {"parameters", parametersMarkdown}, {"man", manPage}};
        if (!pages.contains(page_)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("There is no “%1”. Choose from: %2.").arg(page_.left(40), "commands, parameters, man"));
        }
        const QString text = pages.at(page_)().join('\n');
        return Outcome{{{"text", text}}, text};
    }

    QString page_;
};

} // namespace

CommandPointer referenceCommand()
{
    return std::make_unique<ReferenceCommand>();
}

} // namespace steelyard::cli
