#include "core/bus/serial_format.h"

#include <gtest/gtest.h>

namespace steelyard {

TEST(SerialFormat, CountsStartAndStopBits)
{
    EXPECT_EQ((SerialFormat{9600, 1}.timeOf(960)), 1s);
    EXPECT_EQ((SerialFormat{115200, 2}.timeOf(115200)), 11s);
}

} // namespace steelyard
