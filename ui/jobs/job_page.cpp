#include "ui/jobs/job_page.h"

#include "ui/changes/change_preview.h"
#include "ui/jobs/live_weight.h"

#include <QApplication>
#include <QCheckBox>
#include <QKeyEvent>
#include <QLabel>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>

namespace steelyard::ui {

namespace {

bool isCloseKey(const QKeyEvent& event)
{
    return event.keyCombination() == QKeyCombination(Qt::ControlModifier, Qt::Key_W);
}

void beepTwice(const QObject* context)
{
    QApplication::beep();
    QTimer::singleShot(400ms, context, &QApplication::beep);
}

} // namespace

const StepView& JobPage::view() const
{
    static const StepView none;
    const auto found = views_.find(step().kind());
    return found != views_.end() ? found->second : none;
}

// The step on show if there is none on that side that can be looked at.
QString JobPage::neighbour(int offset) const
{
    const std::vector<JobStep>& steps = status().steps;
    for (auto index = &step() - steps.data() + offset; index >= 0 && index < std::ssize(steps); index += offset) {
        if (steps[index].state != JobStep::State::Locked) {
            return steps[index].key;
        }
    }
    return shown_;
}

void JobPage::follow(DeviceItem* device)
{
    weight_->follow(device);
    if (device == nullptr) {
        return;
    }
    // The job writes past the device's item, which must then read its settings again.
    const auto reread = [device] {
        device->rereadFormat();
        device->refresh();
    };
    connect(this, &JobPage::left, device, reread);
    connect(this, &JobPage::jobChanged, device, [this, reread] {
        if (status().finished && !ending_) {
            reread();
        }
    });
}

void JobPage::follow(ScaleItem* scale)
{
    weight_->follow(scale);
}

void JobPage::countWeightFrom(std::optional<double> empty)
{
    weight_->countFrom(empty);
}

void JobPage::showStep(const QString& key)
{
    shown_ = status().find(key) != nullptr ? key : status().next;
    present();
    if (!busy()) {
        const bool isProblem = step().waiting() && !step().remark.isEmpty();
        showMessage(step().remark, isProblem);
        focusStep();
    }
}

void JobPage::runWork(const QString& doing, JobWorker::Work work, std::function<void()> then)
{
    if (busy()) {
        return;
    }
    const QPointer<QWidget> focused = isAncestorOf(QApplication::focusWidget()) ? QApplication::focusWidget() : nullptr;
    if (focused) {
        setFocus(); // a control that is disabled would pass the keyboard on to some other
    }
    worker_->run(std::move(work), changes_->consent(), [=, this, then = std::move(then)](const Result<void>& result) {
        if (status().find(shown_) == nullptr || step().state == JobStep::State::Locked) {
            shown_ = status().next;
        }
        Q_EMIT jobChanged();
        present();
        showMessage(result ? QString() : result.error().message, !result && !failedWith(result, ErrorKind::Cancelled));
        if (focused && focused->isVisible() && focused->isEnabled() && hasFocus()) {
            focused->setFocus();
        }
        if (afterWork_) {
            std::exchange(afterWork_, {})();
        } else if (result && then) {
            then();
        } else if (!result && handsFree_->isChecked()) {
            beepTwice(this);
        }
    });
    progress_->setRange(0, 0);
    showMessage(doing);
    refreshControls();
}

void JobPage::takeStep(JobWorker::Work prepare)
{
    if (step().load) {
        weight_->watch().noteCapture();
    }
    runWork(
        tr("Working…"),
        [prepare = std::move(prepare), key = shown_](Job& job, const JobControl& control) -> Result<void> {
            if (prepare) {
                SY_TRY(prepare(job, control));
            }
            return job.take(key, control);
        },
        [this, key = shown_] { moveOn(key); });
}

void JobPage::act()
{
    const JobStep now = step();
    if (now.canBeTaken() && view().onAct) {
        view().onAct(now);
    } else if (now.canBeTaken()) {
        takeStep({});
    } else if (shown_ != status().next) {
        showStep(status().next);
    } else if (status().finished) {
        leave();
    }
}

// A doubted step stays on show. Otherwise the next one is shown, with what the last one gave.
void JobPage::moveOn(const QString& taken)
{
    const JobStep* const last = status().find(taken);
    const bool doubted = last != nullptr && last->state == JobStep::State::Doubted;
    showStep(doubted ? taken : status().next);
    if (last == nullptr || last->key == shown_) {
        if (doubted && handsFree_->isChecked()) {
            beepTwice(this);
        }
        return;
    }
    if (last->load) {
        weight_->watch().noteCapture();
        if (handsFree_->isChecked()) {
            QApplication::beep();
        }
    }
    if (step().remark.isEmpty() && last->state == JobStep::State::Done) {
        const QString result = last->result.isEmpty() ? QString() : QString("✓ %1: %2").arg(last->title, last->result);
        showMessage(QString(result + '\n' + last->remark).trimmed());
    }
}

void JobPage::captureHandsFree()
{
    const JobStep& now = step();
    const SettleWatch& watch = weight_->watch();
    if (!handsFree_->isChecked() || !now.load || !now.waiting() || busy()) {
        handsFreeHint_->clear();
    } else if (watch.captureIsDue(now.expected)) {
        action_->click();
    } else if (!watch.movedSinceCapture()) {
        handsFreeHint_->setText(tr("Waiting for the load to change."));
    } else if (now.expected) {
        handsFreeHint_->setText(watch.shows(*now.expected) ? tr("Waiting for it to settle.")
                                                           : tr("Waiting for the expected load."));
    } else {
        handsFreeHint_->setText(tr("The load cannot be recognised. Any that rests for %1 s is captured.")
                                    .arg(toSeconds(SettleWatch::unrecognisedSettling)));
    }
}

void JobPage::setUpRig()
{
    RigControls& rig = *workspace_.rig();
    rig.setState(step().load.value().setUp(rig.state()));
    action_->setFocus();
}

// In a job, the window's key for closing closes the job, and does not disconnect its device.
bool JobPage::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && isCloseKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void JobPage::keyPressEvent(QKeyEvent* event)
{
    if (isCloseKey(*event)) {
        leave();
    } else if (event->key() == Qt::Key_Escape) {
        if (!ending_ && leavingQuestion_.isEmpty()) {
            worker_->stop(); // Escape never closes the job, nor stops a long run
        }
    } else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QWidget::keyPressEvent(event);
    } else if (!event->isAutoRepeat() && !busy()) {
        auto* const focused = qobject_cast<QPushButton*>(focusWidget());
        (focused != nullptr && focused->hasFocus() ? focused : action_)->click();
    }
}

