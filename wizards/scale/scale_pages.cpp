#include "core/base/enums.h"
#include "core/jobs/scale/scale_records.h"
#include "core/metrology/units.h"
#include "ui/scales/weights_editor.h"
#include "ui/style/fields.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"
#include "wizards/scale/pages.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCompleter>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {
namespace {

// With a simulated rig on show, a scale that suits it.
Scale newScale(const RigControls* rig)
{
    Scale scale;
    if (rig != nullptr && rig->swappableCells() > 0) {
        scale.name = rig->name();
        scale.layout =
            rig->swappableCells() > 4 ? Layout::Truck : (rig->swappableCells() < 4 ? Layout::Tank : Layout::Platform);
        const double finest = rig->capacity() / 3000;
        const double decade = std::pow(10, std::floor(std::log10(finest)));
        const std::array steps{decade, 2 * decade, 5 * decade, 10 * decade};
        scale.tolerances.ranges = {{rig->capacity(), tidied(*std::ranges::lower_bound(steps, 0.999 * finest))}};
    }
    return scale;
}

class WhichPage final : public StepPage {
public:
    explicit WhichPage(ScaleWizard& wizard)
        : StepPage(
              Tr::tr("Which scale?"),
              Tr::tr("Each step is stored as it is done. Close this at any point, and take the job up again here.")),
          table_(ui::makeTable("scales", Tr::tr("Scales"), {Tr::tr("Scale"), Tr::tr("Cells"), Tr::tr("State")}))
    {
        QPushButton* const watch = ui::makeButton("watch", Tr::tr("Only &watch it"), [this, &wizard] {
            wizard.release();
            wizard.workspace().watchScale(*chosen());
            wizard.reject();
        });
        body()->addWidget(table_, 1);
        body()->addLayout(ui::makeRow({watch, nullptr}));
        connect(table_, &QTreeWidget::currentItemChanged, this,
                [this, watch] { watch->setEnabled(chosen() && !chosen()->cells.empty()); });
        connect(table_, &QTreeWidget::itemDoubleClicked, &wizard, &QWizard::next);
        connect(
            &wizard, &QWizard::currentIdChanged, this,
            [this, &wizard](int id) {
                if (id == ScaleWizard::Which) {
                    wizard.work(
                        Tr::tr("Reading the records…"),
                        [&store = wizard.workspace().services().store](ScaleJob&, const CaptureControl&) {
                            return allScales(store);
                        },
                        [this](std::vector<Scale> scales) { present(std::move(scales)); });
                }
            },
            Qt::QueuedConnection);
        onNext = [this, &wizard] {
            wizard.release();
            wizard.work(
                Tr::tr("Reading the records…"),
                [scale = chosen().value_or(newScale(wizard.workspace().rig()))](ScaleJob& job, const CaptureControl&) {
                    return job.open(scale);
                },
                [&wizard] { wizard.proceed(); });
            return false;
        };
    }

private:
    void present(std::vector<Scale> scales)
    {
        table_->clear();
        scales_ = std::move(scales);
        auto* fresh = new QTreeWidgetItem(table_, {Tr::tr("A new scale")});
        for (const Scale& scale : scales_) {
            (new QTreeWidgetItem(table_, {scale.title(), QString::number(scale.cells.size()), scale.stateText()}))
                ->setIcon(0, ui::icon("scale"));
        }
        table_->setCurrentItem(fresh);
        table_->setFocus();
    }

    [[nodiscard]] std::optional<Scale> chosen() const
    {
        const int row = table_->indexOfTopLevelItem(table_->currentItem());
        return row > 0 ? std::optional(scales_.at(row - 1)) : std::nullopt;
    }

