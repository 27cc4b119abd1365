#include "ui/widgets/fields.h"

#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace steelyard::ui {

Error NumberField::named(Error error) const
{
    const bool empty = line_->text().trimmed().isEmpty();
    error.message =
        QString("%1: %2").arg(QString(label_).remove('&'), empty ? Fields::tr("this is needed.") : error.message);
    return error;
}

Result<double> NumberField::number() const
{
    return parseNumber(line_->text(), localDecimalMark()).map_error([this](Error error) {
        return named(std::move(error));
    });
}

Result<int> NumberField::whole() const
{
    SY_ASSIGN(const double value, number());
    if (value != std::round(value) || std::abs(value) > 1e9) {
        return fail(named(
            {ErrorKind::BadInput, Fields::tr("“%1” is not a whole number of a usable size.").arg(localNumber(value))}));
    }
    return static_cast<int>(value);
}

Result<std::optional<double>> NumberField::optionalNumber() const
{
    if (line_->text().trimmed().isEmpty()) {
        return std::nullopt;
    }
    return number().map([](double value) { return std::optional(value); });
}

Result<std::vector<double>> NumberField::list() const
{
    return parseNumberList(line_->text(), localDecimalMark()).map_error([this](Error error) {
        return named(std::move(error));
    });
}

Result<std::vector<double>> NumberField::similarNumbers() const
{
    return parseSimilarNumbers(line_->text(), localDecimalMark()).map_error([this](Error error) {
        return named(std::move(error));
    });
}

void NumberField::show(const std::vector<double>& numbers) const
{
    QStringList texts;
    std::ranges::transform(numbers, std::back_inserter(texts), localNumber);
    line_->setText(texts.join("; "));
}

Fields::Fields(const QString& explanation) : form_(new QFormLayout(this))
{
    form_->setContentsMargins(0, 0, 0, 0);
    if (!explanation.isEmpty()) {
        form_->addRow(plainLabel(explanation));
    }
}

NumberField Fields::addNumber(const QString& name, const QString& label, const QString& text, const QString& hint)
{
    return {addText(name, label, text, hint), label};
}

QLineEdit* Fields::addText(const QString& name, const QString& label, const QString& text, const QString& hint)
{
    auto* line = new QLineEdit(text);
    line->setObjectName(name);
    line->setPlaceholderText(hint);
    form_->addRow(label, line);
    alignLabel(form_->labelForField(line));
    return line;
}

QComboBox* Fields::addChoice(const QString& name, const QString& label,
                             const std::vector<std::pair<QString, QVariant>>& choices)
{
    auto* list = new QComboBox;
    list->setObjectName(name);
    for (const auto& [text, value] : choices) {
        list->addItem(text, value);
    }
    ignoreWheel(list);
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list->setMinimumContentsLength(8);
    list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    form_->addRow(label, list);
    alignLabel(form_->labelForField(list));
    return list;
}

void Fields::alignLabel(QWidget* label)
{
    label->setMinimumWidth(30 * label->fontMetrics().averageCharWidth());
}

void Fields::addRow(QWidget* widget)
{
    form_->addRow(widget);
}

void Fields::addBeside(QWidget* widget)
{
    const int row = form_->rowCount() - 1;
    QWidget* const input = form_->itemAt(row, QFormLayout::FieldRole)->widget();
    form_->removeWidget(input);
    form_->setLayout(row, QFormLayout::FieldRole, makeRow({input, widget}));
}

} // namespace steelyard::ui
