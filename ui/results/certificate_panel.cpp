#include "ui/results/certificate_panel.h"

#include "core/jobs/scale/certificate_numbers.h"
#include "core/jobs/scale/certificate_records.h"
#include "ui/model/workspace.h"
#include "ui/reports/pdf.h"
#include "ui/results/certificate_form.h"
#include "ui/results/company_dialog.h"
#include "ui/results/page_preview.h"
#include "ui/results/report_bar.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace steelyard::ui {

namespace {

struct ReadCertificate {
    Visit visit;
    std::optional<Visit> successor;
    Verdict verdict = Verdict::Incomplete;
};

} // namespace

CertificatePanel::CertificatePanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), state_(plainLabel()), message_(plainLabel()), tabs_(new QTabWidget),
      form_(new CertificateForm), preview_(new PagePreview), bar_(new ReportBar(workspace)), reason_(new QLineEdit)
{
    setObjectName("certificatePanel");
    addControls();
    pause_.setSingleShot(true);
    pause_.setInterval(700);
    connect(&pause_, &QTimer::timeout, this, &CertificatePanel::storeTyping);
    connect(form_, &CertificateForm::edited, this, [this] {
        typed_ = true;
        pause_.start();
        ask(Question::None);
    });
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        storeTyping();
        refreshPreview();
    });
    connect(bar_, &ReportBar::saved, this, [this](const QString& message) { say(message); });
    connect(bar_, &ReportBar::refused, this, [this](const QString& message) { say(message, true); });
    showState();
}

CertificatePanel::~CertificatePanel()
{
    // What was typed last must not go with the panel.
    const bool unstored = typed_ || (queue_.size() > 1 && queue_.back().keepsTyping);
    if (const Result<CertificateForm::Change> change = form_->typed(); unstored && visit_ && change) {
        workspace_.tasks().detach([&store = workspace_.services().store, id = visit_->id, edit = *change] {
            if (const Result<Visit> stored = editDraft(store, id, edit); !stored) {
                qWarning().noquote() << stored.error().message;
            }
        });
    }
    tabs_->disconnect(this);
}

void CertificatePanel::addControls()
{
    state_->setObjectName("certificateState");
    scaleFont(state_, 1.3, true);
    message_->setObjectName("certificateMessage");
    message_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* details = new QScrollArea;
    details->setFrameShape(QFrame::NoFrame);
    details->setFocusPolicy(Qt::NoFocus);
    details->setWidgetResizable(true);
    details->setWidget(form_);
    tabs_->setObjectName("certificateTabs");
    tabs_->setAccessibleName(tr("Certificate"));
    tabs_->addTab(details, tr("De&tails"));
    tabs_->addTab(preview_, tr("Previe&w"));
    reason_->setObjectName("amendReason");
    reason_->setAccessibleName(tr("Reason for the amendment"));
    reason_->setPlaceholderText(reason_->accessibleName());
    issue_ = makeButton("issueCertificate", {}, [this] { issue(); });
    amend_ = makeButton("amendCertificate", {}, [this] { amend(); });
    discard_ = makeButton("discardAmendment", tr("Discard the amendment"), [this] { discardAmendment(); });
    cancel_ = makeButton("notNow", tr("Not now"), [this] { ask(Question::None); });
    QPushButton* const company = makeButton("certificateCompany", tr("&Your company…"), [this] {
        auto* dialog = new CompanyDialog(workspace_, this);
        connect(dialog, &QDialog::accepted, this, [this] {
            previewOutdated_ = true;
            refreshPreview();
        });
        dialog->open();
    });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    QHBoxLayout* const top = makeRow({state_, company});
    top->setStretch(0, 1);
    layout->addLayout(top);
    layout->addWidget(tabs_, 1);
    QHBoxLayout* const actions = makeRow({message_, reason_, issue_, amend_, discard_, cancel_});
    actions->setStretch(0, 1);
    actions->setStretch(1, 1);
    layout->addLayout(actions);
    layout->addWidget(bar_);
    setFocusProxy(tabs_);
}

void CertificatePanel::present(const QString& visitId)
{
    storeTyping();
    enqueue({[visitId](const Store& store) { return findVisit(store, visitId); },
             [this] { tabs_->setCurrentIndex(visit_->issued() ? 1 : 0); }});
}

// One at a time and in order, so that an issue follows the last thing that was typed.
void CertificatePanel::enqueue(Operation operation)
{
    queue_.push_back(std::move(operation));
    if (queue_.size() == 1) {
        runNext();
    }
}

void CertificatePanel::runNext()
{
    workspace_.tasks().run(
        this,
        [&store = workspace_.services().store,
         work = queue_.front().work](const std::stop_token&) -> Result<ReadCertificate> {
            ReadCertificate read;
            SY_ASSIGN(read.visit, work(store));
            SY_ASSIGN(read.successor, amendmentOf(store, read.visit.id));
            // A reprint of release 0.1 is judged by today's rules.
            read.verdict = read.visit.issue ? *read.visit.issuedVerdict() : read.visit.verdict();
            return read;
        },
        [this](Result<ReadCertificate> read) {
            const Operation done = std::move(queue_.front());
            queue_.pop_front();
            if (!read) {
                // What was to follow counted on this.
                queue_.clear();
                typed_ |= done.keepsTyping;
                ask(Question::None);
                say(read.error().message, true);
                return;
            }
            if (!queue_.empty()) {
                runNext();
            }
            visit_ = std::move(read->visit);
            successor_ = std::move(read->successor);
            verdict_ = read->verdict;
            previewOutdated_ = true;
            if (!done.keepsTyping) {
                typed_ = false;
                question_ = Question::None;
                form_->present(*visit_);
            }
            showState();
            if (done.then) {
                done.then();
            }
            refreshPreview();
        });
}

