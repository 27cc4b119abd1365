#pragma once

#include <QObject>
#include <QPointer>
#include <QThreadPool>

#include <deque>
#include <functional>
#include <stop_token>

namespace steelyard::ui {

// Runs blocking work away from the window, and brings the results back to it.
class Tasks {
public:
    Tasks();
    // Stops what can be stopped, and waits for the rest: a plan that has begun is finished.
    ~Tasks();

    // `work` gets a stop token. `then` gets its result on the window's thread, unless `context` has gone, which also
    // stops the work.
    template <typename Work, typename Then>
    std::stop_source run(QObject* context, Work work, Then then)
    {
        std::stop_source source;
        const auto watch =
            QObject::connect(context, &QObject::destroyed, [source]() mutable { source.request_stop(); });
        detach(
            [this, source, watch, alive = QPointer(context), work = std::move(work), then = std::move(then)]() mutable {
                const std::stop_callback onClosing(closing_.get_token(), [&source] { source.request_stop(); });
                auto result = std::make_shared<decltype(work(source.get_token()))>(work(source.get_token()));
                post(alive, [watch, result, then = std::move(then)]() mutable {
                    QObject::disconnect(watch);
                    then(std::move(*result));
                });
            });
        return source;
    }

    // Work that must be done even if nobody is left to hear of it.
    void detach(std::function<void()> work);
    // This may be called from any thread.
    void post(const QPointer<QObject>& context, std::function<void()> call);

private:
    using Calls = std::deque<std::function<void()>>;

    static void makeNextCall(Calls& calls);

    Calls forWorkers_;
    Calls forWindow_;
    std::stop_source closing_;
    QThreadPool pool_;
    std::unique_ptr<QObject> courier_;
};

} // namespace steelyard::ui
