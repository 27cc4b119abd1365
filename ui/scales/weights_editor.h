#pragma once

#include "core/jobs/scale/weights.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QSpinBox;
class QTreeWidget;

namespace steelyard::ui {

class Workspace;

// The test weights on record, each with a tick for whether it is at hand.
class WeightsEditor final : public QWidget {
    Q_OBJECT
public:
    explicit WeightsEditor(Workspace& workspace, QWidget* parent = nullptr);
    // Reads the list anew, and ticks these.
    void present(const std::vector<TestWeight>& atHand);
    [[nodiscard]] std::vector<TestWeight> ticked() const;
    // Whether something has been typed that save() has not stored yet.
    [[nodiscard]] bool isEdited() const;
    void save();

Q_SIGNALS:
    void changed();
    void refused(const QString& message);

private:
    // Does that to the store, and shows the list as it is then.
    void update(const std::function<Result<void>()>& edit, const QStringList& tickedIds);
    [[nodiscard]] QStringList tickedIds() const;
    [[nodiscard]] Result<TestWeight> typed() const;
    void showChosen();
    void remove();

    Workspace& workspace_;
    std::vector<TestWeight> weights_;
    QTreeWidget* table_;
    QLineEdit* name_;
    QLineEdit* mass_;
    QSpinBox* count_;
    QComboBox* class_;
    QLineEdit* certificate_;
    QLineEdit* due_;
    QLineEdit* certified_;
    QLineEdit* uncertainty_;
    QLineEdit* laboratory_;
};

} // namespace steelyard::ui
