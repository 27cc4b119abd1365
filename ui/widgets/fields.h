#pragma once

#include "core/base/numbers.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace steelyard::ui {

// A typed number, or a list of them. An error names the field.
class NumberField {
public:
    NumberField() = default;
    NumberField(QLineEdit* line, QString label) : line_(line), label_(std::move(label)) {}

    [[nodiscard]] Result<double> number() const;
    [[nodiscard]] Result<int> whole() const;
    // Gives nothing if the field was left empty.
    [[nodiscard]] Result<std::optional<double>> optionalNumber() const;
    [[nodiscard]] Result<std::vector<double>> list() const;
    // A list whose numbers lie close together, so that 2,5 is ambiguous.
    [[nodiscard]] Result<std::vector<double>> similarNumbers() const;
    void show(const std::vector<double>& numbers) const;

private:
    [[nodiscard]] Error named(Error error) const;

    QLineEdit* line_ = nullptr;
    QString label_;
};

// Labelled inputs, one below another.
class Fields final : public QWidget {
    Q_OBJECT

public:
    explicit Fields(const QString& explanation = {});

    NumberField addNumber(const QString& name, const QString& label, const QString& text = {},
                          const QString& hint = {});
    QLineEdit* addText(const QString& name, const QString& label, const QString& text = {}, const QString& hint = {});
    QComboBox* addChoice(const QString& name, const QString& label,
                         const std::vector<std::pair<QString, QVariant>>& choices);
    void addRow(QWidget* widget);
    // Puts it to the right of the input that was added last.
    void addBeside(QWidget* widget);

    // Makes a label so wide that its input lines up with those of any other form.
    static void alignLabel(QWidget* label);

private:
    QFormLayout* form_;
};

} // namespace steelyard::ui