    QTreeWidget* table_;
    std::vector<Scale> scales_;
};

std::vector<std::pair<QString, QVariant>> choicesOf(const QStringList& texts, const QStringList& keys)
{
    std::vector<std::pair<QString, QVariant>> choices;
    for (qsizetype index = 0; index < texts.size(); ++index) {
        choices.emplace_back(texts[index], keys[index]);
    }
    return choices;
}

class DescribePage final : public StepPage {
public:
    explicit DescribePage(ScaleWizard& wizard)
        : StepPage(Tr::tr("The scale"), Tr::tr("This goes on the certificate, and decides the limits.")),
          wizard_(wizard)
    {
        auto* fields = new ui::Fields;
        name_ = fields->addText("name", Tr::tr("Na&me"));
        customer_ = {fields->addText("customer", Tr::tr("C&ustomer")),
                     fields->addText("customerAddress", Tr::tr("Customer's address"))};
        site_ = {fields->addText("site", Tr::tr("&Site")), fields->addText("siteAddress", Tr::tr("Site's address"))};
        technician_ = fields->addText("technician", Tr::tr("&Technician"));
        layout_ = fields->addChoice(
            "layout", Tr::tr("&Kind"),
            choicesOf({layoutText(Layout::Platform), layoutText(Layout::Truck), layoutText(Layout::Tank)},
                      enumNames(Layout())));
        standard_ = fields->addChoice("standard", Tr::tr("Standa&rd"),
                                      choicesOf({"OIML R 76", "NIST Handbook 44"}, enumNames(Standard())));
        class_ = fields->addChoice("class", Tr::tr("C&lass"),
                                   choicesOf(enumNames(AccuracyClass()), enumNames(AccuracyClass())));
        unit_ = fields->addChoice("unit", Tr::tr("Un&it"), choicesOf(loadUnits(), loadUnits()));
        maxima_ = fields->addNumber("max", Tr::tr("Ca&pacity, Max"), {}, Tr::tr("With several ranges: 2; 5; 15"));
        intervals_ = fields->addNumber("e", Tr::tr("Interval, &e"), {}, Tr::tr("One for each range"));
        countSize_ = fields->addNumber("countSize", Tr::tr("One count weighs"), {},
                                       Tr::tr("As the site's indicator takes it; empty to ask the cells"));
        body()->addWidget(fields);
        body()->addStretch();
        offerKnown(PartyKind::Customer, customer_);
        offerKnown(PartyKind::Site, site_);
        onEnter = [this] { present(); };
        onNext = [this] { return wizard_.succeeded(take()); };
    }

private:
    struct PartyLines {
        QLineEdit* name = nullptr;
        QLineEdit* address = nullptr;

        [[nodiscard]] Party party() const { return {name->text().trimmed(), address->text().trimmed()}; }
        void present(const Party& party) const
        {
            name->setText(party.name);
            address->setText(party.address);
        }
    };

    void offerKnown(PartyKind kind, PartyLines lines)
    {
        wizard_.workspace().tasks().run(
            this,
            [&store = wizard_.workspace().services().store, kind](const std::stop_token&) {
                return knownParties(store, kind).value_or(std::vector<Party>());
            },
            [lines](const std::vector<Party>& known) {
                QStringList names;
                std::ranges::transform(known, std::back_inserter(names), &Party::name);
                auto* completer = new QCompleter(names, lines.name);
                completer->setCaseSensitivity(Qt::CaseInsensitive);
                lines.name->setCompleter(completer);
                connect(completer, qOverload<const QString&>(&QCompleter::activated), lines.address,
                        [=](const QString& name) { lines.address->setText(known.at(names.indexOf(name)).address); });
            });
    }

    void present()
    {
        const Scale& scale = wizard_.scale();
        name_->setText(scale.name);
        customer_.present(scale.customer);
        site_.present(scale.site);
        technician_->setText(wizard_.job().visit().technician);
        layout_->setCurrentIndex(static_cast<int>(scale.layout));
        standard_->setCurrentIndex(static_cast<int>(scale.tolerances.standard));
        class_->setCurrentIndex(static_cast<int>(scale.tolerances.accuracy));
        unit_->setCurrentText(scale.unit.symbol());
        // What the cells hold is in this unit.
        unit_->setEnabled(scale.countSize == 0);
        std::vector<double> maxima;
        std::vector<double> intervals;
        for (const WeighingRange& range : scale.tolerances.ranges) {
            maxima.push_back(range.maximum);
            intervals.push_back(range.interval);
        }
        maxima_.show(maxima);
        intervals_.show(intervals);
        countSize_.show(scale.countKnown ? std::vector{scale.countSize} : std::vector<double>());
    }

