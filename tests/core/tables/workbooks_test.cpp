#include "core/tables/text_decoding.h"
#include "tests/core/tables/saved_files.h"
#include "tests/support/processes.h"

namespace steelyard {

TEST(Workbooks, WhatOtherProgramsWriteReadsLikeATextOrIsRefusedWithItsCause)
{
    const QTemporaryDir folder;
    const Finished python =
        runProgram("/usr/bin/python3", {STEELYARD_SOURCE_DIR "/tests/core/tables/write_workbooks.py", folder.path()});
    ASSERT_EQ(python.status, 0) << python.errors.toStdString();
    const auto bytesOf = [&](const char* name) { return must(readLimitedFile(folder.filePath(name), 1'000'000)); };

    for (const char* name : {"points-inline.xlsx", "points-formula.xlsx", "points.ods"}) {
        const Table table = must(tableIn(bytesOf(name)));
        EXPECT_EQ(loadsAndReadingsOf(table), (Pairs{{0, 0}, {500, 0.5}, {1000, 1.25}})) << name;
        EXPECT_EQ(table.loadUnit, Unit("kg"));
    }
    for (const char* name : {"log-dates.xlsx", "log-clock.xlsx", "log-dates.ods", "log-clock.ods"}) {
        EXPECT_EQ(must(logIn(bytesOf(name))).channels.front().samples, (Pairs{{0, 1.5}, {1, 2.5}, {2, -3}})) << name;
    }
    EXPECT_EQ(loadsAndReadingsOf(must(tableIn(bytesOf("sheets.xlsx"), {.sheet = "After"}))), (Pairs{{0, 1}, {5, 3}}));

    EXPECT_TRUE(failsWith(tableIn(bytesOf("sheets.xlsx")), ErrorKind::BadInput, "--sheet"));
    EXPECT_TRUE(failsWith(tableIn(bytesOf("sheets.xlsx"), {.sheet = "Later"}), ErrorKind::BadInput, "Before"));
    EXPECT_TRUE(failsWith(tableIn(bytesOf("uncomputed.xlsx")), ErrorKind::BadInput, "Line 3"));
    EXPECT_TRUE(failsWith(tableIn(bytesOf("error.xlsx")), ErrorKind::BadInput, "Line 3"));
    EXPECT_TRUE(failsWith(tableIn(bytesOf("swollen.xlsx")), ErrorKind::BadInput, "Unpacked"));
    EXPECT_TRUE(failsWith(tableIn(bytesOf("points.ods").chopped(40)), ErrorKind::BadInput, "damaged"));
}

} // namespace steelyard
