#pragma once

#include "core/jobs/lab/lab_job.h"

#include <QWidget>

class QFormLayout;

namespace steelyard::ui {
class PortBox;
class Workspace;
} // namespace steelyard::ui

namespace steelyard::wizards {

// Where the cells and instruments of a stored run are now. After a restart, adapters often have other names.
class RunPorts final : public QWidget {
    Q_OBJECT

public:
    // The names of its controls begin with `name`.
    RunPorts(ui::Workspace& workspace, QString name, bool withInstruments);

    void present(const LabRun& run);
    // Gives the work that tells the job of the ports that have changed.
    [[nodiscard]] std::function<Result<void>(LabJob&, const JobControl&)> move() const;

private:
    ui::PortBox* addPort(const QString& key, const QString& label);

    ui::Workspace& workspace_;
    QString name_;
    bool withInstruments_;
    QFormLayout* form_;
    ui::PortBox* cells_ = nullptr; // absent where they are on several ports
    std::map<EquipmentRole, ui::PortBox*> boxes_;
    std::vector<LabInstrument> instruments_;
};

} // namespace steelyard::wizards
