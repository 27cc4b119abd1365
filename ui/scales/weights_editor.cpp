#include "ui/scales/weights_editor.h"

#include "core/base/enums.h"
#include "core/jobs/scale/scale_records.h"
#include "ui/model/workspace.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace steelyard::ui {

namespace {

QString textOrNothing(std::optional<double> number)
{
    return number ? localNumber(*number) : QString();
}

} // namespace

WeightsEditor::WeightsEditor(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), name_(new QLineEdit), mass_(new QLineEdit), count_(new QSpinBox),
      class_(new QComboBox), certificate_(new QLineEdit), due_(new QLineEdit), certified_(new QLineEdit),
      uncertainty_(new QLineEdit), laboratory_(new QLineEdit)
{
    const QStringList headers{tr("Name"),           tr("Each (kg)"),       tr("Pieces"),
                              tr("Class"),          tr("Certificate"),     tr("Due"),
                              tr("Certified (kg)"), tr("U at k = 2 (kg)"), tr("Calibrated by")};
    const QStringList names{"weightName",      "weightMass",        "weightCount",
                            "weightClass",     "weightCertificate", "weightDue",
                            "weightCertified", "weightUncertainty", "weightLaboratory"};
    table_ = makeTable("weights", tr("Test weights"), headers, static_cast<int>(headers.size()) - 1);
    count_->setRange(1, 10'000);
    class_->addItems(enumNames(WeightClass()));
    class_->setCurrentText(nameOf(WeightClass::M1));
    due_->setPlaceholderText(QDate::currentDate().addYears(1).toString(Qt::ISODate));

    constexpr int fieldsInRow = 5;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(table_, 0, 0, 1, -1);
    grid->setRowStretch(0, 1);
    for (int column = 0; QWidget * editor : std::initializer_list<QWidget*>{
                             name_, mass_, count_, class_, certificate_, due_, certified_, uncertainty_, laboratory_}) {
        editor->setObjectName(names[column]);
        editor->setAccessibleName(headers[column]);
        const int row = 1 + 2 * (column / fieldsInRow);
        grid->addWidget(new QLabel(headers[column]), row, column % fieldsInRow);
        grid->addWidget(editor, row + 1, column % fieldsInRow);
        ++column;
    }
    grid->addLayout(makeRow({makeButton("saveWeight", tr("&Add, or change the one of that name"), [this] { save(); }),
                             makeButton("removeWeight", tr("&Remove"), [this] { remove(); }), nullptr}),
                    5, 0, 1, -1);
    connect(table_, &QTreeWidget::currentItemChanged, this, &WeightsEditor::showChosen);
    connect(table_, &QTreeWidget::itemChanged, this, &WeightsEditor::changed);
}

void WeightsEditor::present(const std::vector<TestWeight>& atHand)
{
    QStringList ids;
    std::ranges::transform(atHand, std::back_inserter(ids), &TestWeight::id);
    update([] { return Result<void>(); }, ids);
}

void WeightsEditor::update(const std::function<Result<void>()>& edit, const QStringList& tickedIds)
{
    workspace_.tasks().run(
        this,
        [edit, &store = workspace_.services().store](const std::stop_token&) {
            return edit().and_then([&] { return allWeights(store); });
        },
        [this, tickedIds](const Result<std::vector<TestWeight>>& all) {
            if (!all) {
                Q_EMIT refused(all.error().message);
                return;
            }
            table_->clear();
            weights_ = *all;
            for (const TestWeight& weight : weights_) {
                auto* row = new QTreeWidgetItem(
                    {weight.name, localNumber(weight.kilograms), QString::number(weight.count), nameOf(weight.accuracy),
                     weight.certificate, weight.due.toString(Qt::ISODate), textOrNothing(weight.certifiedKilograms),
                     textOrNothing(weight.uncertaintyKilograms), weight.laboratory});
                row->setCheckState(0, tickedIds.contains(weight.id) ? Qt::Checked : Qt::Unchecked);
                row->setIcon(5, weight.overdueOn(QDate::currentDate()) ? icon("warning") : QIcon());
                table_->addTopLevelItem(row);
            }
            Q_EMIT changed();
        });
}

std::vector<TestWeight> WeightsEditor::ticked() const
{
    std::vector<TestWeight> atHand;
    for (int row = 0; row < table_->topLevelItemCount(); ++row) {
        if (table_->topLevelItem(row)->checkState(0) == Qt::Checked) {
            atHand.push_back(weights_.at(row));
        }
    }
    return atHand;
}

bool WeightsEditor::isEdited() const
{
    return std::ranges::any_of(findChildren<QLineEdit*>(),
                               [](const QLineEdit* line) { return line->isModified() && !line->text().isEmpty(); });
}

QStringList WeightsEditor::tickedIds() const
{
    QStringList ids;
    std::ranges::transform(ticked(), std::back_inserter(ids), &TestWeight::id);
    return ids;
}

void WeightsEditor::showChosen()
{
    if (const int row = table_->indexOfTopLevelItem(table_->currentItem()); row >= 0) {
        const TestWeight& weight = weights_.at(row);
        name_->setText(weight.name);
        mass_->setText(localNumber(weight.kilograms));
        count_->setValue(weight.count);
        class_->setCurrentText(nameOf(weight.accuracy));
        certificate_->setText(weight.certificate);
        due_->setText(weight.due.toString(Qt::ISODate));
        certified_->setText(textOrNothing(weight.certifiedKilograms));
        uncertainty_->setText(textOrNothing(weight.uncertaintyKilograms));
        laboratory_->setText(weight.laboratory);
    }
}

Result<TestWeight> WeightsEditor::typed() const
{
    const QString name = name_->text().trimmed();
    if (name.isEmpty() || mass_->text().trimmed().isEmpty()) {
        return fail(ErrorKind::BadInput, tr("A weight needs a name and a mass."));
    }
    const auto known = std::ranges::find(weights_, name, &TestWeight::name);
    TestWeight weight{.id = known != weights_.end() ? known->id : newRecordId(),
                      .name = name,
                      .count = count_->value(),
                      .accuracy = static_cast<WeightClass>(class_->currentIndex()),
                      .certificate = certificate_->text().trimmed(),
                      .laboratory = laboratory_->text().trimmed()};
    SY_ASSIGN(weight.kilograms, parseNumber(mass_->text(), localDecimalMark()));
    SY_ASSIGN(weight.due, parseDueDate(due_->text()));
    SY_ASSIGN(weight.certifiedKilograms, NumberField(certified_, certified_->accessibleName()).optionalNumber());
    SY_ASSIGN(weight.uncertaintyKilograms, NumberField(uncertainty_, uncertainty_->accessibleName()).optionalNumber());
    return weight;
}

void WeightsEditor::save()
{
    const Result<TestWeight> weight = typed();
    if (!weight) {
        Q_EMIT refused(weight.error().message);
        return;
    }
    for (QLineEdit* line : findChildren<QLineEdit*>()) {
        line->setModified(false);
    }
    update([&store = workspace_.services().store, weight] { return saveWeight(store, *weight); }, tickedIds()
                                                                                                      << weight->id);
}

void WeightsEditor::remove()
{
    const int row = table_->indexOfTopLevelItem(table_->currentItem());
    if (row < 0) {
        Q_EMIT refused(tr("Choose a weight in the list first."));
        return;
    }
    update([&store = workspace_.services().store, id = weights_.at(row).id] { return removeEntry(store, id); },
           tickedIds());
}

} // namespace steelyard::ui
