#include "wizards/cell/cell_page.h"

#include "ui/import/file_drop.h"
#include "ui/import/import_page.h"
#include "ui/widgets/controls.h"
#include "wizards/cell/cell_chooser.h"
#include "wizards/error_plot.h"
#include "wizards/reference_chooser.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

namespace steelyard::wizards {

namespace {

CellJob::Sessions connectedSessions(const ui::Workspace& workspace)
{
    CellJob::Sessions sessions;
    std::ranges::transform(workspace.devices(), std::back_inserter(sessions), &ui::DeviceItem::session);
    return sessions;
}

void addPointRow(QTreeWidget& table, const QString& name, const TestPoint& point)
{
    auto* row = new QTreeWidgetItem(&table, {name, point.used ? CellPage::tr("not taken") : CellPage::tr("left out")});
    if (const std::optional<Capture>& capture = point.capture; capture && point.used) {
        row->setText(1, localSignificant(capture->mean, 7));
        row->setText(2, "± " + localSignificant(capture->deviation, 2));
        row->setText(3, capture->temperature ? localFixed(*capture->temperature, 1) + " °C" : QString());
        row->setText(4, point.measured ? Quantity{point.load, point.measured->reading.unit}.text(7) : QString());
    }
}

// One cell has a row for each load, and a batch a row for each cell at the load on show.
void listCellPoints(QTreeWidget& table, const CellJob::Snapshot& job, std::size_t current)
{
    const bool batch = job.cells.size() > 1;
    table.clear();
    table.setHeaderLabels(
        {batch ? CellPage::tr("Cell") : CellPage::tr("Load"), job.inputUnit.heading(CellPage::tr("Reading")),
         job.inputUnit.heading(CellPage::tr("Scatter")), CellPage::tr("Temperature"), CellPage::tr("Reference")});
    table.setColumnHidden(4, !job.reference);
    if (!batch) {
        for (const TestPoint& point : job.cells.front().points) {
            addPointRow(table, point.name(), point);
        }
        table.setCurrentItem(table.topLevelItem(static_cast<int>(current)));
        return;
    }
    for (const JobCell::State& cell : job.cells) {
        addPointRow(table, cell.name, cell.dropped ? TestPoint{.used = false} : cell.points.at(current));
    }
}

QString cellResultText(const JobCell::State& cell, bool named)
{
    const QString name = named ? cell.name + ": " : QString();
    if (!cell.outcome) {
        return "⚠ " + name + CellPage::tr("Not done.") + ' ' + (cell.failure ? cell.failure->message : QString());
    }
    QString text = "✓ " + name + cell.outcome->check.describe();
    if (const std::optional<WeightFormat>& format = cell.preview->format) {
        text += (named ? " " : "\n\n") +
                CellPage::tr("The weight is in %1: %2.").arg(format->unit.text(), format->summary());
    }
    return text;
}

} // namespace

CellPage::CellPage(ui::Workspace& workspace, ui::DeviceItem& device, CellJob::Kind kind)
    : JobPageFor(workspace, std::make_shared<CellJob>(kind, device.session(), workspace.services().store,
                                                      connectedSessions(workspace))),
      common_(new ui::Fields), cells_(new CellChooser(workspace, device, this)),
      loadInstrument_(new ReferenceChooser(workspace, tr("Loads are measured b&y")))
{
    follow(&device);
    // The frame does this only for the device that it follows.
    connect(this, &JobPage::left, this, [this, followed = device.session().get()] {
        for (ui::DeviceItem* other : this->workspace().devices()) {
            if (other->session().get() != followed &&
                std::ranges::count(snapshot().cells, other->session(), &JobCell::State::session) > 0) {
                other->refresh();
            }
        }
    });
    addSetUpView();
    addPointsView();
    addWriteView();
    addResultView();
}

void CellPage::addWay(const QString& key, const QString& title, QWidget* inputs,
                      std::function<Result<CellSetUp>()> read)
{
    inputs_->addWidget(inputs);
    inputs->setVisible(ways_.empty());
    ways_.emplace_back(inputs, std::move(read));
    way_->addItem(title, key);
}

void CellPage::addTableWay(const QString& title, TableKind kind,
                           const std::function<Result<CellSetUp>(const TestData&)>& read)
{
    import_ = new ui::ImportPage(workspace().tasks(), kind);
    addWay("table", title, import_, [this, read] { return import_->table().map(testDataOf).and_then(read); });
    ui::FileDrop::allow(this, [this](const QString& path) {
        showStep("setUp");
        import_->openFile(path);
    });
    connect(import_, &ui::ImportPage::sourceChanged, this, [this] { chooseWay("table"); });
    connect(import_, &ui::ImportPage::settledChanged, this, &JobPage::refreshControls);
}

void CellPage::chooseWay(const QString& key)
{
    way_->setCurrentIndex(way_->findData(key));
}

QComboBox* CellPage::addMethodChoice()
{
    return common_->addChoice(
        "method", tr("&Table"),
        {{tr("Best: the smallest largest error"), "best"}, {tr("Exact at the test points"), "exact"}});
}

void CellPage::addThermometerChoice()
{
    thermometer_ = new ui::InstrumentChooser(workspace(), "thermometerInstrument", tr("Or from an &instrument"),
                                             InstrumentUse::ReadTemperature, tr("None"));
    common_->addRow(thermometer_);
}

void CellPage::onWayChosen(const std::function<void(const QString&)>& react)
{
    connect(way_, &QComboBox::currentIndexChanged, this, [this, react] { react(way_->currentData().toString()); });
}

void CellPage::addSetUpView()
{
    auto* choice = new ui::Fields;
    way_ = choice->addChoice("way", tr("H&ow"), {});
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(choice);
    inputs_ = new QVBoxLayout;
    layout->addLayout(inputs_);
    layout->addWidget(common_);
    layout->addWidget(loadInstrument_);
    layout->addWidget(cells_);
    layout->addWidget(ui::plainLabel(tr("Nothing is stored in the device before you have seen a preview.")));
    layout->addStretch();
    connect(way_, &QComboBox::currentIndexChanged, this, [this, layout](int chosen) {
        for (const auto& [inputs, read] : ways_) {
            inputs->setVisible(inputs == ways_.at(chosen).first);
        }
        loadInstrument_->setVisible(chosen == 0); // the first way of each job is the one with a list of loads
        layout->setStretchFactor(inputs_, ways_.at(chosen).first == import_ ? 1 : 0);
        refreshControls();
    });
    connect(this, &JobPage::jobChanged, this, [this] {
        if (snapshot().setUp && !std::exchange(inputsAreFilled_, true)) {
            showSavedJob();
        }
    });
    addView("setUp", {.body = body,
                      .onAct = [this](const JobStep&) { succeeded(start()); },
                      .ready = [this] { return way_->currentData() != "table" || import_->isSettled(); }});
}

void CellPage::showSavedJob()
{
    showSetUp(*snapshot().setUp);
    cells_->present(snapshot().cells);
    loadInstrument_->present(snapshot().reference);
    if (thermometer_ != nullptr) {
        thermometer_->present(snapshot().thermometer);
    }
}

Result<void> CellPage::start()
{
    SY_ASSIGN(const CellSetUp setUp, ways_.at(way_->currentIndex()).second());
    CellJob::Instruments instruments;
    SY_ASSIGN(instruments.reference, loadInstrument_->open());
    if (thermometer_ != nullptr) {
        SY_ASSIGN(instruments.thermometer,
                  openIfChosen(workspace(), thermometer_->chosen(), InstrumentUse::ReadTemperature));
    }
    inputsAreFilled_ = true;
    take([setUp, instruments, cells = cells_->chosen()](CellJob& job, const JobControl&) {
        job.choose(setUp);
        job.chooseCells(cells);
        job.chooseInstruments(instruments);
        return Result<void>();
    });
    return {};
}

void CellPage::addPointsView()
{
    QTreeWidget* const table = ui::makeTable("points", tr("Loads"), {});
    table->header()->setSectionResizeMode(QHeaderView::Stretch);
    table->setFocusPolicy(Qt::NoFocus);
    connect(table, &QTreeWidget::itemClicked, this, [this, table](QTreeWidgetItem* row) {
        if (snapshot().cells.size() > 1) {
            return;
        }
        QMetaObject::invokeMethod(
            this, [this, index = table->indexOfTopLevelItem(row)] { showStep(QString("point.%1").arg(index)); },
            Qt::QueuedConnection);
    });
    const auto list = [this, table](const JobStep& step) { listCellPoints(*table, snapshot(), step.number()); };
    addView("point", {.body = table, .onShow = list});
}

void CellPage::addWriteView()
{
    auto* plot = new ErrorPlot;
    QLabel* const figures = ui::plainLabel();
    figures->setObjectName("figures");
    figures->setAlignment(Qt::AlignTop);
    auto* choice = new ui::Fields;
    QComboBox* const shown = choice->addChoice("shownCell", tr("Errors of &cell"), {});
    shown->setSizeAdjustPolicy(QComboBox::AdjustToContents); // cells differ in the end of their names
    shown->setSizePolicy(QSizePolicy::MinimumExpanding, QSizePolicy::Fixed);
    auto* body = new QWidget;
    auto* layout = new QGridLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(plot, 0, 0, 2, 1);
    layout->addWidget(choice, 0, 1);
    layout->addWidget(figures, 1, 1);
    layout->setColumnStretch(0, 3);
    layout->setColumnStretch(1, 2);
    layout->setRowStretch(1, 1);
    const auto showCell = [=, this] {
        const std::size_t cell = shown->currentData().toUInt();
        const ProcedurePreview preview = snapshot().cells.at(cell).preview.value_or(ProcedurePreview());
        plot->present(preview);
        plot->setVisible(!preview.errors.empty());
        figures->setText(preview.figures.join('\n'));
    };
    connect(shown, &QComboBox::activated, this, showCell);
    addView("write", {.body = body, .onShow = [=, this](const JobStep&) {
                          shown->clear();
                          for (int index = 0; const JobCell::State& cell : snapshot().cells) {
                              if (cell.preview) {
                                  shown->addItem(cell.name, index);
                              }
                              ++index;
                          }
                          choice->setVisible(snapshot().cells.size() > 1);
                          showCell();
                      }});
}

void CellPage::addResultView()
{
    QLabel* const result = ui::plainLabel();
    result->setObjectName("result");
    result->setAlignment(Qt::AlignTop);
    addView("result", {.body = result, .onShow = [this, result](const JobStep&) {
                           const bool batch = snapshot().cells.size() > 1 || !snapshot().droppedEarlier.isEmpty();
                           QStringList lines;
                           for (const QString& name : snapshot().droppedEarlier) {
                               lines << cellResultText({.name = name}, true);
                           }
                           for (const JobCell::State& cell : snapshot().cells) {
                               lines << cellResultText(cell, batch);
                           }
                           result->setFont(font());
                           ui::scaleFont(result, batch ? 1.1 : 1.5);
                           result->setText('\n' + lines.join("\n\n"));
                       }});
}

} // namespace steelyard::wizards
