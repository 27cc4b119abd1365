#include "core/base/enums.h"
#include "core/jobs/scale/certificate.h"
#include "core/jobs/scale/replacement.h"
#include "ui/changes/change_preview.h"
#include "ui/devices/choosers.h"
#include "ui/results/section_view.h"
#include "ui/style/fields.h"
#include "ui/style/widgets.h"
#include "wizards/scale/pages.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {
namespace {

bool hasBaseline(const Scale& scale)
{
    return !scale.cells.empty() &&
           std::ranges::all_of(scale.cells, [](const ScaleCell& cell) { return cell.baseline.has_value(); });
}

class CellsPage final : public StepPage {
public:
    explicit CellsPage(ScaleWizard& wizard)
        : StepPage(
              Tr::tr("Its cells"),
              Tr::tr("Take the site's indicator off the bus: two masters cannot share it. Searching changes no cell.")),
          wizard_(wizard), port_(new ui::PortBox(wizard.workspace(), "port")),
          table_(ui::makeTable("cells", Tr::tr("Cells"),
                               {Tr::tr("Position"), Tr::tr("Cell"), Tr::tr("Port"), Tr::tr("Link")}, 1)),
          replaced_(new QCheckBox(Tr::tr("A cell has been &replaced by a new one")))
    {
        auto* fields = new ui::Fields;
        resume_ = fields->addChoice("resume", Tr::tr("&Go on with"),
                                    {{Tr::tr("Test weights"), "weights"},
                                     {Tr::tr("Positions"), "positions"},
                                     {Tr::tr("As found"), "as-found"},
                                     {Tr::tr("Adjustment"), "adjust"},
                                     {Tr::tr("As left"), "as-left"},
                                     {Tr::tr("Check on the site's indicator"), "indicator"}});
        port_->setAccessibleName(Tr::tr("Port"));
        replaced_->setObjectName("replaced");
        body()->addLayout(ui::makeRow(
            {port_, ui::makeButton("findCells", Tr::tr("&Add the cells on this port"), [this] { find(); }),
             ui::makeButton("movePort", Tr::tr("They are now on this &port"), [this] { move(); }), nullptr}));
        body()->addWidget(table_, 1);
        body()->addLayout(ui::makeRow(
            {ui::makeButton("removeCell", Tr::tr("&Leave this cell out"), [this] { remove(); }), nullptr, replaced_}));
        body()->addWidget(fields);
        onEnter = [this] {
            replaced_->setChecked(false);
            resume_->setCurrentIndex(std::max(0, resume_->findData(nameOf(wizard_.job().visit().step))));
            if (RigControls* const rig = wizard_.workspace().rig(); rig != nullptr || !wizard_.scale().cells.empty()) {
                port_->setEditText(wizard_.scale().cells.empty() ? rig->ports().front().name
                                                                 : wizard_.scale().cells.front().port);
            }
            present();
        };
        ready = [this] { return table_->topLevelItemCount() > 0; };
        onNext = [this] {
            goOn();
            return false;
        };
    }

private:
    void present()
    {
        table_->clear();
        for (const ScaleCell& cell : wizard_.scale().cells) {
            new QTreeWidgetItem(table_, {QString::number(table_->topLevelItemCount() + 1), cell.describe(), cell.port,
                                         cell.link.describe()});
        }
        replaced_->setVisible(hasBaseline(wizard_.scale()));
        Q_EMIT completeChanged();
    }

    void take(const std::vector<ScaleCell>& cells)
    {
        wizard_.release();
        Scale& scale = wizard_.scale();
        if (scale.cells.size() != cells.size()) {
            scale.checkedWithWeights = false;
        }
        scale.cells = cells;
        present();
    }

    void find()
    {
        wizard_.release();
        const Result<std::shared_ptr<Bus>> bus = wizard_.workspace().takeOver(port_->port());
        if (!wizard_.succeeded(bus)) {
            return;
        }
        wizard_.run(
            Tr::tr("Scanning…"),
            [bus = *bus, &families = wizard_.workspace().services().families, observer = wizard_.scanObserver()](
                const CaptureControl& control) { return cellsOn(*bus, families, {}, observer, control.stop); },
            [this](const std::vector<ScaleCell>& found) {
                std::vector<ScaleCell> cells = wizard_.scale().cells;
                for (const ScaleCell& cell : found) {
                    if (std::ranges::none_of(cells, [&](const ScaleCell& known) {
                            return known.port == cell.port && known.link == cell.link;
                        })) {
                        cells.push_back(cell);
                    }
                }
                take(cells);
            });
    }

    void move()
    {
        if (const Result<Scale> moved = onPort(wizard_.scale(), port_->port()); wizard_.succeeded(moved)) {
            take(moved->cells);
        }
    }

    void remove()
    {
        const int row = table_->indexOfTopLevelItem(table_->currentItem());
        if (row < 0) {
            showStatus(Tr::tr("Choose a cell in the list first."), true);
            return;
        }
        std::vector<ScaleCell> cells = wizard_.scale().cells;
        cells.erase(cells.begin() + row);
        take(cells);
    }

