#pragma once

#include "ui/model/workspace.h"

#include <QDialog>

class QProgressBar;
class QVBoxLayout;

namespace steelyard::ui {

class Banner;

// A dialog that does one piece of slow work at a time, and shows what went wrong. Closing it stops that work.
class WorkDialog : public QDialog {
    Q_OBJECT

public:
    WorkDialog(Workspace& workspace, const QString& title, QWidget* parent);

protected:
    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] QVBoxLayout* body() const { return body_; }
    [[nodiscard]] Banner& banner() const { return *banner_; }
    // They go to the left of Close.
    void addButtons(std::initializer_list<QWidget*> buttons);

    // `work` gives a Result, whose value goes to `then`.
    template <typename Work, typename Then>
    void run(Work work, Then then)
    {
        setBusy(true);
        workspace_.tasks().run(this, std::move(work), [this, then](auto result) {
            setBusy(false);
            std::move(result).map(then).or_else([this](const Error& error) { showError(error); });
        });
    }
    void showError(const Error& error);
    // Says so if the device has gone, which a search or a job can bring about at any time.
    bool isConnected(const QPointer<DeviceItem>& device);

private:
    void setBusy(bool busy);

    Workspace& workspace_;
    Banner* banner_;
    QWidget* content_;
    QWidget* buttons_;
    QVBoxLayout* body_;
    QProgressBar* busy_;
    QPointer<QWidget> focused_;
};

} // namespace steelyard::ui
