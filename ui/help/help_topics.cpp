#include "ui/help/help_topics.h"

#include "ui/help/wiring_view.h"

#include <QWidget>

#include <optional>

namespace steelyard::ui {

namespace {

std::optional<QString> ownTopicOf(const QWidget& widget)
{
    // A window that shows a family's wiring is about that family.
    if (const auto* wiring = widget.findChild<WiringView*>({}, Qt::FindDirectChildrenOnly);
        wiring != nullptr && !wiring->manualPlace().isEmpty()) {
        return wiring->manualPlace();
    }
    for (const QString& name : {widget.objectName(), QString(widget.metaObject()->className()).section("::", -1)}) {
        if (const auto topic = helpTopics().find(name); topic != helpTopics().end()) {
            return topic->second;
        }
    }
    return {};
}

} // namespace

const std::map<QString, QString>& helpTopics()
{
    static const std::map<QString, QString> topics{
        {"calibratePage", "calibration.md"},
        {"shuntPage", "calibration.md"},
        {"linearisePage", "compensation.md#linearisation"},
        {"compensatePage", "compensation.md#temperature-compensation"},
        {"comparePage", "window.md#several-devices"},
        {"messagesPage", "recording.md#stream-messages"},
        {"commissionPage", "scales.md"},
        {"calibrateScalePage", "scale-calibration.md"},
        {"trimScalePage", "scale-calibration.md#trimming-a-corner"},
        {"renumberScalePage", "scale-calibration.md#renumbering"},
        {"recordsPage", "certificates.md#records"},
        {"characterisePage", "lab.md"},
        {"judgeTablePage", "lab-reports.md#judging-a-table"},
        {"compareRunsPage", "lab-reports.md#comparing-runs"},
        {"recordingPage", "recording.md"},
        {"filterPage", "tuning.md"},
        {"checkweigherPage", "tuning.md"},
        {"recoverPage", "recovery.md"},
        {"numberPage", "recovery.md#numbering-new-cells"},
        {"busRatePage", "recovery.md#moving-a-bus-to-another-rate"},
        {"monitorPage", "monitor.md"},
        {"wiringPage", "ports.md"},
        {"healthPage", "backups.md#health"},
        {"capturePage", "traffic.md#the-traffic-view"},
        {"surveyPage", "survey.md"},
        {"gatherPage", "backups.md#support-bundles"},
        {"backupsPage", "backups.md#backups"},
        {"historyPage", "backups.md#history-undo-and-resume"},
        {"consolePage", "backups.md#console"},

        {"HistoryDialog", "backups.md#history-undo-and-resume"},
        {"CellHistoryDialog", "lab-reports.md#comparing-runs"},
        {"CertificatePanel", "certificates.md"},
        {"CompanyDialog", "certificates.md#numbers"},
        {"ScanDialog", "ports.md#scanning"},
        {"InstrumentDialog", "instruments.md"},
        {"ImportDialog", "tables.md"},
        {"ExportDialog", "recording.md#export"},
        {"ReportDialog", "verdicts.md"},
        {"ScaleView", "live-scale.md"},
        {"ParameterPane", "window.md#parameters"},
        {"chartDock", "recording.md#the-chart"},
        {"trafficDock", "traffic.md#the-traffic-view"},
        {"rigDock", "simulator.md"},
    };
    return topics;
}

QString helpPlaceFor(const QWidget& widget)
{
    for (const QWidget* part = &widget; part != nullptr; part = part->parentWidget()) {
        if (const std::optional<QString> place = ownTopicOf(*part)) {
            return *place;
        }
    }
    for (const QWidget* part : widget.window()->findChildren<QWidget*>()) {
        if (part->isVisible() && part->objectName().endsWith("Page") && helpTopics().contains(part->objectName())) {
            return helpTopics().at(part->objectName());
        }
    }
    return "window.md";
}

} // namespace steelyard::ui