    Result<void> take()
    {
        Scale scale = wizard_.scale();
        scale.name = name_->text().trimmed();
        scale.customer = customer_.party();
        scale.site = site_.party();
        scale.layout = static_cast<Layout>(layout_->currentIndex());
        scale.tolerances.standard = static_cast<Standard>(standard_->currentIndex());
        scale.tolerances.accuracy = static_cast<AccuracyClass>(class_->currentIndex());
        scale.unit = Unit(unit_->currentText());
        SY_ASSIGN(const std::vector<double> maxima, maxima_.list());
        SY_ASSIGN(const std::vector<double> intervals, intervals_.list());
        SY_ASSIGN(scale.tolerances.ranges, rangesFrom(maxima, intervals));
        SY_ASSIGN(const std::optional<double> countSize, countSize_.optionalNumber());
        // A guess is not shown, and stays while the field is left empty.
        scale.countSize = countSize.value_or(scale.countKnown ? 0 : scale.countSize);
        scale.countKnown = countSize.value_or(0) > 0;
        SY_TRY(scale.checkRating());
        if (scale.countSize != wizard_.scale().countSize) {
            scale.checkedWithWeights = false;
        }
        wizard_.release();
        wizard_.scale() = scale;
        wizard_.job().visit().technician = technician_->text().trimmed();
        return {};
    }

    ScaleWizard& wizard_;
    QLineEdit* name_;
    PartyLines customer_;
    PartyLines site_;
    QLineEdit* technician_;
    QComboBox* layout_;
    QComboBox* standard_;
    QComboBox* class_;
    QComboBox* unit_;
    ui::NumberField maxima_;
    ui::NumberField intervals_;
    ui::NumberField countSize_;
};

StepPage* weightsPage(ScaleWizard& wizard)
{
    auto* page = new StepPage(
        Tr::tr("Test weights"),
        Tr::tr("Tick those at hand. The test loads are proposed from them, and the certificate names them."));
    auto* editor = new ui::WeightsEditor(wizard.workspace());
    QLabel* const warnings = ui::plainLabel();
    warnings->setObjectName("weightWarnings");
    page->body()->addWidget(editor, 1);
    page->body()->addWidget(warnings);
    QObject::connect(editor, &ui::WeightsEditor::refused, page,
                     [page](const QString& message) { page->showStatus(message, true); });
    QObject::connect(editor, &ui::WeightsEditor::changed, page, [=, &wizard] {
        if (!wizard.step()->busy()) {
            const QStringList found = WeightSet(editor->ticked(), wizard.scale().unit)
                                          .warnings(wizard.scale().tolerances, QDate::currentDate());
            warnings->setText(found.isEmpty() ? QString() : "⚠ " + found.join("\n⚠ "));
            page->showStatus({});
        }
    });
    page->onEnter = [editor, &wizard] { editor->present(wizard.job().visit().weights); };
    page->onNext = [editor, &wizard] {
        Visit& visit = wizard.job().visit();
        visit.weights = editor->ticked();
        // A test that has not begun is proposed anew from these.
        for (std::optional<ScaleTest>* test : {&visit.asFound, &visit.asLeft}) {
            if (*test && !(*test)->begun()) {
                test->reset();
            }
        }
        wizard.advanceTo(VisitStage::Positions);
        return false;
    };
    return page;
}

} // namespace

void addScalePages(ScaleWizard& wizard)
{
    wizard.setPage(ScaleWizard::Which, new WhichPage(wizard));
    wizard.setPage(ScaleWizard::Describe, new DescribePage(wizard));
    wizard.setPage(ScaleWizard::Weights, weightsPage(wizard));
}

} // namespace steelyard::wizards
