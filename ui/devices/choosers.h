#pragma once

#include "ui/model/workspace.h"

#include <QComboBox>

class QCheckBox;
class QFormLayout;
class QSpinBox;

namespace steelyard::ui {

// The ports that are plugged in, or any that is typed.
class PortBox final : public QComboBox {
    Q_OBJECT

public:
    enum class Start { WithFirst, Empty };
    PortBox(Workspace& workspace, const QString& name, Start start = Start::WithFirst);

    [[nodiscard]] QString port() const { return currentText().trimmed(); }
};

class FamilyBox final : public QComboBox {
    Q_OBJECT

public:
    explicit FamilyBox(const Families& families);

    [[nodiscard]] const Family& family() const { return *families_.at(currentIndex()); }

private:
    const Families& families_;
};

// Rows for an address and a rate that a family allows.
class LinkRows final : public QObject {
    Q_OBJECT

public:
    explicit LinkRows(QFormLayout* form);

    void present(const Family& family, const LinkSettings& link);
    [[nodiscard]] LinkSettings link() const;

private:
    void limitAddress();

    const FamilyInfo* family_ = nullptr;
    QSpinBox* address_;
    QCheckBox* extended_;
    QComboBox* rate_;
};

} // namespace steelyard::ui
