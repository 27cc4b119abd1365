#pragma once

#include "core/reports/report.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace steelyard::ui {

class Workspace;

// Saves one report as PDF, CSV or JSON.
class ReportBar final : public QWidget {
    Q_OBJECT
public:
    explicit ReportBar(Workspace& workspace, QWidget* parent = nullptr);
    // `record` is an id in the store; with none, the bar is disabled. The file is named after the id unless a name is
    // given.
    void offer(const QString& record, bool isCertificate = false, const QString& fileName = {});

Q_SIGNALS:
    void saved(const QString& message);
    void refused(const QString& message);

private:
    void save(const QString& suffix);

    Workspace& workspace_;
    QString record_;
    QString fileName_;
    QComboBox* paper_;
    QCheckBox* budget_;
};

} // namespace steelyard::ui
