#include "wizards/cell/guided_procedure.h"

#include "ui/changes/change_preview.h"
#include "ui/import/file_drop.h"
#include "ui/import/import_page.h"
#include "ui/style/theme.h"
#include "wizards/cell/points_page.h"
#include "wizards/error_plot.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QScreen>
#include <QStackedWidget>
#include <QStyle>

namespace steelyard::wizards {

GuidedProcedure::GuidedProcedure(ui::Workspace& workspace, ui::DeviceItem& device, const QString& title,
                                 QWidget* parent)
    : ProcedureWizard(workspace, device, title, parent), common_(new ui::Fields),
      way_(common_->addChoice("way", tr("&How"), {})), inputs_(new QStackedWidget), foreseen_(new ui::ChangePreview)
{
    addSetUpPage();
    addSealPage();
    setPage(Points, new PointsPage(
                        *this, [this] { return procedure_; }, [this] { return foreseen_->consent(); }));
    addPreviewPage();
    addCheckPage();
}

int GuidedProcedure::nextId() const
{
    int next = currentId() + 1;
    next += next == SealConsent && !needsConsent_ ? 1 : 0;
    next += next == Points && !hasPoints_ ? 1 : 0;
    return next > Check ? -1 : next;
}

void GuidedProcedure::addWay(const QString& key, const QString& title, QWidget* inputs,
                             std::function<Result<Starter>()> read)
{
    inputs_->addWidget(inputs);
    readers_.push_back(std::move(read));
    way_->addItem(title, key);
}

void GuidedProcedure::addTableWay(const QString& title, TableKind kind,
                                  const std::function<Result<Starter>(const TestData&)>& read)
{
    import_ = new ui::ImportPage(workspace().tasks(), kind);
    addWay("table", title, import_, [this, read] { return import_->table().map(testDataOf).and_then(read); });
    ui::FileDrop::allow(page(SetUp), [this](const QString& path) { import_->openFile(path); });
    connect(import_, &ui::ImportPage::sourceChanged, this, [this] {
        way_->setCurrentIndex(inputs_->indexOf(import_));
        // The grid and the plot need more room than the other ways.
        const QSize roomy(175 * fontMetrics().averageCharWidth(), 50 * fontMetrics().height());
        const QRect room = screen()->availableGeometry().marginsRemoved(QMargins(8, 40, 8, 8));
        const QSize wanted = roomy.boundedTo(room.size()).expandedTo(size());
        setGeometry(QStyle::alignedRect(layoutDirection(), Qt::AlignCenter, wanted, room));
    });
    connect(import_, &ui::ImportPage::settledChanged, page(SetUp), &QWizardPage::completeChanged);
}

std::function<TableMethod()> GuidedProcedure::addMethodChoice()
{
    const QComboBox* const list = common_->addChoice(
        "method", tr("&Table"),
        {{tr("Best: the smallest largest error"), "best"}, {tr("Exact at the test points"), "exact"}});
    return [list] { return list->currentIndex() == 0 ? TableMethod::Best : TableMethod::Exact; };
}

void GuidedProcedure::onWayChosen(const std::function<void(const QString&)>& react)
{
    connect(way_, &QComboBox::currentIndexChanged, this, [this, react] { react(way_->currentData().toString()); });
}

void GuidedProcedure::addSetUpPage()
{
    auto* page = new StepPage(tr("Set up"),
                              tr("Nothing is stored before you have seen a preview, and Cancel puts everything back."));
    page->body()->addWidget(common_);
    page->body()->addSpacing(8);
    page->body()->addWidget(inputs_, 1);
    connect(way_, &QComboBox::currentIndexChanged, inputs_, &QStackedWidget::setCurrentIndex);
    connect(way_, &QComboBox::currentIndexChanged, page, &QWizardPage::completeChanged);
    page->ready = [this] { return import_ == nullptr || inputs_->currentWidget() != import_ || import_->isSettled(); };
    page->onNext = [this] {
        start();
        return false;
    };
    setPage(SetUp, page);
}

void GuidedProcedure::start()
{
    run(
        tr("Reading the device…"),
        [starter = readers_.at(way_->currentIndex())(), earlier = procedure_, session = device().session(),
         &store = workspace().services().store](const CaptureControl&) -> Result<std::shared_ptr<Procedure>> {
            if (earlier) {
                SY_TRY(earlier->cancel());
            }
            return starter.and_then([&](const Starter& begin) { return begin(session, store); });
        },
        [this](std::shared_ptr<Procedure> begun) {
            procedure_ = std::move(begun);
            setPutBack([held = procedure_] { return held->cancel(); });
            needsConsent_ = !procedure_->foreseen().notes.isEmpty();
            hasPoints_ = !procedure_->points().empty();
            foreseen_->present(device().family().parameters(), {}, procedure_->foreseen());
            proceed();
        });
}

void GuidedProcedure::addSealPage()
{
    auto* page = new StepPage(tr("The seal"),
                              tr("Know this before any weight is moved. Nothing is stored until you choose Write."));
    page->body()->addWidget(foreseen_);
    page->body()->addStretch();
    page->ready = [this] { return foreseen_->consented(); };
    connect(foreseen_, &ui::ChangePreview::consentChanged, page, &QWizardPage::completeChanged);
    setPage(SealConsent, page);
}

void GuidedProcedure::addPreviewPage()
{
    auto* page =
        new StepPage(tr("Preview"), tr("After Write, leave the load as it is: the result is checked against it."));
    auto* plot = new ErrorPlot;
    auto* changes = new ui::ChangePreview;
    QLabel* const figures = ui::plainLabel();
    figures->setObjectName("figures");
    ui::scaleFont(figures, 1, true);
    auto* left = new QVBoxLayout;
    left->addWidget(plot, 1);
    left->addWidget(figures);
    auto* halves = new QHBoxLayout;
    halves->addLayout(left, 1);
    halves->addWidget(changes, 1);
    page->body()->addLayout(halves);
    page->setCommitPage(true);
    page->ready = [this, changes] { return previewed_ && changes->consented(); };
    connect(changes, &ui::ChangePreview::consentChanged, page, &QWizardPage::completeChanged);
    const auto present = [=, this](const ProcedurePreview& preview) {
        previewed_ = !preview.errors.empty();
        format_ = preview.format;
        plot->present(preview);
        figures->setText(preview.figures.join('\n'));
        changes->setConsent(foreseen_->consent());
        changes->present(device().family().parameters(), preview.changes, preview.consequences);
    };
    page->onEnter = [this, present] {
        present({});
        run(
            tr("Working out the settings…"),
            [procedure = procedure_](const CaptureControl&) { return procedure->preview(); }, present);
    };
    page->onNext = [this, changes] {
        run(
            tr("Writing…"),
            [procedure = procedure_, consent = changes->consent()](const CaptureControl& control) {
                return procedure->commit(consent, control);
            },
            [this](const ProcedureOutcome& outcome) {
                outcome_ = outcome;
                proceed();
            });
        return false;
    };
    setPage(Preview, page);
}

void GuidedProcedure::addCheckPage()
{
    auto* page = new StepPage(tr("Done"), {});
    QLabel* const result = ui::plainLabel();
    result->setObjectName("result");
    ui::scaleFont(result, 1.2);
    auto* changes = new ui::ChangePreview;
    page->body()->addWidget(result);
    page->body()->addWidget(changes, 1);
    page->onEnter = [=, this] {
        setOption(NoCancelButtonOnLastPage);
        const QString where = outcome_.inDevice
                                  ? tr("The settings are stored in the device, and have been read back.")
                                  : tr("The correction is kept on this computer. It is not in the device.");
        QStringList lines{where, outcome_.check.describe()};
        if (format_) {
            lines << tr("The weight is in %1: %2.").arg(format_->unit.text(), format_->summary());
        }
        result->setText(lines.join('\n'));
        changes->present(device().family().parameters(), outcome_.changes, {});
    };
    setPage(Check, page);
}

} // namespace steelyard::wizards
