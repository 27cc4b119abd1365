#pragma once

#include "core/base/result.h"
#include "core/traffic/traffic_snapshot.h"
#include "ui/model/tasks.h"

#include <QTimer>
#include <QWidget>

#include <atomic>

class QProgressBar;

namespace steelyard::ui {

// Does one piece of work at a time on a worker. If that lasts, it appears with its progress and a button that stops it.
class TrafficWork final : public QWidget {
    Q_OBJECT

public:
    TrafficWork(Tasks& tasks, const QString& name);

    // `work` gets a TrafficWatch and gives a Result, whose value goes to `then`. Earlier work is abandoned.
    template <typename Work, typename Then>
    void run(const QString& title, Work work, Then then)
    {
        begin(title);
        running_ = tasks_.run(
            this,
            [work = std::move(work), share = share_](const std::stop_token& stop) {
                return work(TrafficWatch{stop, [share](double done) { *share = done; }});
            },
            [this, then = std::move(then), share = share_](auto result) {
                if (share != share_) {
                    return;
                }
                abandon();
                std::move(result).map(then).or_else([this](const Error& error) { report(error); });
            });
    }
    [[nodiscard]] bool isBusy() const { return share_ != nullptr; }
    // Stops the work, and nothing more is heard of it.
    void abandon();
    // Asks the work to stop, as the button does. It may yet succeed.
    void stop() { running_.request_stop(); }

Q_SIGNALS:
    void stopped();
    void failed(const QString& message);

private:
    void begin(const QString& title);
    void report(const Error& error);

    Tasks& tasks_;
    QProgressBar* bar_;
    QTimer timer_;
    std::stop_source running_;
    std::shared_ptr<std::atomic<double>> share_; // of the present work, which it also tells from earlier work
};

} // namespace steelyard::ui
