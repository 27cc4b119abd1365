#pragma once

#include "ui/model/device_item.h"

#include <QTreeWidget>

namespace steelyard::ui {

class ParameterTree final : public QTreeWidget {
    Q_OBJECT

public:
    enum Column { Name, Key, Reading, Unit, Default };

    explicit ParameterTree(QWidget* parent = nullptr);

    void showDevice(DeviceItem* device);
    // `onlyChanged` keeps the rows that differ from the factory's, or wait for Apply.
    void filter(const QString& words, bool onlyChanged);

    [[nodiscard]] DeviceItem* device() const { return device_; }
    // Gives the parameter of a row or of one of its flags, and null for a group.
    [[nodiscard]] const ParameterSpec* specAt(const QModelIndex& index) const;
    [[nodiscard]] QTreeWidgetItem* rowOf(const QString& key) const { return rows_.value(key); }
    // The pending edit, or else what was read.
    [[nodiscard]] std::optional<Value> shownValue(const QString& key) const;

Q_SIGNALS:
    void actionRequested(const ParameterSpec& action);
    void clearRequested(const ParameterSpec& latched);
    void refused(const QString& message);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addRow(QTreeWidgetItem* group, const ParameterSpec& spec);
    void showUnits();
    void updateRow(const QString& key);
    void activate(const QModelIndex& index);
    void toggleFlag(QTreeWidgetItem* item);
    void applyFilter();
    void refreshVisible();

    QPointer<DeviceItem> device_;
    QHash<QString, QTreeWidgetItem*> rows_;
    QString words_;
    bool onlyChanged_ = false;
    QTimer liveTimer_;
};

} // namespace steelyard::ui
