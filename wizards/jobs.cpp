#include "wizards/jobs.h"

#include "core/base/tr.h"
#include "ui/changes/message_dialog.h"
#include "ui/help/wiring_dialog.h"
#include "ui/recordings/recording_dialog.h"
#include "ui/results/cell_history_dialog.h"
#include "ui/results/records_dialog.h"
#include "ui/results/report_view.h"
#include "ui/support/backup_dialog.h"
#include "ui/support/comparison_dialog.h"
#include "ui/support/console_dialog.h"
#include "ui/support/gather_dialog.h"
#include "ui/support/health_dialog.h"
#include "ui/support/history_dialog.h"
#include "ui/support/survey_dialog.h"
#include "ui/traffic/capture_dialog.h"
#include "wizards/cell/calibration_page.h"
#include "wizards/cell/shunt_page.h"
#include "wizards/cell/table_pages.h"
#include "wizards/lab/lab_page.h"
#include "wizards/scale/visit_page.h"
#include "wizards/scale/whole_scale_pages.h"
#include "wizards/support/bus_rate_page.h"
#include "wizards/support/monitor_page.h"
#include "wizards/support/numbering_page.h"
#include "wizards/support/recovery_page.h"
#include "wizards/tuning/checkweigher_page.h"
#include "wizards/tuning/filter_page.h"

