#include "app/wiring/all_ports.h"
#include "app/wiring/environment.h"
#include "app/wiring/trials.h"
#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/store/store_copies.h"
#include "protocols/registry/families.h"
#include "ui/window/main_window.h"
#include "ui/window/store_dialog.h"
#include "wizards/jobs.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

int main(int argc, char** argv)
{
    using namespace steelyard;
    prepareProcess();
    QApplication application(argc, argv);
    app::introduceApplication();
    QApplication::setDesktopFileName("org.steelyard.Steelyard");
    QCommandLineParser parser;
    const QCommandLineOption simulate("simulate", Tr::tr("Start with a simulated rig, such as bench."), "RIG");
    parser.addOption(simulate);
    parser.addPositionalArgument("FILE", Tr::tr("A workspace, a recording or a table of samples."), "[FILE]");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.process(application);

    const std::optional<Store> store = ui::openStoreOrAsk(app::dataFolder());
    if (!store) {
        return 3;
    }
    Clock clock;
    TrafficLog traffic;
    app::AllPorts ports(clock);
    QPointer<ui::MainWindow> logReader;
    const app::Logging logging("steelyard", [&logReader](QtMsgType /*type*/, const QString& message) {
        const auto append = [&logReader, message] {
            if (logReader) {
                logReader->appendLog(message);
            }
        };
        QMetaObject::invokeMethod(QCoreApplication::instance(), append, Qt::QueuedConnection);
    });
    ui::Workspace workspace({clock, allFamilies(), ports, traffic, *store, app::instrumentProfiles()});
    ui::MainWindow window(workspace, wizards::allJobs(app::allTrials()));
    logReader = &window;
    if (parser.isSet(simulate)) {
        workspace.startRig(parser.value(simulate));
    }
    window.show();
    for (const QString& path : parser.positionalArguments()) {
        window.openFile(path);
    }
    const StoreCopies copies(store->folder());
    QTimer copying;
    QObject::connect(&copying, &QTimer::timeout, &window, [&] {
        workspace.tasks().run(
            &window, [copies](const std::stop_token&) { return copies.refresh(); },
            [&workspace](const Result<void>& copied) {
                if (!copied) {
                    Q_EMIT workspace.trouble(copied.error().message);
                }
            });
    });
    copying.start(1min);
    const int status = QApplication::exec();
    copies.refresh().or_else([](const Error& error) { qWarning().noquote() << error.message; });
    return status;
}
