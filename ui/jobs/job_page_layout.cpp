// How a JobPage is laid out, and how it shows a step.

#include "ui/changes/change_preview.h"
#include "ui/jobs/job_page.h"
#include "ui/jobs/live_weight.h"
#include "ui/jobs/step_list.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

namespace steelyard::ui {

namespace {

// Its place stays empty while it is hidden, so that a click never lands on a neighbour that has moved there.
void keepPlace(QWidget* widget)
{
    QSizePolicy policy = widget->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    widget->setSizePolicy(policy);
}

// A scroll area gives its content the height that it would like. Tables and plots would like too much, and would push
// the rest of the step out of sight.
void letViewsShrink(const QWidget& content)
{
    constexpr int leastLines = 5;
    for (QAbstractScrollArea* view : content.findChildren<QAbstractScrollArea*>()) {
        if (QSizePolicy policy = view->sizePolicy(); policy.verticalPolicy() == QSizePolicy::Expanding &&
                                                     view->minimumHeight() < view->maximumHeight() &&
                                                     !view->inherits("QHeaderView")) {
            policy.setVerticalPolicy(QSizePolicy::Ignored);
            view->setSizePolicy(policy);
            const int least = std::min(leastLines * view->fontMetrics().lineSpacing(), view->maximumHeight());
            view->setMinimumHeight(std::max(view->minimumHeight(), least));
        }
    }
}

} // namespace

JobPage::JobPage(Workspace& workspace, std::shared_ptr<Job> job, JobWorker::Copier copy)
    : workspace_(workspace), worker_(std::make_unique<JobWorker>(workspace, std::move(job), std::move(copy), this)),
      shown_(status().next), steps_(new StepList), advice_(plainLabel()), instruction_(plainLabel()),
      weight_(new LiveWeight), scroll_(new QScrollArea), changes_(new ChangePreview), message_(plainLabel()),
      progress_(new QProgressBar), handsFreeHint_(plainLabel())
{
    auto* content = new QWidget;
    bodies_ = new QVBoxLayout(content);
    bodies_->setContentsMargins(0, 0, 0, 0);
    scroll_->setWidget(content);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setFocusPolicy(Qt::NoFocus);
    message_->setObjectName("status");
    message_->setAlignment(Qt::AlignBottom);
    scaleFont(message_, 1.25);
    message_->setMinimumHeight(2 * message_->fontMetrics().lineSpacing());
    progress_->setAccessibleName(tr("Working"));
    progress_->setTextVisible(false);
    progress_->setFixedHeight(fontMetrics().height() / 2);
    keepPlace(progress_);

    auto* work = new QVBoxLayout;
    work->addLayout(buildHeading());
    work->addWidget(scroll_, 3);
    work->addWidget(changes_, 2); // never scrolled out of sight, since it asks for consent
    work->addWidget(message_);
    work->addWidget(progress_);
    work->addLayout(buildButtons());
    discard_ = makeButton("discard", tr("Discard"), [this] {
        confirm(tr("Discard this job and what it has measured? What it has already written stays."), tr("Discard"),
                [this] { endWith([](Job& own, const JobControl&) { return own.discard(); }); });
    });
    QPushButton* const close = makeButton("leave", tr("Close"), [this] { leave(); });
    close->setToolTip(tr("Nothing is lost. The start page lists the job until it is finished."));
    auto* side = new QVBoxLayout;
    side->addWidget(steps_, 1);
    side->addLayout(makeRow({close, discard_}));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 6, 4, 4);
    layout->setSpacing(12);
    layout->addLayout(side);
    layout->addLayout(work, 1);
    side->setSpacing(4);
    work->setSpacing(4);
    setFocusPolicy(Qt::ClickFocus);
    setWindowTitle(status().title);

