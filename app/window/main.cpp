#include "app/wiring/all_ports.h"
#include "app/wiring/environment.h"
#include "app/wiring/trials.h"
#include "core/base/tr.h"
#include "protocols/registry/families.h"
#include "ui/window/main_window.h"
#include "wizards/jobs.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

int main(int argc, char** argv)
{
    using namespace steelyard;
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

    const Result<Store> store = Store::open(app::dataFolder());
    if (!store) {
        QMessageBox refusal(QMessageBox::Critical, "Steelyard", store.error().message);
        refusal.setTextFormat(Qt::PlainText);
        refusal.exec();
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
    ui::Workspace workspace({clock, allFamilies(), ports, traffic, *store});
    ui::MainWindow window(workspace, wizards::allJobs(app::allTrials()));
    logReader = &window;
    if (parser.isSet(simulate)) {
        workspace.startRig(parser.value(simulate));
    }
    window.show();
    for (const QString& path : parser.positionalArguments()) {
        window.openFile(path);
    }
    return QApplication::exec();
}
