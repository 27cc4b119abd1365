#pragma once

#include "core/jobs/scale/scale_method.h"
#include "ui/widgets/fields.h"

class QBoxLayout;
class QLabel;

namespace steelyard::wizards {

// The choice of how a scale is to be calibrated, and the figures that this needs.
class ScaleMethodForm final : public QWidget {
    Q_OBJECT

public:
    ScaleMethodForm();

    // What has been typed stays for as long as the scale is the same.
    void setScale(const Scale& scale, const std::vector<ScaleMethod>& methods);
    void fill(const ScaleMethodSetUp& setUp);
    // An error names the field.
    [[nodiscard]] Result<ScaleMethodSetUp> read() const;
    [[nodiscard]] ScaleMethod method() const;

Q_SIGNALS:
    void methodChanged();

private:
    void addSheetFields(const Scale& scale);
    void addFields(const Scale& scale);
    void showMethod();
    Result<void> readWithoutWeights(ScaleMethodSetUp& setUp) const;

    QComboBox* method_;
    QLabel* advice_;
    QBoxLayout* column_;
    QString scale_; // its id
    // Each group stands with the methods that show it.
    std::vector<std::pair<QWidget*, std::vector<ScaleMethod>>> groups_;
    std::vector<ui::NumberField> outputs_;
    std::vector<ui::NumberField> zeroBalances_;
    ui::NumberField capacity_;
    ui::NumberField deadLoad_;
    ui::NumberField latitude_;
    ui::NumberField height_;
    ui::NumberField siteGravity_;
    ui::NumberField makerGravity_;
    ui::NumberField weights_;
    ui::NumberField rounds_;
    ui::NumberField weightsAccuracy_;
    ui::NumberField deliveries_;
    ui::NumberField ticketAccuracy_;
    ui::NumberField content_;
};

} // namespace steelyard::wizards
