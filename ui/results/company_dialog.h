#pragma once

#include "core/jobs/scale/certificate_numbers.h"
#include "ui/support/work_dialog.h"

class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;

namespace steelyard::ui {

// What heads the user's certificates, and how they are numbered.
class CompanyDialog final : public WorkDialog {
    Q_OBJECT
public:
    CompanyDialog(Workspace& workspace, QWidget* parent);

private:
    void addNumbering(QFormLayout* form);
    void save();
    void showLogo(const QByteArray& image);

    QByteArray logo_;
    QLineEdit* name_;
    QPlainTextEdit* address_;
    QLabel* picture_;
    QLineEdit* pattern_;
    QLineEdit* nextCount_;
    QLabel* example_;
    QSpinBox* months_;
    CertificateSettings settings_;
};

} // namespace steelyard::ui