    connect(steps_, &StepList::stepChosen, this, [this](const QString& key) {
        showStep(busy() ? shown_ : key);
        steps_->setFocus();
    });
    connect(changes_, &ChangePreview::consentChanged, this, &JobPage::refreshControls);
    connect(weight_, &LiveWeight::changed, this, &JobPage::captureHandsFree);
    connect(worker_.get(), &JobWorker::progressed, this, [this](double fraction, const QString& text) {
        progress_->setRange(0, fraction < 0 ? 0 : 100);
        progress_->setValue(qRound(100 * fraction));
        showMessage(text);
    });
    // The derived page has added its views by then.
    QMetaObject::invokeMethod(
        this,
        [this] {
            present();
            focusStep();
        },
        Qt::QueuedConnection);
}

JobPage::~JobPage() = default;

QBoxLayout* JobPage::buildHeading()
{
    advice_->setObjectName("advice");
    advice_->hide();
    instruction_->setObjectName("instruction");
    instruction_->setAlignment(Qt::AlignTop);
    scaleFont(instruction_, 1.5, true);
    auto* words = new QVBoxLayout;
    words->addWidget(instruction_);
    words->addWidget(advice_);
    auto* heading = new QHBoxLayout;
    heading->addLayout(words, 1);
    heading->addWidget(weight_);
    return heading;
}

QBoxLayout* JobPage::buildButtons()
{
    handsFree_ = new QCheckBox(tr("Hands-free"));
    handsFree_->setObjectName("handsFree");
    handsFree_->setShortcut(tr("F8"));
    handsFree_->setToolTip(tr("Capture by itself, with a sound, once the load has settled (F8)."));
    handsFreeHint_->setObjectName("handsFreeHint");
    connect(handsFree_, &QCheckBox::toggled, this, &JobPage::captureHandsFree);
    rig_ = makeButton("loadRig", tr("Load the rig"), [this] { setUpRig(); });
    rig_->setIcon(icon("flask"));
    rig_->setShortcut(tr("F7"));
    rig_->setToolTip(tr("Let the simulated rig do what the instruction says (F7)."));
    back_ = makeButton("back", tr("Back"), [this] { showStep(neighbour(-1)); });
    back_->setShortcut(QKeySequence::Back);
    const auto settle = [this](Result<void> (Job::*how)(const QString&)) {
        runWork(
            {}, [how, key = shown_](Job& job, const JobControl&) { return (job.*how)(key); },
            [this, key = shown_] { moveOn(key); });
    };
    skip_ = makeButton("skip", tr("Leave out"), [settle] { settle(&Job::skip); });
    keep_ = makeButton("keep", tr("Keep it"), [settle] { settle(&Job::keep); });
    onward_ = makeButton("onward", tr("Next"), [this] { showStep(neighbour(1)); });
    onward_->setShortcut(QKeySequence::Forward);
    stop_ = makeButton("stop", tr("Stop"), [this] { worker_->stop(); });
    action_ = makeButton("act", tr("Go on"), [this] { act(); });
    scaleFont(action_, 1.25, true);
    action_->setMinimumWidth(16 * action_->fontMetrics().averageCharWidth());
    keepPlace(stop_);
    auto* rows = new QVBoxLayout;
    QHBoxLayout* const aids = makeRow({rig_, handsFree_});
    aids->addWidget(handsFreeHint_, 1);
    rows->addLayout(aids);
    rows->addLayout(makeRow({back_, onward_, nullptr, skip_, keep_, stop_, action_}));
    return rows;
}

void JobPage::addView(const QString& kind, StepView view)
{
    if (view.body != nullptr && bodies_->indexOf(view.body) < 0) {
        bodies_->addWidget(view.body, 1);
        view.body->hide();
    }
    views_[kind] = std::move(view);
}

void JobPage::setAdvice(const QString& advice)
{
    advice_->setText(advice);
    advice_->setVisible(!advice.isEmpty());
}

void JobPage::showWork(const QString& instruction)
{
    instruction_->setText(instruction);
    changes_->hide();
}

QString JobPage::message() const
{
    return message_->text();
}

void JobPage::showMessage(const QString& text, bool trouble)
{
    messageIsTrouble_ = trouble;
    QPalette colours = palette();
    if (trouble) {
        colours.setColor(QPalette::WindowText, colourOf(Tone::Bad));
    }
    message_->setPalette(colours);
    message_->setText(trouble && !text.startsWith("⚠") ? "⚠ " + text : text);
}

