#include "wizards/scale/scale_method_form.h"

#include "core/base/enums.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace steelyard::wizards {

namespace {

ui::NumberField addOptionalNumber(ui::Fields& fields, const QString& name, const QString& label, const QString& hint)
{
    QLineEdit* const line = fields.addText(name, label, {}, hint);
    line->setProperty("optional", true);
    return {line, label};
}

void showOptionalNumber(const ui::NumberField& field, std::optional<double> number)
{
    field.show(number ? std::vector{*number} : std::vector<double>());
}

} // namespace

ScaleMethodForm::ScaleMethodForm() : advice_(ui::plainLabel()), column_(new QVBoxLayout(this))
{
    auto* choice = new ui::Fields;
    method_ = choice->addChoice("scaleMethod", tr("H&ow"), {});
    advice_->setObjectName("methodAdvice");
    column_->setContentsMargins(0, 0, 0, 0);
    column_->addWidget(choice);
    column_->addWidget(advice_);
    column_->addStretch();
    connect(method_, &QComboBox::currentIndexChanged, this, &ScaleMethodForm::showMethod);
}

ScaleMethod ScaleMethodForm::method() const
{
    return enumNamed<ScaleMethod>(method_->currentData().toString()).value_or(ScaleMethod::ZeroOnly);
}

void ScaleMethodForm::setScale(const Scale& scale, const std::vector<ScaleMethod>& methods)
{
    if (scale.id == scale_ && scale.cells.size() == outputs_.size()) {
        return;
    }
    scale_ = scale.id;
    for (const auto& [group, shownFor] : std::exchange(groups_, {})) {
        delete group;
    }
    addSheetFields(scale);
    addFields(scale);
    QWidget* previous = method_;
    for (const auto& [group, shownFor] : groups_) {
        column_->insertWidget(column_->count() - 1, group);
        for (QLineEdit* line : group->findChildren<QLineEdit*>()) {
            setTabOrder(std::exchange(previous, line), line);
        }
    }
    method_->clear();
    for (const ScaleMethod each : methods) {
        method_->addItem(methodText(each), nameOf(each));
    }
}

void ScaleMethodForm::addSheetFields(const Scale& scale)
{
    auto* sheets = new QWidget;
    auto* grid = new QGridLayout(sheets);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setColumnMinimumWidth(0, 30 * fontMetrics().averageCharWidth());
    grid->addWidget(new QLabel(tr("Output at capacity (mV/V)")), 0, 1);
    grid->addWidget(new QLabel(tr("Zero balance (mV/V)")), 0, 2);
    const auto addColumn = [&](int column, const QString& name, const QString& label, const QString& hint) {
        std::vector<ui::NumberField> numbers;
        numbers.reserve(scale.cells.size());
        for (int row = 1; row <= std::ssize(scale.cells); ++row) {
            auto* line = new QLineEdit;
            line->setObjectName(name + QString::number(row));
            line->setAccessibleName(label.arg(row));
            line->setPlaceholderText(hint);
            line->setProperty("optional", !hint.isEmpty());
            grid->addWidget(line, row, column);
            numbers.emplace_back(line, line->accessibleName());
        }
        return numbers;
    };
    outputs_ = addColumn(1, "output", tr("Output of cell %1"), {});
    zeroBalances_ = addColumn(2, "zeroBalance", tr("Zero balance of cell %1"), tr("empty: 0"));
    for (int row = 1; const ScaleCell& cell : scale.cells) {
        QLabel* const name = ui::plainLabel(QString("%1: %2").arg(QString::number(row), cell.describe()));
        name->setWordWrap(false);
        grid->addWidget(name, row++, 0);
    }
    groups_.push_back({sheets, {ScaleMethod::DataSheet}});
}

void ScaleMethodForm::addFields(const Scale& scale)
{
    using enum ScaleMethod;
    const Unit& unit = scale.unit;
    const auto group = [this](std::vector<ScaleMethod> shownFor) -> ui::Fields& {
        auto* fields = new ui::Fields;
        groups_.emplace_back(fields, std::move(shownFor));
        return *fields;
    };
    capacity_ = group({DataSheet, Rated})
                    .addNumber("capacity", unit.heading(tr("Capacit&y of one cell")), {}, tr("as on its label"));
    ui::Fields& substitution = group({Substitution});
    weights_ = substitution.addNumber("weights", unit.heading(tr("Load of the &weights")));
    rounds_ = substitution.addNumber("rounds", tr("&Rounds of material"), "2");
    weightsAccuracy_ =
        addOptionalNumber(substitution, "weightsAccuracy", tr("Accuracy of the weights (%)"), tr("empty: 0.01"));
    ui::Fields& material = group({Material});
    deliveries_ = material.addNumber("deliveries", unit.heading(tr("&Amounts")), {},
                                     tr("one, or several, as 4000; 5000. Each can be corrected after filling"));
    ticketAccuracy_ =
        addOptionalNumber(material, "ticketAccuracy", tr("Accuracy of ticket or meter (%)"), tr("empty: 0.5"));
    content_ = addOptionalNumber(group({DataSheet, Rated, Substitution, Material, ZeroOnly}), "content",
                                 unit.heading(tr("&Known content")), tr("only if the scale cannot be emptied"));
    ui::Fields& site = group({DataSheet, Rated});
    deadLoad_ =
        addOptionalNumber(site, "deadLoad", unit.heading(tr("Or the dead load")), tr("empty: the zero is measured"));
    latitude_ = addOptionalNumber(site, "latitude", tr("La&titude of the site (°)"), tr("to correct for gravity"));
    height_ = addOptionalNumber(site, "height", tr("Its height above the sea (m)"), tr("empty: 0"));
    siteGravity_ = addOptionalNumber(site, "siteGravity", tr("Or its gravity (m/s²)"), {});
    makerGravity_ = addOptionalNumber(site, "makerGravity", tr("Cells rated at gravity (m/s²)"),
                                      tr("empty: %1").arg(localNumber(standardGravity)));
}

