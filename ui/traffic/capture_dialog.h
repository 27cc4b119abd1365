#pragma once

#include "core/traffic/traffic_decoder.h"
#include "core/traffic/traffic_filter.h"
#include "ui/support/work_dialog.h"

class QTabWidget;
class QTreeWidget;

namespace steelyard::ui {

class ProtocolBox;
class RateBox;
class TrafficView;
class TrafficWork;

// Shows a file of traffic: what is wrong in it, its devices and its messages.
class CaptureDialog final : public WorkDialog {
    Q_OBJECT

public:
    CaptureDialog(Workspace& workspace, QWidget* parent);

protected:
    // Esc stops the reading of a file before it closes the dialog.
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Opened;

    void buildChoices();
    void chooseFile();
    void load(const QString& path, const DecoderOptions& options);
    void present(const Opened& opened);
    // The boxes must say how the list was decoded, so this puts them back after a reading that has failed.
    void showOptions();

    ProtocolBox* protocol_;
    RateBox* rate_;
    QTabWidget* summary_;
    QTreeWidget* findings_;
    QTreeWidget* devices_;
    TrafficView* view_;
    TrafficWork* reading_;
    QString path_; // the last that was asked for, which may be readable once its protocol is named
    QString shown_;
    DecoderOptions options_;
    std::vector<TrafficAddress> addresses_; // by the rows of devices_
};

} // namespace steelyard::ui