void JobPage::reopen(const QString& id)
{
    runWork(
        tr("Opening the job…"), [id](Job& job, const JobControl& control) { return job.reopen(id, control); },
        [this] { showStep(status().next); });
}

void JobPage::confirm(const QString& question, const QString& action, const std::function<void()>& confirmed)
{
    auto* box = new QMessageBox(QMessageBox::Question, windowTitle(), question, QMessageBox::Cancel, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* const yes = box->addButton(action, QMessageBox::DestructiveRole);
    yes->setObjectName("confirm");
    box->setDefaultButton(QMessageBox::Cancel);
    connect(box, &QDialog::finished, this, [=, this] {
        if (box->clickedButton() == yes) {
            confirmed();
        } else {
            Q_EMIT stayed();
        }
    });
    box->open();
}

void JobPage::leave()
{
    const auto end = [this] { endWith([](Job& job, const JobControl&) { return job.leave(); }); };
    if (busy() && !ending_ && !leavingQuestion_.isEmpty()) {
        confirm(leavingQuestion_, tr("Stop"), end);
    } else {
        end();
    }
}

// If the old settings cannot be put back, the page closes all the same. The job then waits in the history as cut off.
void JobPage::endWith(const JobWorker::Work& ending)
{
    if (std::exchange(ending_, true)) {
        return;
    }
    const auto finish = [this, ending] {
        worker_->end(ending, [this](const Result<void>& back) {
            if (!back) {
                Q_EMIT workspace_.trouble(back.error().message);
            }
            Q_EMIT left();
        });
        showMessage(tr("Putting back what was changed on the way…"));
        refreshControls();
    };
    if (busy()) {
        afterWork_ = finish;
        worker_->stop();
    } else {
        finish();
    }
}

} // namespace steelyard::ui
