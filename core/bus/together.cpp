#include "core/bus/together.h"

#include <atomic>
#include <thread>

namespace steelyard {

void runTogether(Clock& clock, std::size_t count, const std::function<void(std::size_t)>& work)
{
    Wakeup ended(clock);
    std::atomic<std::size_t> running = count;
    std::vector<std::jthread> threads;
    for (std::size_t index = 0; index < count; ++index) {
        clock.enlist();
        threads.emplace_back([&, index] {
            work(index);
            --running;
            ended.notify();
            clock.leave();
        });
    }
    // Joining alone would hold virtual time still.
    while (running > 0) {
        ended.waitUntil();
    }
}

} // namespace steelyard
