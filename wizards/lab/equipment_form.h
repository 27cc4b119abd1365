#pragma once

#include "core/jobs/lab/lab_job.h"
#include "ui/widgets/fields.h"

#include <QTabWidget>

class QGridLayout;
class QPushButton;

namespace steelyard::ui {
class InstrumentChooser;
class Workspace;
} // namespace steelyard::ui

namespace steelyard::wizards {

// Who tests, where, and how the room is.
class ConditionsForm final : public QWidget {
    Q_OBJECT

public:
    // The names of its controls begin with `name`.
    explicit ConditionsForm(const QString& name);

    void present(const LabParticulars& particulars);
    // They have no equipment.
    [[nodiscard]] Result<LabParticulars> particulars() const;

private:
    QLineEdit* operator_;
    QLineEdit* laboratory_;
    QLineEdit* notes_;
    ui::NumberField temperature_;
    ui::NumberField humidity_;
    ui::NumberField pressure_;
};

// A run's instruments, and what its report says of operator, conditions and equipment.
class EquipmentForm final : public QTabWidget {
    Q_OBJECT

public:
    explicit EquipmentForm(ui::Workspace& workspace);

    void present(const LabRun& run);
    void setReadOnly(bool readOnly);
    [[nodiscard]] Result<LabJob::SetUp> setUp() const;

private:
    struct Row {
        QComboBox* role;
        QLineEdit* description;
        QLineEdit* serial;
        QLineEdit* certificate;
        QLineEdit* uncertainty;
        QLineEdit* due;

        [[nodiscard]] std::array<QLineEdit*, 5> lines() const
        {
            return {description, serial, certificate, uncertainty, due};
        }
    };

    QWidget* makeInstrumentsTab(ui::Workspace& workspace);
    QWidget* makeListTab();
    Row& addRow(EquipmentRole role);
    void presentEquipment(const LabRun& run);
    void takeFromEarlierRun();

    std::map<EquipmentRole, ui::InstrumentChooser*> choosers_;
    ConditionsForm* conditions_;
    QPushButton* last_;
    std::optional<LabRun> earlier_; // the newest that names any equipment
    QGridLayout* grid_ = nullptr;
    std::vector<Row> rows_;
};

} // namespace steelyard::wizards
