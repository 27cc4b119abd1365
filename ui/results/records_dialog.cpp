#include "ui/results/records_dialog.h"

#include "core/jobs/scale/certificate_records.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/transfer.h"
#include "ui/results/cell_history_dialog.h"
#include "ui/results/certificate_panel.h"
#include "ui/results/company_dialog.h"
#include "ui/results/records_edit_dialog.h"
#include "ui/results/report_bar.h"
#include "ui/results/section_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QTreeView>

namespace steelyard::ui {

RecordsDialog::RecordsDialog(Workspace& workspace, QWidget* parent)
    : WorkDialog(workspace, tr("Records"), parent), model_(new RecordsModel(this)), words_(new QLineEdit),
      listing_(new QComboBox), tree_(new QTreeView), count_(plainLabel()), details_(new QStackedWidget),
      title_(plainLabel()), facts_(plainLabel()), history_(new SectionView("asFoundHistory")),
      report_(new ReportBar(workspace)), certificate_(new CertificatePanel(workspace))
{
    resize(QSize(1320, 760).boundedTo(screen()->availableSize() - QSize(40, 70)));
    addList();
    addDetails();
    addActions();
    showChosen();
    words_->setFocus();
    reload();
}

void RecordsDialog::addList()
{
    words_->setObjectName("recordSearch");
    words_->setAccessibleName(tr("Search"));
    words_->setPlaceholderText(tr("Search by name, number or date"));
    words_->setClearButtonEnabled(true);
    listing_->setObjectName("recordListing");
    listing_->setAccessibleName(tr("Which scales"));
    listing_->addItems({tr("In use"), tr("Due this month"), tr("Archived")});
    count_->setObjectName("recordCount");
    tree_->setObjectName("records");
    tree_->setAccessibleName(tr("Records"));
    tree_->setModel(model_);
    tree_->setUniformRowHeights(true);
    tree_->setAllColumnsShowFocus(true);
    tree_->setIndentation(fontMetrics().height());
    tree_->header()->setStretchLastSection(false);
    tree_->header()->setSectionResizeMode(RecordsModel::NameColumn, QHeaderView::Stretch);
    tree_->setColumnWidth(RecordsModel::DateColumn, fontMetrics().horizontalAdvance("0000-00-00000"));
    tree_->setColumnWidth(RecordsModel::StateColumn, 21 * fontMetrics().averageCharWidth());

    auto* side = new QWidget;
    auto* layout = new QVBoxLayout(side);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(makeRow({words_, listing_}));
    layout->addWidget(tree_, 1);
    layout->addWidget(count_);
    auto* halves = new QSplitter;
    halves->setChildrenCollapsible(false);
    halves->addWidget(side);
    halves->addWidget(details_);
    halves->setSizes({width() * 38 / 100, width() * 62 / 100});
    body()->addWidget(halves, 1);

    connect(words_, &QLineEdit::textChanged, this, [this] { search(); });
    connect(words_, &QLineEdit::returnPressed, tree_, qOverload<>(&QWidget::setFocus));
    connect(listing_, &QComboBox::currentIndexChanged, this, [this] { search(); });
    connect(tree_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &RecordsDialog::showChosen);
    connect(tree_, &QTreeView::activated, this, &RecordsDialog::openChosen);
}

void RecordsDialog::addDetails()
{
    scaleFont(title_, 1.3, true);
    auto* summary = new QWidget;
    auto* layout = new QVBoxLayout(summary);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(title_);
    layout->addWidget(facts_);
    layout->addWidget(report_);
    compare_ = makeButton("compareRuns", tr("Co&mpare its cells' runs over time…"),
                          [this] { (new CellHistoryDialog(workspace(), this, {}, model_->keyAt(chosen())))->open(); });
    layout->addWidget(compare_, 0, Qt::AlignLeft);
    layout->addWidget(history_, 1);
    layout->addStretch();
    details_->setContentsMargins(fontMetrics().averageCharWidth(), 0, 0, 0);
    details_->addWidget(summary);
    details_->addWidget(certificate_);
    connect(report_, &ReportBar::saved, &banner(), &Banner::showNotice);
    connect(report_, &ReportBar::refused, &banner(), &Banner::showTrouble);
    connect(certificate_, &CertificatePanel::stateChanged, this, [this] { reload(certificate_->visit()->id); });
}

void RecordsDialog::addActions()
{
    const QString filter = tr("Steelyard records (*.json)");
    open_ = makeButton("openDraft", tr("&Go on with the visit"), [this] { openChosen(); });
    edit_ = makeButton("editRecord", tr("&Edit…"), [this] { edit(); });
    archive_ = makeButton("archiveRecord", {}, [this] { archive(); });
    discard_ = makeButton("discardDraft", tr("&Delete the draft…"), [this] { discard(); });
    export_ = makeButton("export", {}, [=, this] {
        askFileToSave(this, tr("Export"), filter, "steelyard-records.json",
                      [this](const QString& path) { exportTo(path); });
    });
    QPushButton* const importButton = makeButton("import", tr("Imp&ort…"), [=, this] {
        askFileToOpen(this, tr("Import"), filter, {}, [this](const QString& path) { importFrom(path); });
    });
    addButtons(
        {open_, edit_, archive_, discard_, export_, importButton,
         makeButton("company", tr("Your &company…"), [this] { (new CompanyDialog(workspace(), this))->open(); })});
}

QModelIndex RecordsDialog::chosen() const
{
    return tree_->currentIndex().siblingAtColumn(0);
}

RecordsDialog::Listing RecordsDialog::listing() const
{
    return static_cast<Listing>(listing_->currentIndex());
}

// Neither this nor the search goes through run(), which would take the keyboard from the search line.
void RecordsDialog::reload(const QString& key)
{
    workspace().tasks().run(
        this, [&store = workspace().services().store](const std::stop_token&) { return listScales(store); },
        [this, key, turn = ++loads_](Result<std::vector<ListedScale>> scales) {
            if (!scales) {
                showError(scales.error());
            } else if (turn == loads_) {
                all_ = std::make_shared<const std::vector<ListedScale>>(std::move(*scales));
                search(key);
            }
        });
}

void RecordsDialog::search(const QString& key)
{
    if (!all_) {
        return;
    }
    const ScaleFilter filter{words_->text(), listing() == Listing::Due ? endOfMonth(QDate::currentDate()) : QDate(),
                             listing() == Listing::Archived};
    workspace().tasks().run(
        this,
        [&store = workspace().services().store, all = all_, filter,
         withOthers = listing() == Listing::InUse](const std::stop_token&) -> Result<RecordTree> {
            std::vector<RecordSummary> others;
            if (withOthers) {
                SY_ASSIGN(others, findWorkshopRecords(store, filter.words));
            }
            return RecordTree(filterScales(*all, filter), std::move(others));
        },
        [this, key, turn = ++searches_](Result<RecordTree> found) {
            if (!found) {
                showError(found.error());
            } else if (turn == searches_) {
                showFound(std::move(*found), key.isEmpty() ? model_->keyAt(chosen()) : key);
            }
        });
}

void RecordsDialog::showFound(RecordTree tree, const QString& key)
{
    constexpr std::size_t fewRows = 60;
    constexpr std::size_t fewScales = 300;
    refilling_ = true;
    model_->present(std::move(tree));
    const RecordTree& found = model_->tree();
    if (found.nodes.size() <= fewRows) {
        tree_->expandAll();
    } else if (found.scales.size() <= fewScales) {
        tree_->expandToDepth(1);
    }
    if (const QModelIndex index = model_->indexOfKey(key); index.isValid()) {
        tree_->setCurrentIndex(index);
        tree_->scrollTo(index);
    }
    refilling_ = false;
    count_->setText(tr("Scales: %1. Certificates and drafts: %2.")
                        .arg(found.scales.size())
                        .arg(std::ranges::count(found.nodes, RecordTree::Kind::Visit, &RecordTree::Node::kind)));
    showChosen();
}

void RecordsDialog::showChosen()
{
    using Kind = RecordTree::Kind;
    if (refilling_) {
        return;
    }
    const QModelIndex index = chosen();
    const Kind kind = model_->kindAt(index);
    const bool editable = kind == Kind::Customer || kind == Kind::Site || kind == Kind::Scale;
    const bool draft = kind == Kind::Visit && model_->visitAt(index).state == VisitState::Draft;
    open_->setEnabled(draft && !model_->visitAt(index).amendment);
    discard_->setEnabled(draft);
    edit_->setEnabled(editable);
    archive_->setEnabled(editable);
    archive_->setText(listing() == Listing::Archived ? tr("Bring b&ack") : tr("&Archive"));
    export_->setText(kind == Kind::Scale ? tr("E&xport this scale's job…") : tr("E&xport all…"));
    details_->setCurrentIndex(kind == Kind::Visit ? 1 : 0);
    if (kind == Kind::Visit) {
        if (const QString id = model_->keyAt(index);
            certificate_->busy() || !certificate_->visit() || certificate_->visit()->id != id) {
            certificate_->present(id);
        }
        return;
    }
    title_->setText(index.data().toString());
    history_->hide();
    report_->setVisible(kind == Kind::Other);
    compare_->setVisible(kind == Kind::Other && model_->otherAt(index).kind == "lab-run");
    report_->offer(kind == Kind::Other ? model_->keyAt(index) : QString());
    if (kind == Kind::Other) {
        facts_->setText(model_->otherAt(index).kindText() + '\n' + localTime(model_->otherAt(index).time));
    } else if (kind == Kind::Customer) {
        facts_->setText(model_->scaleAt(index).customer.address);
    } else if (kind == Kind::Site) {
        facts_->setText(model_->scaleAt(index).site.address);
    } else if (kind == Kind::Scale) {
        facts_->clear();
        showHistory(model_->keyAt(index));
    } else {
        facts_->setText(
            tr("Choose a scale to see how it has been found over the years, or a visit to see its certificate."));
    }
}

void RecordsDialog::showHistory(const QString& scaleId)
{
    workspace().tasks().run(
        this,
        [&store = workspace().services().store, scaleId](const std::stop_token&) {
            return asFoundHistory(store, scaleId);
        },
        [this, scaleId](const Result<ReportSection>& history) {
            if (!history) {
                showError(history.error());
            } else if (model_->keyAt(chosen()) == scaleId) {
                facts_->setText(history->rows.empty() ? history->notes.join(' ') : history->heading);
                history_->present(*history);
                history_->setVisible(!history->rows.empty());
            }
        });
}

void RecordsDialog::openChosen()
{
    const QModelIndex index = chosen();
    if (model_->kindAt(index) != RecordTree::Kind::Visit) {
        return;
    }
    const ListedVisit visit = model_->visitAt(index);
    if (visit.state != VisitState::Draft || visit.amendment) {
        certificate_->setFocus();
        return;
    }
    accept();
    Q_EMIT workspace().jobRequested({.name = "commission", .record = visit.id});
}

QStringList RecordsDialog::chosenScaleIds() const
{
    const RecordTree::Kind kind = model_->kindAt(chosen());
    const ListedScale& first = model_->scaleAt(chosen());
    if (kind == RecordTree::Kind::Scale) {
        return {first.id};
    }
    QStringList ids;
    for (const ListedScale& scale : *all_) {
        if (scale.customer.name == first.customer.name &&
            (kind == RecordTree::Kind::Customer || scale.site.name == first.site.name)) {
            ids << scale.id;
        }
    }
    return ids;
}

void RecordsDialog::edit()
{
    auto* dialog =
        new RecordsEditDialog(workspace(), model_->kindAt(chosen()), model_->scaleAt(chosen()), chosenScaleIds(), this);
    connect(dialog, &QDialog::accepted, this, [this, id = model_->scaleAt(chosen()).id] {
        reload(id);
        Q_EMIT workspace().savedJobsChanged();
    });
    dialog->open();
}

void RecordsDialog::archive()
{
    const bool away = listing() != Listing::Archived;
    run([&store = workspace().services().store, ids = chosenScaleIds(),
         away](const std::stop_token&) { return editScales(store, ids, {.archived = away}); },
        [this, away, name = chosen().data().toString()] {
            banner().showNotice((away ? tr("%1 is now listed under “Archived”, with its certificates.")
                                      : tr("%1 is listed under “In use” again."))
                                    .arg(name));
            tree_->setFocus();
            reload();
            Q_EMIT workspace().savedJobsChanged();
        });
}

void RecordsDialog::discard()
{
    auto* question = new QMessageBox(QMessageBox::Warning, tr("Delete the draft"),
                                     tr("Delete this draft, with its measurements? That cannot be undone."),
                                     QMessageBox::Yes | QMessageBox::No, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setDefaultButton(QMessageBox::No);
    connect(question, &QDialog::finished, this,
            [this, id = model_->keyAt(chosen()), scale = model_->scaleAt(chosen()).id](int answer) {
                if (answer == QMessageBox::Yes) {
                    run([&store = workspace().services().store,
                         id](const std::stop_token&) { return discardDraft(store, id); },
                        [this, scale] { reload(scale); });
                }
            });
    question->open();
}

void RecordsDialog::exportTo(const QString& path)
{
    const QString scale = model_->kindAt(chosen()) == RecordTree::Kind::Scale ? model_->keyAt(chosen()) : QString();
    run(
        [&store = workspace().services().store, path, scale](const std::stop_token&) -> Result<int> {
            std::optional<Scale> only;
            if (!scale.isEmpty()) {
                SY_ASSIGN(only, findScale(store, scale));
            }
            return exportRecords(store, path, only);
        },
        [this, path](int count) { banner().showNotice(tr("%1 records are in %2.").arg(count).arg(path)); });
}

void RecordsDialog::importFrom(const QString& path)
{
    run([&store = workspace().services().store, path](const std::stop_token&) { return importRecords(store, path); },
        [this](const Imported& counts) {
            banner().showAdvice(counts.describe());
            reload();
            Q_EMIT workspace().savedJobsChanged();
        });
}

} // namespace steelyard::ui
