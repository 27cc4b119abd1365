#pragma once

#include "core/changes/plan.h"
#include "ui/model/device_item.h"

#include <QAbstractTableModel>
#include <QSet>

namespace steelyard::ui {

// The settings of several devices of one family: a row for each setting, and a column for each device. Edits wait here
// until they are written or dropped.
class ComparisonModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Key, Agreement, FirstDevice };

    ComparisonModel(const QList<DeviceItem*>& devices, QObject* parent);

    [[nodiscard]] const ParameterSpec& specAt(int row) const { return *specs_.at(row); }
    // The edit, or else what was read. It gives nothing outside the devices' columns.
    [[nodiscard]] std::optional<Value> valueAt(const QModelIndex& index) const;
    // Whether the row is edited, or not known to be the same in every device.
    [[nodiscard]] bool standsOut(int row) const;
    // Gives the reason why that row cannot be edited here, if there is one.
    [[nodiscard]] Result<void> checkEditable(int row) const;

    // In a device's column it edits that device, and in any other the whole row.
    void edit(const QModelIndex& index, const Value& value);
    void dropEdits();
    [[nodiscard]] int editCount() const;
    // Only devices that have edits are listed. One that has been disconnected is null.
    [[nodiscard]] std::vector<std::pair<DeviceItem*, std::vector<Assignment>>> edits() const;
    // Drops the edits of a device that has been written.
    void settle(const Session& session);
    void refresh();

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

Q_SIGNALS:
    void editsChanged();

private:
    struct Compared {
        QPointer<DeviceItem> device;
        QString heading;
        std::map<QString, Value> edits;
        QSet<QString> confirmed; // the keys that it has given since the last refresh or silence

        // An older value does not count, so that a silent device is never called the same as the others.
        [[nodiscard]] const Result<Value>* answerTo(const QString& key) const;
        [[nodiscard]] std::optional<Value> valueOf(const QString& key) const;
    };

    [[nodiscard]] std::vector<std::optional<Value>> valuesOf(int row) const;
    [[nodiscard]] bool differs(int row) const;
    [[nodiscard]] bool isOdd(const QModelIndex& index) const;
    [[nodiscard]] QString agreementText(int row) const;
    [[nodiscard]] QString valueText(const QModelIndex& index) const;
    void noteChanged(int firstRow, int lastRow);

    std::vector<const ParameterSpec*> specs_;
    std::vector<Compared> compared_;
};

} // namespace steelyard::ui
