#pragma once

#include "core/device/instrument.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace steelyard::ui {

class Banner;
class InstrumentChannel;
class InstrumentChooser;
class Workspace;

// Tries an instrument, sets it, and puts it on the live chart. Its channels belong to `parent`, and outlast it.
class InstrumentDialog final : public QDialog {
    Q_OBJECT

public:
    InstrumentDialog(Workspace& workspace, QWidget* parent);
    // Brings the one of that window to the front, or opens one.
    static void showFor(Workspace& workspace, QWidget* window);

private:
    void layOut();
    void showAbilities();
    [[nodiscard]] Result<Instrument> openChosen() const;
    void set();
    void finishSetting(const QString& told, bool done);
    void saveCopy();
    void addToChart();
    void list(InstrumentChannel* channel);
    void removeFromChart();

    Workspace& workspace_;
    InstrumentChooser* chooser_;
    QLineEdit* setPoint_;
    QLabel* limits_;
    QPushButton* set_;
    QTreeWidget* charted_;
    QPushButton* remove_;
    Banner* banner_;
    bool setting_ = false;
};

} // namespace steelyard::ui
