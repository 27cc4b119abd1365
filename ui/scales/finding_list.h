#pragma once

#include "core/jobs/scale/scale_finding.h"

#include <QScrollArea>

class QLabel;
class QVBoxLayout;

namespace steelyard::ui {

// What is likely wrong with a scale. Its height does not depend on what it says, so that it moves no control.
class FindingList final : public QScrollArea {
    Q_OBJECT
public:
    explicit FindingList(QWidget* parent = nullptr);
    // `coverage` says what has not been looked for.
    void present(const std::vector<ScaleFinding>& findings, const QString& coverage);

Q_SIGNALS:
    void replaceRequested(std::size_t position);

protected:
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeFindingRow(const ScaleFinding& finding);
    void rebuild();

    std::vector<ScaleFinding> findings_;
    QVBoxLayout* layout_;
    QList<QWidget*> rows_;
    QLabel* coverage_;
};

} // namespace steelyard::ui
