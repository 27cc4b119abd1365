#include "tests/core/tables/saved_files.h"

namespace steelyard {

namespace {

void expectSamples(const QByteArray& saved, const Pairs& expected, const ReadOptions& options = {})
{
    const Result<CollectedLog> log = logIn(saved, options);
    ASSERT_TRUE(log) << saved.toStdString() << log.error().message.toStdString();
    EXPECT_EQ(log->channels.back().samples, expected) << saved.toStdString();
}

std::string notesOn(const QByteArray& saved, const ReadOptions& options = {})
{
    return must(logIn(saved, options)).report.read.notes.join(' ').toStdString();
}

} // namespace

TEST(Logs, EveryWayOfWritingTimeGivesTheSameSamples)
{
    for (const QByteArray& saved : QByteArrayList{
             "time (s),w\n0,1.5\n1,2.5\n2,-3\n", "time,w\nms,kg\n0,1.5\n1000,2.5\n2000,-3\n",
             "Time (\265s)\tF\n0\t1,5\n1000000\t2,5\n2000000\t-3\n", "millis,w\n0,1.5\n1000,2.5\n2000,-3\n",
             "stamp,w\n1746525600,1.5\n1746525601,2.5\n1746525602,-3\n",
             "1746525600000,1.5\n1746525601000,2.5\n1746525602000,-3\n",
             "Time;W\n23:59:59;1,5\n00:00:00;2,5\n00:00:01;-3\n",
             "Date,Time,W\n05/06/2025,11:59:59 PM,1.5\n05/07/2025,12:00:00 AM,2.5\n05/07/2025,12:00:01 AM,-3\n",
             "Zeit;W\n31.05.2025 23:59:59;1,5\n01.06.2025 00:00:00;2,5\n01.06.2025 00:00:01;-3\n",
             "ts,w\n2025-03-30T01:59:59+01:00,1.5\n2025-03-30T03:00:00+02:00,2.5\n2025-03-30T01:00:01Z,-3\n",
             "time,w\n2,-3\n1,2.5\n0,1.5\n", "time,0,1,2,3\nforce (N),1.5,2.5,-3,NaN\n",
             "Filter: 50 Hz\nSample rate: 1 Hz\nw\n1.5\n2.5\n-3\n",
             "12:34:56.7 -> Weight: 1.5 g\n12:34:57.7 -> Weight: 2.5 g\n12:34:58.7 -> Weight: -3 g\n",
             QByteArray("\"Specimen\",\"A1\"\n\"Rate\",5,\"mm/min\"\n\nTime,Extension,Load\n(s),(mm),(N)\n"
                        "\"0\",\"0.0\",\"1.5\"\n\"1\",\"0.1\",\"2.5\"\n\"2\",\"0.2\",\"-3\"\n"),
             QByteArray("LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\t\n\t\nChannels\t1\t\n"
                        "Delta_X\t1.000000\t\n***End_of_Header***\t\t\n"
                        "X_Value\tForce\tComment\n\t1.500000\n\t2.500000\n\t-3.000000\n")}) {
        expectSamples(saved, {{0, 1.5}, {1, 2.5}, {2, -3}});
    }
    expectSamples("time,w\n2025-05-06T10:00:00.000250,1\n2025-05-06T10:00:00.000501,2\n", {{0, 1}, {0.000251, 2}});
}

TEST(Logs, WhatABalanceSendsKeepsItsSignsItsMarksAndItsTimes)
{
    for (const char* saved : {"ST,GS,+0012.34,kg\r\nUS,GS,-0001.50,kg\r\nOL,GS,+9999.99,kg\r\nST,GS,+0002.00,kg\r\n",
                              "S S      12.34 g\r\nS D      -1.50 g\r\nS +\r\nS S       2.00 g\r\n",
                              "+   12.34 g\r\n-    1.50 g ?\r\nOL\r\n+    2.00 g\r\n"}) {
        expectSamples(saved, {{0, 12.34}, {1, -1.5}, {3, 2}}, {.rate = 1});
        EXPECT_EQ(must(logIn(saved, {.rate = 1})).channels.back().unstable, 1) << saved;
    }
}

TEST(Logs, AnUnreadableLineIsAListedGapAndLaterTimesStay)
{
    const CollectedLog log =
        must(logIn("Weight\n1.5\n2.5\nERR 5\n4.5\n2.x\n-999\n6.5\n", {.rate = 1, .missing = "-999"}));
    EXPECT_EQ(log.channels.front().samples, (Pairs{{0, 1.5}, {1, 2.5}, {3, 4.5}, {6, 6.5}}));
    EXPECT_EQ(log.channels.front().gaps, 3);
    EXPECT_EQ(skippedLines(log.report.read), (std::vector{4, 6}));
    expectSamples("w\n812.51\n812.52\n812.53\n8", {{0, 812.51}, {1, 812.52}, {2, 812.53}}, {.rate = 1});
}

TEST(Logs, CoarseOrBackwardStampsGiveANote)
{
    const QByteArray coarse = "Time,w\n10:00:00,1\n10:00:00,2\n10:00:01,3\n10:00:01,4\n10:00:02,5\n10:00:02,6\n";
    expectSamples(coarse, {{0, 1}, {0.5, 2}, {1, 3}, {1.5, 4}, {2, 5}, {2.5, 6}});
    EXPECT_THAT(notesOn(coarse), testing::HasSubstr("share each time stamp"));
    const QByteArray back = "time (s),w\n0,1\n2,2\n1.9,3\n3,4\n";
    expectSamples(back, {{0, 1}, {2, 2}, {2, 3}, {3, 4}});
    EXPECT_THAT(notesOn(back), testing::HasSubstr("steps back"));
}

TEST(Logs, ColumnsKeepTheirNamesAndUnits)
{
    const auto titlesIn = [](const QByteArray& saved) {
        QStringList titles;
        for (const CollectedLog::Channel& channel : must(logIn(saved, {.rate = 1})).channels) {
            titles << channel.title;
        }
        return titles.join('|').toStdString();
    };
    EXPECT_EQ(titlesIn("T,Load (N)\n20.1,5\n20.2,6\n20.3,7\n"), "T|Load (N)");
    EXPECT_EQ(titlesIn("Weight: 12.3 g\nTemp: 20.1\nWeight: 12.4 g\nTemp: 20.2\nWeight: 12.5 g\nTemp: 20.3\n"),
              "Weight (g)|Temp");
    EXPECT_EQ(titlesIn("\"TOA5\",\"st\",\"CR\"\n\"TIMESTAMP\",\"Load\"\n\"TS\",\"kg\"\n\"\",\"Smp\"\n\"2025-05-06 "
                       "10:00:00\",1.5\n\"2025-05-06 10:00:01\",2.5\n"),
              "Load (kg)");
}

TEST(Logs, TwoPlausibleReadingsAreRefusedWithTheOptionThatSettlesThem)
{
    struct Case {
        QByteArray saved;
        QString option;
        ReadOptions settling;
        Pairs samples;
    };
    for (const auto& [saved, option, settling, samples] : std::vector<Case>{
             {"force\n1.5\n2.5\n", "--rate", {.rate = 4}, {{0, 1.5}, {0.25, 2.5}}},
             {"0,5.5\n100,6.5\n200,7.5\n",
              "--time-unit",
              {.timeUnit = TimeUnit::Millisecond},
              {{0, 5.5}, {0.1, 6.5}, {0.2, 7.5}}},
             {"time (weeks),w\n0,1\n7,2\n", "--time-unit", {.timeUnit = TimeUnit::Day}, {{0, 1}, {604'800, 2}}},
             {"Time,w\n10:01,1\n10:02,2\n", "--time-unit", {.timeUnit = TimeUnit::Minute}, {{0, 1}, {60, 2}}},
             {"Date,w\n01/05/2025,1\n02/05/2025,2\n",
              "--date-order",
              {.dateOrder = DateOrder::MonthFirst},
              {{0, 1}, {31 * 86'400, 2}}},
             {"t;w\n0;1,500\n1;2,500\n", "--decimal", {.mark = DecimalMark::Comma}, {{0, 1.5}, {1, 2.5}}},
             {"3,25\n3,75\n2,50\n",
              "--decimal",
              {.mark = DecimalMark::Comma, .rate = 1},
              {{0, 3.25}, {1, 3.75}, {2, 2.5}}}}) {
        EXPECT_TRUE(failsWith(logIn(saved), ErrorKind::BadInput, option)) << saved.toStdString();
        expectSamples(saved, samples, settling);
    }
    expectSamples("time,w\n0,1\n5,2\n", {{0, 1}, {0.1, 2}}, {.rate = 10});
}

} // namespace steelyard