namespace steelyard::wizards {

namespace {

template <typename Widget>
QWidget* create(ui::Workspace& workspace, const ui::JobRequest& request, QWidget* parent)
{
    if constexpr (std::is_constructible_v<Widget, ui::Workspace&, const ui::JobRequest&>) {
        return new Widget(workspace, request);
    } else if constexpr (std::is_constructible_v<Widget, ui::Workspace&, const ui::JobRequest&, QWidget*>) {
        return new Widget(workspace, request, parent);
    } else if constexpr (std::is_constructible_v<Widget, ui::Workspace&, ui::DeviceItem&>) {
        return new Widget(workspace, *workspace.selected());
    } else if constexpr (std::is_constructible_v<Widget, ui::Workspace&, ui::DeviceItem&, QWidget*>) {
        return new Widget(workspace, *workspace.selected(), parent);
    } else {
        return new Widget(workspace, parent);
    }
}

bool any(const Family& /*family*/)
{
    return true;
}

} // namespace

std::vector<ui::JobEntry> allJobs(const std::map<QString, Trial>& trials)
{
    using enum ui::JobEntry::Shown;
    const QString cell = Tr::tr("&Cell");
    const QString scale = Tr::tr("&Scale");
    const QString signal = Tr::tr("Si&gnal");
    const QString lab = Tr::tr("&Lab");
    const QString support = Tr::tr("S&upport");
    std::vector<ui::JobEntry> jobs{
        {"calibrate", Tr::tr("&Calibrate…"), Tr::tr("Set a device's zero and span, and check the result."), "weight",
         cell, [](const Family& family) { return !family.info().stages.empty(); }, create<CalibrationPage>,
         OnStartPage},
        {"linearise", Tr::tr("&Linearise…"), Tr::tr("Measure a cell's bow, and take it out with a table."), "curve",
         cell, any, create<LinearityPage>},
        {"compensate", Tr::tr("Compensate &temperature…"), Tr::tr("Take out the drift of zero and span."),
         "thermometer", cell, any, create<TemperaturePage>},
        {"shunt", Tr::tr("&Shunt check…"), Tr::tr("Check bridge and electronics without weights."), "check", cell,
         [](const Family& family) { return family.info().shunt.has_value(); }, create<ShuntPage>},
        {"compare", Tr::tr("Com&pare devices…"), Tr::tr("See and edit the parameters of several devices side by side."),
         "document", cell, any, create<ui::ComparisonDialog>},
        {"messages", Tr::tr("Stream &messages…"), Tr::tr("Lay out the CAN frames that the device sends unasked."),
         "message", cell, [](const Family& family) { return family.composer() != nullptr; }, create<ui::MessageDialog>},

        {"commission",
         Tr::tr("&Commission a scale…"),
         Tr::tr("Test and adjust a whole scale, replace a cell, and print the certificate."),
         "scale",
         scale,
         {},
         create<VisitPage>,
         OnStartPage},
        {"calibrateScale",
         Tr::tr("C&alibrate a scale…"),
         Tr::tr("A silo, tank or bridge as a whole, with few weights or none."),
         "weight",
         scale,
         {},
         create<ScaleCalibrationPage>,
         OnStartPage},
        {"trimScale",
         Tr::tr("&Trim a corner…"),
         Tr::tr("Change the span of one cell of a scale by hand."),
         "scale",
         scale,
         {},
         create<CornerTrimPage>},
        {"renumberScale",
         Tr::tr("Re&number a scale…"),
         Tr::tr("Make the cells' addresses follow the deck."),
         "bus",
         scale,
         {},
         create<RenumberScalePage>},
        {"records",
         Tr::tr("&Records…"),
         Tr::tr("Search, print, export and import what has been done."),
         "document",
         scale,
         {},
         create<ui::RecordsDialog>},
        {"characterise",
         Tr::tr("&Characterise cells…"),
         Tr::tr("Take a batch through a climatic chamber, unattended."),
         "thermometer",
         lab,
         {},
         create<LabPage>,
         OnStartPage},
        {"judgeTable",
         Tr::tr("&Judge a table…"),
         Tr::tr("Judge readings that were taken elsewhere, by OIML R 60."),
         "curve",
         lab,
         {},
         create<ui::CellTableDialog>},
        {"compareRuns",
         Tr::tr("Co&mpare a cell's runs…"),
         Tr::tr("See how a cell's figures have moved from run to run."),
         "curve",
         lab,
         {},
         create<ui::CellHistoryDialog>},
        {"recording",
         Tr::tr("&Open a recording…"),
         Tr::tr("Chart a recording, or a table of samples."),
         "record",
         signal,
         {},
         create<ui::RecordingDialog>},
        {"filter",
         Tr::tr("Design a &filter…"),
         Tr::tr("Find the fastest filter that calms the real signal."),
         "filter",
         signal,
         {},
         create<FilterPage>},
        {"checkweigher",
         Tr::tr("Tune a check&weigher…"),
         Tr::tr("Set trigger and measuring time from recorded passes."),
         "pulse",
         signal,
         {},
         create<CheckweigherPage>},
        {"recover",
         Tr::tr("&Recover a lost device…"),
         Tr::tr("For one that no search finds. The gentlest step comes first."),
         "lifebuoy",
         support,
         {},
         create<RecoveryPage>,
         OnStartPage},
        {"monitor",
         Tr::tr("Mon&itor a bus…"),
         Tr::tr("Listen while a PLC or indicator drives it, and send nothing."),
         "bus",
         support,
         {},
         create<MonitorPage>,
         AsIcon},
        {"wiring",
         Tr::tr("&Wiring…"),
         Tr::tr("See how each family is wired, and what to check when nothing answers."),
         "connect",
         support,
         {},
         create<ui::WiringDialog>},
        {"health",
         Tr::tr("H&ealth…"),
         Tr::tr("A report in plain words, and a bundle to send to support."),
         "pulse",
         support,
         {},
         create<ui::HealthDialog>,
         AsIcon},
        {"capture",
         Tr::tr("&Open a capture…"),
         Tr::tr("Decode a trace, a bundle, a CAN log or serial bytes."),
         "message",
         support,
         {},
         create<ui::CaptureDialog>},
        {"survey",
         Tr::tr("&Survey…"),
         Tr::tr("Check what Steelyard assumes about a device, by reading only, and save a report for its developers."),
         "search",
         support,
         {},
         create<ui::SurveyDialog>},
        {.name = "gather",
         .title = Tr::tr("Bundle a bus or sc&ale…"),
         .description = Tr::tr("Gather health, settings, history and traffic for support, also from a busy bus."),
         .icon = "archive",
         .menu = support,
         .create = create<ui::GatherDialog>},
        {"backups",
         Tr::tr("&Backups…"),
         Tr::tr("Save, compare, restore and clone settings."),
         "archive",
         support,
         {},
         create<ui::BackupDialog>,
         AsIcon},
        {"history",
         Tr::tr("&History…"),
         Tr::tr("See who changed what, and take it back."),
         "undo",
         support,
         {},
         create<ui::HistoryDialog>,
         AsIcon},
        {"number",
         Tr::tr("&Number new cells…"),
         Tr::tr("Give a bus of new cells their addresses."),
         "bus",
         support,
         {},
         create<NumberingPage>},
        {"busRate",
         Tr::tr("&Move a bus to another rate…"),
         Tr::tr("Change the rate of every device on a port."),
         "bus",
         support,
         {},
         create<BusRatePage>},
        {"console", Tr::tr("&Console…"), Tr::tr("Send a raw command."), "console", support,
         [](const Family& family) { return !family.info().consoleHint.isEmpty(); }, create<ui::ConsoleDialog>},
    };
    for (const char* name :
         {"calibrate", "linearise", "compensate", "judgeTable", "recording", "filter", "checkweigher"}) {
        std::ranges::find(jobs, name, &ui::JobEntry::name)->readsTables = true;
    }
    for (ui::JobEntry& job : jobs) {
        if (job.suits || QStringList{"filter", "checkweigher", "health", "survey", "backups"}.contains(job.name)) {
            job.subject = ui::JobEntry::Subject::Device;
        } else if (QStringList{"recover", "number", "busRate", "wiring", "monitor", "gather"}.contains(job.name)) {
            job.subject = ui::JobEntry::Subject::Port;
        } else if (job.menu == scale) {
            job.subject = ui::JobEntry::Subject::Scale;
        }
    }
    for (const auto& [name, trial] : trials) {
        std::ranges::find(jobs, name, &ui::JobEntry::name)->trial = trial;
    }
    return jobs;
}

} // namespace steelyard::wizards
