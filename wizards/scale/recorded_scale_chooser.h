#pragma once

#include "core/jobs/scale/scale_write_job.h"
#include "ui/jobs/job_page.h"

class QComboBox;
class QLabel;

namespace steelyard::wizards {

// The step "scale" of a ScaleWriteJob's page. It lists the recorded scales, holds the ports of the chosen one, and has
// the frame show its total. A scale that the request or the window names is connected at once.
class RecordedScaleChooser final : public QWidget {
    Q_OBJECT

public:
    // `take` gives the choice to the job, and takes the step.
    RecordedScaleChooser(ui::JobPage& page, const ui::JobRequest& request,
                         std::function<void(const ScaleChoice&)> take);

    // This is called with what the job holds, after each piece of its work.
    void follow(const std::optional<Scale>& scale, const std::shared_ptr<ConnectedScale>& connected);
    // Leaves the bus to a write, until the next follow().
    void pauseTotal();

private:
    void list(std::vector<Scale> scales);
    void offerRig();
    void describeChosen();
    void connectChosen();
    void connectWantedScale();
    void giveBack();

    ui::JobPage& page_;
    std::function<void(const ScaleChoice&)> take_;
    QComboBox* choice_ = nullptr;
    QLabel* about_;
    std::vector<Scale> scales_; // in the order of the list; one without cells stands for the simulated rig
    QStringList heldPorts_;
    QString wanted_;  // the id of a scale to connect without being asked
    QString watched_; // and of the one that the window showed before this job took its ports
    bool listed_ = false;
    bool awaitsSavedJob_;
    std::optional<Scale> latest_;
    QPointer<ui::ScaleItem> live_;
};

// Gives the page of such a job that step.
template <typename JobType>
RecordedScaleChooser* addScaleChooser(ui::JobPageFor<JobType>& page, const ui::JobRequest& request)
{
    auto* chooser = new RecordedScaleChooser(page, request, [&page](const ScaleChoice& choice) {
        page.take([choice](JobType& job, const JobControl&) {
            job.chooseScale(choice);
            return Result<void>();
        });
    });
    QObject::connect(&page, &ui::JobPage::jobChanged, chooser,
                     [&page, chooser] { chooser->follow(page.snapshot().scale, page.snapshot().connected); });
    return chooser;
}

} // namespace steelyard::wizards
