#pragma once

#include "core/jobs/scale/visit.h"

#include <QWidget>

#include <QCoreApplication>
#include <functional>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QPlainTextEdit;

namespace steelyard::ui {

// The rows of a form that hold a nameplate.
class NameplateFields {
    Q_DECLARE_TR_FUNCTIONS(NameplateFields)
public:
    explicit NameplateFields(QFormLayout* form);
    void present(const Nameplate& plate, const Scale& scale) const;
    [[nodiscard]] Result<Nameplate> typed() const;

private:
    QLineEdit* make_;
    QLineEdit* serial_;
    QLineEdit* approval_;
    QLineEdit* minimum_;
    QLineEdit* indicator_;
    QLineEdit* indicatorSerial_;
};

// What can be typed for a certificate. It stores nothing itself.
class CertificateForm final : public QWidget {
    Q_OBJECT
public:
    using Change = std::function<Result<void>(Visit&)>;

    explicit CertificateForm(QWidget* parent = nullptr);
    // An issued visit is shown, and cannot be edited.
    void present(const Visit& visit);
    // It holds copies, so that a worker can apply it.
    [[nodiscard]] Result<Change> typed() const;

Q_SIGNALS:
    void edited();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QFormLayout* left_;
    QFormLayout* right_;
    NameplateFields nameplate_;
    QComboBox* language_;
    QLineEdit* technician_;
    QLineEdit* temperature_;
    QLineEdit* sealsBefore_;
    QLineEdit* sealsAfter_;
    QLineEdit* nextDue_;
    QPlainTextEdit* remarks_;
    QWidget* amendment_;
    QLineEdit* reason_;
    QLineEdit* load_;
    QLineEdit* shown_;
    QCheckBox* presentNames_;
};

} // namespace steelyard::ui
