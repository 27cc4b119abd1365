#include <gtest/gtest.h>

#include <atomic>
#include <stop_token>
#include <thread>

namespace steelyard {
namespace {

// Every wait that can be stopped ends its callback in this way. The build must choose a library that does not hang
// there.
TEST(Stopping, ACallbackCanEndWhileAnotherThreadIsRunningIt)
{
    for (int round = 0; round < 500; ++round) {
        std::stop_source source;
        std::atomic<bool> began = false;
        std::atomic<bool> ended = false;
        std::jthread stopper;
        {
            const std::stop_callback callback(source.get_token(), [&] {
                began = true;
                for (int pause = 0; pause < round % 8; ++pause) {
                    std::this_thread::yield();
                }
                ended = true;
            });
            stopper = std::jthread([&source] { source.request_stop(); });
            while (!began) {
                std::this_thread::yield();
            }
        }
        ASSERT_TRUE(ended);
    }
}

} // namespace
} // namespace steelyard
