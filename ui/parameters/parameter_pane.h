#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;

namespace steelyard::ui {

class ParameterTree;

// The tree, with its search, its help and the buttons that apply or drop its edits.
class ParameterPane final : public QWidget {
    Q_OBJECT

public:
    ParameterPane(Workspace& workspace, QWidget* parent = nullptr);
    void focusSearch();

private:
    void showDevice(DeviceItem* device);
    void showHelp();
    void showPending();
    void applyPending();
    void runAction(const ParameterSpec& action);

    Workspace& workspace_;
    ParameterTree* tree_;
    QLineEdit* search_;
    QProgressBar* progress_;
    QLabel* help_;
    QPushButton* discard_;
    QPushButton* apply_;
};

} // namespace steelyard::ui