void JobPage::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        showMessage(message(), messageIsTrouble_);
        steps_->present(status(), shown_);
    }
    QWidget::changeEvent(event);
}

void JobPage::present()
{
    const JobStep now = step();
    setWindowTitle(status().title);
    steps_->present(status(), shown_);
    const bool locked = now.state == JobStep::State::Locked;
    instruction_->setText(locked ? tr("The steps before “%1” must be done first.").arg(now.title) : now.instruction);
    QWidget* const body = locked ? nullptr : view().body;
    for (const auto& [kind, each] : views_) {
        if (each.body != nullptr) {
            each.body->setVisible(each.body == body);
        }
    }
    presentConsequences();
    if (view().onShow && !locked) {
        view().onShow(now);
    }
    scroll_->setVisible(body != nullptr || changes_->isHidden());
    letViewsShrink(*scroll_->widget());
    letViewsShrink(*changes_);
    advice_->setVisible(!advice_->text().isEmpty() && changes_->isHidden() && !status().finished);
    refreshControls();
}

// A tick never outlives the consequences that it was given for.
void JobPage::presentConsequences()
{
    const JobStep& now = step();
    const Consequences consequences = now.consequences();
    if (now.preview) {
        changes_->present(*now.preview);
    } else {
        changes_->present({}, {}, consequences);
    }
    changes_->setVisible(now.state != JobStep::State::Locked && (now.preview || !consequences.notes.isEmpty()));
    if (const QString shown = now.key + consequences.notes.join(' '); std::exchange(consentShownFor_, shown) != shown) {
        changes_->setConsent(now.agreed);
    }
}

void JobPage::refreshControls()
{
    const JobStep& now = step();
    const bool idle = !busy();
    const bool possible = now.canBeTaken();
    if (possible) {
        action_->setText(now.action + "  ⏎");
    } else {
        action_->setText((status().finished && shown_ == status().next ? tr("Close") : tr("Go on")) + "  ⏎");
    }
    action_->setAccessibleName(action_->text().chopped(3));
    action_->setEnabled(idle && (possible ? changes_->consented() && (!view().ready || view().ready())
                                          : status().finished || shown_ != status().next));
    back_->setEnabled(idle && neighbour(-1) != shown_);
    onward_->setEnabled(idle && neighbour(1) != shown_);
    skip_->setVisible(now.optional && now.state != JobStep::State::Skipped && now.state != JobStep::State::Locked);
    keep_->setVisible(now.state == JobStep::State::Doubted);
    stop_->setVisible(!idle && !ending_);
    progress_->setVisible(!idle);
    discard_->setEnabled(idle && !status().finished);
    const bool capture = possible && now.load;
    rig_->setVisible(capture && workspace_.rig() != nullptr);
    handsFree_->setVisible(capture && weight_->following());
    handsFreeHint_->setVisible(capture);
    for (QWidget* control : std::initializer_list<QWidget*>{skip_, keep_, rig_, changes_}) {
        control->setEnabled(idle);
    }
    if (QWidget* const body = view().body) {
        body->setEnabled(idle || view().usableWhileBusy);
    }
}

void JobPage::focusStep()
{
    // A page that is not in front must not take the keyboard from whatever is.
    if (!isVisible() || (QApplication::focusWidget() != nullptr && QApplication::focusWidget()->window() != window())) {
        return;
    }
    for (QLineEdit* line : scroll_->findChildren<QLineEdit*>()) {
        if (line->isVisibleTo(this) && line->isEnabled() && line->text().isEmpty() &&
            !line->property("optional").toBool()) {
            line->setFocus();
            return;
        }
    }
    for (QCheckBox* box : changes_->findChildren<QCheckBox*>()) {
        if (box->isVisibleTo(this) && box->isEnabled() && !box->isChecked()) {
            box->setFocus();
            return;
        }
    }
    (action_->isEnabled() ? static_cast<QWidget*>(action_) : this)->setFocus();
}

} // namespace steelyard::ui