void ScaleMethodForm::showMethod()
{
    advice_->setText(methodAdvice(method()));
    for (const auto& [group, shownFor] : groups_) {
        group->setVisible(std::ranges::count(shownFor, method()) > 0);
    }
    Q_EMIT methodChanged();
}

void ScaleMethodForm::fill(const ScaleMethodSetUp& setUp)
{
    method_->setCurrentIndex(std::max(0, method_->findData(nameOf(setUp.method))));
    for (std::size_t cell = 0; cell < outputs_.size(); ++cell) {
        if (cell < setUp.outputs.size()) {
            outputs_[cell].show({setUp.outputs[cell]});
        }
        if (cell < setUp.zeroBalances.size()) {
            zeroBalances_[cell].show({setUp.zeroBalances[cell]});
        }
    }
    showOptionalNumber(content_, setUp.content != 0 ? std::optional(setUp.content) : std::nullopt);
    if (setUp.isWithoutWeights()) {
        showOptionalNumber(capacity_, setUp.capacity);
        showOptionalNumber(deadLoad_, setUp.deadLoad);
        showOptionalNumber(siteGravity_, setUp.siteGravity);
        showOptionalNumber(makerGravity_, setUp.makerGravity);
    } else if (setUp.method == ScaleMethod::Substitution) {
        weights_.show({setUp.weights});
        rounds_.show({static_cast<double>(setUp.rounds)});
        showOptionalNumber(weightsAccuracy_, setUp.referencePercent);
    } else if (setUp.method == ScaleMethod::Material) {
        deliveries_.show(setUp.deliveries);
        showOptionalNumber(ticketAccuracy_, setUp.referencePercent);
    }
}

Result<void> ScaleMethodForm::readWithoutWeights(ScaleMethodSetUp& setUp) const
{
    for (std::size_t cell = 0; setUp.method == ScaleMethod::DataSheet && cell < outputs_.size(); ++cell) {
        SY_ASSIGN(setUp.outputs.emplace_back(), outputs_[cell].number());
        SY_ASSIGN(const std::optional<double> balance, zeroBalances_[cell].optionalNumber());
        setUp.zeroBalances.push_back(balance.value_or(0));
    }
    SY_ASSIGN(setUp.capacity, capacity_.optionalNumber());
    SY_ASSIGN(setUp.deadLoad, deadLoad_.optionalNumber());
    SY_ASSIGN(setUp.siteGravity, siteGravity_.optionalNumber());
    SY_ASSIGN(setUp.makerGravity, makerGravity_.optionalNumber());
    SY_ASSIGN(const std::optional<double> latitude, latitude_.optionalNumber());
    SY_ASSIGN(const std::optional<double> height, height_.optionalNumber());
    if ((latitude && setUp.siteGravity) || (height && !latitude)) {
        return fail(ErrorKind::BadInput, tr("Give either the site's latitude and height, or its gravity."));
    }
    if (latitude) {
        SY_ASSIGN(setUp.siteGravity, gravityAt(*latitude, height.value_or(0)));
    }
    return {};
}

Result<ScaleMethodSetUp> ScaleMethodForm::read() const
{
    ScaleMethodSetUp setUp{.method = method()};
    if (setUp.isWithoutWeights()) {
        SY_TRY(readWithoutWeights(setUp));
    } else if (setUp.method == ScaleMethod::Substitution) {
        SY_ASSIGN(setUp.weights, weights_.number());
        SY_ASSIGN(setUp.rounds, rounds_.whole());
        SY_ASSIGN(setUp.referencePercent, weightsAccuracy_.optionalNumber());
    } else if (setUp.method == ScaleMethod::Material) {
        SY_ASSIGN(setUp.deliveries, deliveries_.list());
        SY_ASSIGN(setUp.referencePercent, ticketAccuracy_.optionalNumber());
    }
    SY_ASSIGN(const std::optional<double> content, content_.optionalNumber());
    setUp.content = content.value_or(0);
    return setUp;
}

} // namespace steelyard::wizards