bool CertificatePanel::storeTyping()
{
    pause_.stop();
    if (!typed_ || !visit_) {
        return true;
    }
    const Result<CertificateForm::Change> change = form_->typed();
    if (!change) {
        say(change.error().message, true);
        return false;
    }
    typed_ = false;
    enqueue({.work = [id = visit_->id, edit = *change](const Store& store) { return editDraft(store, id, edit); },
             .keepsTyping = true});
    return true;
}

void CertificatePanel::issue()
{
    if (!visit_ || visit_->issued() || !storeTyping()) {
        return;
    }
    if (question_ != Question::Issue) {
        tabs_->setCurrentWidget(preview_);
        ask(Question::Issue);
        issue_->setFocus();
        return;
    }
    issue_->setEnabled(false);
    enqueue({[id = visit_->id](const Store& store) { return issueVisit(store, id); },
             [this] {
                 bar_->setFocus();
                 Q_EMIT issued(visit_->id);
                 Q_EMIT stateChanged();
             }});
}

void CertificatePanel::amend()
{
    if (successor_) {
        present(successor_->id);
    } else if (question_ != Question::Reason) {
        reason_->clear();
        ask(Question::Reason);
        reason_->setFocus();
    } else {
        enqueue(
            {[id = visit_->id, reason = reason_->text()](const Store& store) { return amendVisit(store, id, reason); },
             [this] {
                 tabs_->setCurrentIndex(0);
                 tabs_->setFocus();
                 Q_EMIT stateChanged();
             }});
    }
}

void CertificatePanel::discardAmendment()
{
    typed_ = false;
    enqueue({[id = visit_->id, old = visit_->amendment->replaces](const Store& store) {
                 return discardDraft(store, id).and_then([&] { return findVisit(store, old); });
             },
             [this] { Q_EMIT stateChanged(); }});
}

void CertificatePanel::ask(Question question)
{
    question_ = question;
    showState();
}

void CertificatePanel::showState()
{
    const bool draft = visit_ && !visit_->issued();
    const bool handedOver = visit_ && visit_->issued();
    tabs_->setEnabled(visit_.has_value());
    issue_->setVisible(draft);
    issue_->setEnabled(true);
    issue_->setText(question_ == Question::Issue ? tr("Yes, &issue it") : tr("&Issue…"));
    amend_->setVisible(handedOver);
    amend_->setText(question_ == Question::Reason ? tr("Begin the a&mendment") : tr("A&mend…"));
    discard_->setVisible(draft && visit_->amendment && question_ == Question::None);
    cancel_->setVisible(question_ != Question::None);
    reason_->setVisible(question_ == Question::Reason);
    if (!visit_) {
        bar_->offer({}, true);
        return;
    }
    const QString verdict = verdictText(verdict_);
    bar_->offer(visit_->id, true,
                certificateFileName(draft ? tr("Draft %1").arg(visit_->scale.name) : visit_->number()));
    if (handedOver) {
        state_->setText(tr("Certificate %1: %2").arg(visit_->number(), verdict));
    } else if (visit_->amendment) {
        state_->setText(tr("Draft that amends %1: %2").arg(visit_->amendment->replacesNumber, verdict));
    } else {
        state_->setText(tr("Draft: %1").arg(verdict));
    }
    if (successor_) {
        amend_->setText(tr("Open the a&mendment"));
        say(successor_->issued() ? tr("It has been replaced by %1.").arg(successor_->number())
                                 : tr("An amendment of it has been begun, and is still a draft."));
    } else if (question_ == Question::Issue) {
        say(tr("Issue it as “%1”? It gets its number, and never changes after that.").arg(verdict));
    } else if (question_ == Question::Reason) {
        say(tr("The new revision names this one, and the reason."));
    } else {
        say(draft ? tr("A draft can be corrected until it is issued.")
                  : tr("Issued %1.").arg(localTime(visit_->finished)));
    }
}

void CertificatePanel::say(const QString& message, bool trouble)
{
    QPalette colours;
    if (trouble) {
        colours.setColor(QPalette::WindowText, colourOf(Tone::Bad));
    }
    message_->setPalette(colours);
    message_->setText(message);
}

void CertificatePanel::refreshPreview()
{
    if (!visit_ || !previewOutdated_ || !preview_->isVisible()) {
        return;
    }
    previewing_.request_stop();
    preview_->present({});
    if (busy()) {
        return;
    }
    previewOutdated_ = false;
    const auto token = std::make_shared<std::stop_token>();
    previewing_ = workspace_.tasks().run(
        this,
        [&store = workspace_.services().store, shown = *visit_](const std::stop_token& stop) {
            return certificateFor(store, shown).and_then([&](const Report& report) {
                return renderPages(report, localPaper(), stop);
            });
        },
        [this, token](Result<std::vector<QImage>> pages) {
            if (token->stop_requested()) {
                return;
            }
            if (pages) {
                preview_->present(std::move(*pages));
            } else {
                say(pages.error().message, true);
            }
        });
    *token = previewing_.get_token();
}

void CertificatePanel::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    auto* const button = qobject_cast<QPushButton*>(focusWidget());
    if (event->key() == Qt::Key_Escape && question_ != Question::None) {
        ask(Question::None);
    } else if (enter && question_ == Question::Reason && button == nullptr) {
        amend();
    } else if (enter && button != nullptr) {
        // A key that is held down must not answer the question that it has just raised.
        if (!event->isAutoRepeat()) {
            button->click();
        }
    } else {
        QWidget::keyPressEvent(event);
    }
}

void CertificatePanel::showEvent(QShowEvent* /*event*/)
{
    refreshPreview();
}

} // namespace steelyard::ui
