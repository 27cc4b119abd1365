#pragma once

#include "core/jobs/tuning/tuning_job.h"
#include "core/recording/csv_import.h"
#include "ui/jobs/job_page.h"

class QSpinBox;

namespace steelyard::wizards {

// The device that a tuning job starts with: the chosen one, unless the job was saved without any.
ui::DeviceItem* deviceToTune(const ui::Workspace& workspace, const ui::JobRequest& request);

// The step "signal" of a tuning job's page: it gets a signal from the device, from a recording or from the request.
class SignalSource final : public QWidget {
    Q_OBJECT

public:
    using Work = std::function<Result<void>(TuningJob&, const JobControl&)>;

    // The page's own run() and take().
    struct JobAccess {
        std::function<void(const QString& doing, Work work)> run;
        std::function<void(Work prepare)> take;
    };

    // It adds itself to the page, and has the job read the device. `seconds` is how long to measure, to begin with.
    SignalSource(ui::JobPage& page, const ui::JobRequest& request, int seconds, JobAccess job);
    ~SignalSource() override;

    // What the device holds, and any advice.
    void setDeviceText(const QString& text);
    // If the job's device has left the window, it says so on the page.
    bool checkDeviceIsThere();

private:
    using Opener = std::function<Result<OpenedRecording>(const std::stop_token&)>;

    void measure();
    void askForRecording();
    void openFile(const QString& path);
    void importFile(const QString& path);
    void takeFirstChannel(const Opener& open, const QString& remark);
    // Takes the step as soon as the page is at rest.
    void takeStep(Work prepare);
    void calmDevice();

    ui::JobPage& page_;
    JobAccess job_;
    QPointer<ui::DeviceItem> device_; // a scan may delete it
    bool hadDevice_;
    bool measuring_ = false;
    Work waiting_;
    QSpinBox* seconds_;
    QLabel* deviceText_;
};

} // namespace steelyard::wizards
