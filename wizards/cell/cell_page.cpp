#include "wizards/cell/cell_page.h"

#include "ui/import/file_drop.h"
#include "ui/import/import_page.h"
#include "ui/widgets/controls.h"
#include "wizards/error_plot.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QTreeWidget>

namespace steelyard::wizards {

CellPage::CellPage(ui::Workspace& workspace, ui::DeviceItem& device, CellJob::Kind kind)
    : JobPageFor(workspace, std::make_shared<CellJob>(kind, device.session(), workspace.services().store)),
      common_(new ui::Fields)
{
    follow(&device);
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
    layout->addWidget(ui::plainLabel(tr("Nothing is stored in the device before you have seen a preview.")));
    layout->addStretch();
    connect(way_, &QComboBox::currentIndexChanged, this, [this, layout](int chosen) {
        for (const auto& [inputs, read] : ways_) {
            inputs->setVisible(inputs == ways_.at(chosen).first);
        }
        layout->setStretchFactor(inputs_, ways_.at(chosen).first == import_ ? 1 : 0);
        refreshControls();
    });
    connect(this, &JobPage::jobChanged, this, [this] {
        if (snapshot().setUp && !std::exchange(inputsAreFilled_, true)) {
            showSetUp(*snapshot().setUp);
        }
    });
    const auto start = [this](const JobStep&) {
        const Result<CellSetUp> setUp = ways_.at(way_->currentIndex()).second();
        if (succeeded(setUp)) {
            inputsAreFilled_ = true;
            take([chosen = *setUp](CellJob& job, const JobControl&) {
                job.choose(chosen);
                return Result<void>();
            });
        }
    };
    addView("setUp", {.body = body, .onAct = start, .ready = [this] {
                          return way_->currentData() != "table" || import_->isSettled();
                      }});
}

void CellPage::addPointsView()
{
    QTreeWidget* const table = ui::makeTable("points", tr("Loads"), {});
    table->header()->setSectionResizeMode(QHeaderView::Stretch);
    table->setFocusPolicy(Qt::NoFocus);
    connect(table, &QTreeWidget::itemClicked, this, [this, table](QTreeWidgetItem* row) {
        QMetaObject::invokeMethod(
            this, [this, index = table->indexOfTopLevelItem(row)] { showStep(QString("point.%1").arg(index)); },
            Qt::QueuedConnection);
    });
    const auto list = [this, table](const JobStep& step) {
        const Unit& unit = snapshot().inputUnit;
        table->clear();
        table->setHeaderLabels(
            {tr("Load"), unit.heading(tr("Reading")), unit.heading(tr("Scatter")), tr("Temperature")});
        for (const TestPoint& point : snapshot().points) {
            auto* row = new QTreeWidgetItem(table, {point.name(), point.used ? tr("not taken") : tr("left out")});
            if (const std::optional<Capture>& capture = point.capture; capture && point.used) {
                row->setText(1, localSignificant(capture->mean, 7));
                row->setText(2, "± " + localSignificant(capture->deviation, 2));
                row->setText(3, capture->temperature ? localFixed(*capture->temperature, 1) + " °C" : QString());
            }
        }
        table->setCurrentItem(table->topLevelItem(static_cast<int>(step.number())));
    };
    addView("point", {.body = table, .onShow = list});
}

void CellPage::addWriteView()
{
    auto* plot = new ErrorPlot;
    QLabel* const figures = ui::plainLabel();
    figures->setObjectName("figures");
    figures->setAlignment(Qt::AlignTop);
    auto* body = new QWidget;
    auto* layout = new QHBoxLayout(body);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(plot, 3);
    layout->addWidget(figures, 2);
    addView("write", {.body = body, .onShow = [=, this](const JobStep&) {
                          const ProcedurePreview preview = snapshot().preview.value_or(ProcedurePreview());
                          plot->present(preview);
                          plot->setVisible(!preview.errors.empty());
                          figures->setText(preview.figures.join('\n'));
                      }});
}

void CellPage::addResultView()
{
    QLabel* const result = ui::plainLabel();
    result->setObjectName("result");
    result->setAlignment(Qt::AlignTop);
    ui::scaleFont(result, 1.5);
    addView("result", {.body = result, .onShow = [this, result](const JobStep&) {
                           QStringList lines{"✓ " + snapshot().outcome->check.describe()};
                           if (const std::optional<WeightFormat>& format = snapshot().preview->format) {
                               lines << tr("The weight is in %1: %2.").arg(format->unit.text(), format->summary());
                           }
                           result->setText('\n' + lines.join("\n\n"));
                       }});
}

} // namespace steelyard::wizards
