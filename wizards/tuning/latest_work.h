#pragma once

#include "ui/model/tasks.h"

namespace steelyard::wizards {

// Works out a picture on a worker at each edit. Of the edits that come while it works, only the last is worked out.
class LatestWork final : public QObject {
public:
    explicit LatestWork(ui::Tasks& tasks) : tasks_(tasks) {}

    // `work` must hold copies. `show` gets its result on the window's thread, unless a later edit has outdated it.
    template <typename Work, typename Show>
    void run(const Work& work, const Show& show)
    {
        waiting_ = [=, this] {
            tasks_.run(
                this, [work](const std::stop_token&) { return work(); },
                [this, show](const auto& result) {
                    running_ = false;
                    if (waiting_) {
                        start();
                    } else {
                        show(result);
                    }
                });
        };
        if (!running_) {
            start();
        }
    }

private:
    void start()
    {
        running_ = true;
        std::exchange(waiting_, {})();
    }

    ui::Tasks& tasks_;
    std::function<void()> waiting_;
    bool running_ = false;
};

} // namespace steelyard::wizards
