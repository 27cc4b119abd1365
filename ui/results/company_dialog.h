#pragma once

#include "core/jobs/scale/visit.h"
#include "ui/support/work_dialog.h"

class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace steelyard::ui {

// What heads the user's certificates.
class CompanyDialog final : public WorkDialog {
    Q_OBJECT
public:
    CompanyDialog(Workspace& workspace, QWidget* parent);

private:
    void showLogo(const QByteArray& image);

    QByteArray logo_;
    QLineEdit* name_;
    QPlainTextEdit* address_;
    QLabel* picture_;
};

} // namespace steelyard::ui
