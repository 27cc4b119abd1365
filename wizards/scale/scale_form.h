#pragma once

#include "core/jobs/scale/visit_plans.h"
#include "ui/widgets/fields.h"

namespace steelyard::wizards {

// Chooses a recorded scale or a new one, and describes it.
class ScaleForm final : public QWidget {
    Q_OBJECT

public:
    // `fresh` is what a new scale starts from.
    explicit ScaleForm(ScaleDescription fresh);

    void offer(const std::vector<Scale>& scales);
    // Shows that scale, and no longer lets another be chosen.
    void settleOn(const Scale& scale, const QString& technician);
    // Gives null for a new scale.
    [[nodiscard]] const Scale* chosen() const;
    [[nodiscard]] Result<ScaleDescription> description() const;

Q_SIGNALS:
    void choiceChanged();

private:
    struct PartyLines {
        QLineEdit* name = nullptr;
        QLineEdit* address = nullptr;
    };

    ui::Fields* buildNames();
    ui::Fields* buildRating();
    void offerParties(const PartyLines& lines, Party Scale::*member);
    void present(const ScaleDescription& scale);

    ScaleDescription fresh_;
    std::vector<Scale> scales_;
    QComboBox* which_ = nullptr;
    QLineEdit* name_ = nullptr;
    PartyLines customer_;
    PartyLines site_;
    QLineEdit* technician_ = nullptr;
    QComboBox* layout_ = nullptr;
    QComboBox* standard_ = nullptr;
    QComboBox* class_ = nullptr;
    QComboBox* unit_ = nullptr;
    ui::NumberField percent_;
    ui::NumberField maxima_;
    ui::NumberField intervals_;
    ui::NumberField countSize_;
};

} // namespace steelyard::wizards
