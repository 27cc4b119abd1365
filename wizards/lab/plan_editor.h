#pragma once

#include "core/jobs/lab/test_plan.h"
#include "ui/widgets/fields.h"

namespace steelyard::wizards {

// Every field of a test plan.
class PlanEditor final : public QWidget {
    Q_OBJECT
public:
    explicit PlanEditor(QWidget* parent = nullptr);
    void present(const TestPlan& plan);
    void setReadOnly(bool readOnly);
    [[nodiscard]] Result<TestPlan> plan() const;

Q_SIGNALS:
    // The Test button of the program in that role was pressed.
    void testAsked(EquipmentRole role);

private:
    // Each adds a field, and says with `member` where in a plan it belongs.
    template <typename Member>
    void add(ui::Fields& to, const char* name, const QString& label, Member member, const QString& hint = {});
    template <typename Member>
    void addChoice(ui::Fields& to, const char* name, const QString& label, const QStringList& texts, Member member);

    void addProgram(ui::Fields& to, EquipmentRole role, QString LabCommands::*command, const QString& hint = {});

    std::vector<std::function<void(TestPlan&)>> shows_;
    std::vector<std::function<Result<void>(TestPlan&)>> takes_;
};

} // namespace steelyard::wizards