    void goOn()
    {
        wizard_.resumeAt = enumNamed<VisitStage>(resume_->currentData().toString()).value();
        wizard_.drifts.reset();
        if (replaced_->isChecked()) {
            wizard_.release();
            wizard_.goTo(ScaleWizard::Replace);
            return;
        }
        wizard_.workConnected(
            Tr::tr("Connecting…"), [](ScaleJob& job, const CaptureControl&) { return job.save(); },
            [this] {
                const bool laterVisit = hasBaseline(wizard_.scale()) && !wizard_.job().visit().altered;
                wizard_.goTo(laterVisit ? ScaleWizard::Drift : ScaleWizard::pageOf(wizard_.resumeAt));
            });
    }

    ScaleWizard& wizard_;
    ui::PortBox* port_;
    QTreeWidget* table_;
    QCheckBox* replaced_;
    QComboBox* resume_;
};

StepPage* replacePage(ScaleWizard& wizard)
{
    auto* page = new StepPage(
        Tr::tr("Replace a cell"),
        Tr::tr("Mount the new cell, take the old one off the bus, and empty the deck. No weights are needed."));
    auto* fields = new ui::Fields;
    QComboBox* const position = fields->addChoice("position", Tr::tr("&Position"), {});
    QLineEdit* const serial = fields->addText("serial", Tr::tr("&Serial number on its label"));
    auto* preview = new ui::ChangePreview;
    page->body()->addWidget(fields);
    page->body()->addWidget(preview);
    page->body()->addStretch();
    page->setCommitPage(true);
    const auto replacement = [=] {
        return Replacement{static_cast<std::size_t>(position->currentIndex()), givenText(serial->text().trimmed())};
    };
    QObject::connect(position, &QComboBox::currentIndexChanged, page, [=, &wizard] {
        preview->present({}, {}, replacementConsequences(wizard.scale(), replacement()).value_or(Consequences()));
    });
    QObject::connect(preview, &ui::ChangePreview::consentChanged, page, &QWizardPage::completeChanged);
    page->ready = [preview] { return preview->consented(); };
    page->onEnter = [position, &wizard] {
        position->clear();
        for (const ScaleCell& cell : wizard.scale().cells) {
            position->addItem(QString("%1: %2").arg(position->count() + 1).arg(cell.describe()), position->count() + 1);
        }
    };
    page->onNext = [=, &wizard] {
        if (const Result<OpenBuses> buses = wizard.workspace().busesFor(wizard.scale().ports());
            wizard.succeeded(buses)) {
            wizard.work(
                Tr::tr("Looking for the new cell, and writing…"),
                [buses = *buses, services = wizard.workspace().services(), wanted = replacement(),
                 consent = preview->consent()](ScaleJob& job, const CaptureControl& control) {
                    return replaceCell(job, buses, services.families, services.store, wanted, consent, control);
                },
                [&wizard](const std::vector<CellDrift>& drifts) {
                    wizard.drifts = drifts;
                    wizard.resumeAt = VisitStage::AsLeft;
                    wizard.goTo(ScaleWizard::Drift);
                });
        }
        return false;
    };
    return page;
}

StepPage* driftPage(ScaleWizard& wizard)
{
    auto* page = new StepPage(
        Tr::tr("Against the baseline"),
        Tr::tr("With the deck empty, each cell should bear what it bore when the scale was last adjusted."));
    auto* view = new ui::SectionView("drift");
    const auto present = [=, &wizard](const std::vector<CellDrift>& drifts) {
        view->present(driftSection(drifts, wizard.scale()));
        if (!drifts.empty()) {
            const bool moved = std::ranges::any_of(drifts, &CellDrift::drifted);
            page->showStatus(moved ? Tr::tr("A cell has moved. Look at its mounting and its cable.")
                                   : Tr::tr("No cell has moved."),
                             moved);
        }
    };
    const auto compare = [=, &wizard](bool renew) {
        wizard.workConnected(
            Tr::tr("Measuring…"),
            [renew](ScaleJob& job, const CaptureControl& control) {
                return (renew ? job.takeBaseline(control) : Result<void>()).and_then([&] {
                    return compareWithBaseline(*job.connected(), control);
                });
            },
            present);
    };
    page->body()->addLayout(
        ui::makeRow({ui::makeButton("compare", Tr::tr("The deck is empty: &compare"), [=] { compare(false); }),
                     wizard.rigButton([] { return std::pair(0.0, DeckSpot()); }), nullptr,
                     ui::makeButton("renew", Tr::tr("&Take this as the new baseline"), [=] { compare(true); })}));
    page->body()->addWidget(view, 1);
    page->onEnter = [=, &wizard] { present(wizard.drifts.value_or(std::vector<CellDrift>())); };
    page->onNext = [&wizard] {
        wizard.advanceTo(wizard.resumeAt);
        return false;
    };
    return page;
}

} // namespace

void addCellPages(ScaleWizard& wizard)
{
    wizard.setPage(ScaleWizard::Cells, new CellsPage(wizard));
    wizard.setPage(ScaleWizard::Replace, replacePage(wizard));
    wizard.setPage(ScaleWizard::Drift, driftPage(wizard));
}

} // namespace steelyard::wizards
