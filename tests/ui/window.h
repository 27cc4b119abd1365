#pragma once

#include "app/wiring/all_ports.h"
#include "protocols/instruments/profile_library.h"
#include "tests/support/expect.h"
#include "ui/jobs/job_page.h"
#include "ui/window/main_window.h"
#include "ui/window/notice_bar.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTreeWidget>

namespace steelyard {

// The real window on the simulated bench, in real time or a multiple of it.
class WindowTest : public testing::Test {
protected:
    explicit WindowTest(int speed = 1);

    // Lets the window run until it holds; otherwise ends the test, naming what was awaited.
    void await(const char* what, const std::function<bool()>& condition);

    // The visible widget of that name or type.
    template <typename Widget>
    Widget* shown(const QString& name = {})
    {
        Widget* found = nullptr;
        await(name.isEmpty() ? Widget::staticMetaObject.className() : qPrintable(name), [&] {
            const QList<Widget*> all = window.findChildren<Widget*>(name);
            const auto visible = std::ranges::find_if(all, &QWidget::isVisible);
            found = visible != all.end() ? *visible : nullptr;
            return found != nullptr;
        });
        return found;
    }

    ui::NoticeBar* notices() { return window.findChild<ui::NoticeBar*>(); }

    void click(QAbstractButton* button);
    void click(const QString& name);
    void type(const QString& name, const QString& text);
    void choose(const QString& name, const QVariant& data);
    void trigger(const QString& action);
    void pressOk();
    void connectTo(const QString& protocol, const QString& port = {});
    void awaitWeight(double expected, double tolerance);
    // Until the chosen device has given, or failed to give, that many more.
    void awaitReadings(int count);
    void loadRig(double kg);
    sim::Truth truth(const QString& protocol);

    // Answers the file dialog that is about to open.
    void chooseFile(const QString& path);

    ui::JobPage* job() { return shown<ui::JobPage>(); }
    // Checks that nothing of the step is cut off, presses its own button, and waits until its work has ended.
    void act();
    // The same, and ends the test unless the job has moved on.
    void actAndMoveOn();
    // Lets the rig take the load of each of the next steps, and captures it.
    void capturePoints(int count);
    void closeJob();

    QTemporaryDir folder;
    Store store = must(Store::open(folder.path()));
    Clock clock;
    TrafficLog traffic;
    app::AllPorts ports{clock};
    instruments::ProfileLibrary profiles{folder.filePath("profiles")};
    ui::Workspace workspace;
    ui::MainWindow window;
};

} // namespace steelyard
