#include "core/tables/text_decoding.h"
#include "tests/support/expect.h"
#include "tests/support/processes.h"

namespace steelyard {
namespace {

TEST(Reference, ThePagesInDocsAreThoseOfTheCode)
{
    CommandLine cli;
    for (const QString page : {"commands", "parameters"}) {
        const QString stored = must(readLimitedFile(STEELYARD_SOURCE_DIR "/docs/reference/" + page + ".md", 1'000'000));
        EXPECT_TRUE(cli.run("reference " + page).json["text"].toString() + '\n' == stored)
            << "./run docs writes them anew";
    }
}

TEST(Languages, WordsChangeWhileKeysAndNumbersStay)
{
    CommandLine cli;
    const QString get = "get --port sim:bench/mantracan --protocol mantracan FFLV";
    const Finished english = cli.run(get);
    for (const auto& [language, words] : {std::pair{"de", "simuliert"}, {"fr", "simulé"}}) {
        cli.language = language;
        const Finished other = cli.run(get);
        EXPECT_TRUE(other.errors.contains(words)) << other.errors.toStdString();
        EXPECT_EQ(other.output, english.output);
    }
}

TEST(Arguments, AMistakeNamesItsWord)
{
    CommandLine cli;
    for (const auto& [words, expected] : {std::pair{"history --limit", "--limit needs a value."},
                                          {"history --limit many", "--limit: "},
                                          {"records", "A command is required."},
                                          {"records import", " is required."},
                                          {"records list --odd", "--odd was not expected."},
                                          {"frobnicate", "frobnicate was not expected."}}) {
        QProcess process;
        cli.start(process, QString(words).split(' '));
        process.waitForFinished();
        EXPECT_EQ(process.exitCode(), 2);
        EXPECT_THAT(process.readAllStandardError().toStdString(), testing::HasSubstr(expected));
    }
}

TEST(Languages, HelpAndMistakesInTheArgumentsAreTranslated)
{
    CommandLine cli;
    cli.language = "de";
    for (const auto& [words, expected] : {std::pair{"get --help", "Aufruf:"},
                                          {"get --help", "Optionen:"},
                                          {"get weight", "--port ist erforderlich"},
                                          {"history --odd", "--odd wurde nicht erwartet"},
                                          {"history --limit 1 --limit 2", "--limit wurde mehrfach angegeben"}}) {
        const Finished finished = cli.run(words);
        EXPECT_THAT((finished.output + finished.errors).toStdString(), testing::HasSubstr(expected));
    }
}

} // namespace
} // namespace steelyard
