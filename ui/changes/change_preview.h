#pragma once

#include "core/changes/group_plan.h"
#include "core/device/weight_format.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QScrollArea;
class QTreeWidget;

namespace steelyard::ui {

// Before and after, the consequences, and a box to tick for each thing that needs consent.
class ChangePreview final : public QWidget {
    Q_OBJECT

public:
    explicit ChangePreview(QWidget* parent = nullptr);

    // Weights are shown with their unit if `format` is given.
    void present(const ParameterTable& table, const std::vector<Change>& changes, const Consequences& consequences,
                 const std::optional<WeightFormat>& format = {});
    void present(const GroupPreview& group);
    [[nodiscard]] Consent consent() const;
    void setConsent(const Consent& given);
    [[nodiscard]] bool consented() const { return consequences_.check(consent()).has_value(); }

Q_SIGNALS:
    void consentChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitNotes();

    Consequences consequences_;
    QTreeWidget* changes_;
    QLabel* notes_;
    QScrollArea* notesArea_;
    QCheckBox* agree_;
    QCheckBox* breakSeal_;
};

} // namespace steelyard::ui
