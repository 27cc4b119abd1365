#pragma once

#include "ui/parameters/comparison_model.h"

#include <QTableView>

namespace steelyard::ui {

class ComparisonFilter;

// Shows a ComparisonModel. Enter edits a device's value, or in the first columns the value of all.
class ComparisonTable final : public QTableView {
    Q_OBJECT

public:
    explicit ComparisonTable(const QList<DeviceItem*>& devices);

    [[nodiscard]] ComparisonModel& contents() const { return *contents_; }
    // Gives the index in contents() of one in this view.
    [[nodiscard]] QModelIndex inContents(const QModelIndex& index) const;
    void filter(const QString& words, bool onlyDifferences);

    // These act on the current row.
    void editAll();
    void copyToAll();
    // Edits the contents at that index of theirs.
    void enter(const QModelIndex& index, const Value& value);

Q_SIGNALS:
    void refused(const QString& message);
    // An edit has been accepted, with a warning or with none.
    void accepted(const QString& warning);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool mayEdit(const QModelIndex& index);
    void editAt(const QModelIndex& index);

    ComparisonModel* contents_;
    ComparisonFilter* filter_;
};

} // namespace steelyard::ui
