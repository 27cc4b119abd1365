#include "tests/ui/window.h"

#include "app/wiring/trials.h"
#include "protocols/registry/families.h"
#include "wizards/jobs.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>

namespace steelyard {

namespace {

// Names each widget that its parent's layout has given less height than it takes.
QStringList cutOffIn(const QWidget& page)
{
    QStringList names;
    for (const QWidget* widget : page.findChildren<QWidget*>()) {
        const QWidget* const parent = widget->parentWidget();
        if (widget->isVisible() && !widget->isWindow() && parent->layout() != nullptr &&
            widget->geometry().bottom() > parent->height()) {
            names << widget->metaObject()->className() + (' ' + widget->objectName());
        }
    }
    return names;
}

} // namespace

WindowTest::WindowTest(int speed)
    : clock(Clock::Kind::Real, speed), workspace({clock, allFamilies(), ports, traffic, store, profiles}),
      window(workspace, wizards::allJobs(app::allTrials()))
{
    window.show();
    EXPECT_TRUE(QTest::qWaitForWindowExposed(&window));
}

void WindowTest::await(const char* what, const std::function<bool()>& condition)
{
    const std::string awaited = what;
    if (!QTest::qWaitFor(condition, 90'000)) {
        QString said = notices()->text();
        for (const ui::JobPage* page : window.findChildren<ui::JobPage*>()) {
            said += ' ' + page->step().key + ": " + page->message();
        }
        throw std::runtime_error("waited in vain for " + awaited + "; the window says: " + said.toStdString());
    }
}

void WindowTest::click(QAbstractButton* button)
{
    await(qPrintable(button->text()), [button] { return button->isEnabled(); });
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
}

void WindowTest::click(const QString& name)
{
    click(shown<QAbstractButton>(name));
}

void WindowTest::type(const QString& name, const QString& text)
{
    auto* line = shown<QLineEdit>(name);
    await("an editor that is enabled", [line] { return line->isEnabled(); });
    line->selectAll();
    QTest::keyClick(line, Qt::Key_Delete);
    QTest::keyClicks(line, text);
}

void WindowTest::choose(const QString& name, const QVariant& data)
{
    auto* list = shown<QComboBox>(name);
    await("a list that is enabled", [&] { return list->isEnabled() && list->findData(data) >= 0; });
    list->setCurrentIndex(list->findData(data));
}

void WindowTest::trigger(const QString& action)
{
    auto* const found = window.findChild<QAction*>(action);
    if (found == nullptr) {
        throw std::runtime_error("there is no action " + action.toStdString());
    }
    found->trigger();
}

void WindowTest::pressOk()
{
    click(shown<QDialogButtonBox>()->button(QDialogButtonBox::Ok));
}

void WindowTest::connectTo(const QString& protocol, const QString& port)
{
    workspace.startRig("bench");
    trigger("connect");
    shown<QComboBox>("port")->setEditText(port.isEmpty() ? "sim:bench/" + protocol : port);
    choose("family", protocol);
    pressOk();
    if (port.isEmpty()) {
        await("the device and its parameters",
              [this] { return workspace.selected() != nullptr && !workspace.selected()->refreshing(); });
    }
}

void WindowTest::awaitWeight(double expected, double tolerance)
{
    const auto* number = shown<QLabel>("weight");
    await(qPrintable(QString("a weight of %1").arg(expected)), [&] {
        bool isNumber = false;
        return std::abs(number->text().toDouble(&isNumber) - expected) <= tolerance && isNumber;
    });
}

void WindowTest::awaitReadings(int count)
{
    const std::deque<Reading>& history = workspace.selected()->history();
    Instant latest = clock.now();
    await("more readings", [&] {
        for (const Reading& reading : history) {
            if (reading.time > latest) {
                latest = reading.time;
                --count;
            }
        }
        return count <= 0;
    });
}

void WindowTest::loadRig(double kg)
{
    shown<QDoubleSpinBox>("load")->setValue(kg);
}

sim::Truth WindowTest::truth(const QString& protocol)
{
    auto* rig = static_cast<sim::Rig*>(workspace.rig());
    return rig->truth(static_cast<int>(rig->busNames().indexOf(protocol)));
}

void WindowTest::chooseFile(const QString& path)
{
    const QPointer dialog(shown<QFileDialog>());
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(QFileInfo(path).absoluteFilePath());
    static_cast<QDialog*>(dialog)->accept();
    await("the file dialog to close", [&] { return dialog.isNull(); });
}

void WindowTest::act()
{
    const bool whole = QTest::qWaitFor([this] { return cutOffIn(*job()).isEmpty(); });
    EXPECT_TRUE(whole) << qPrintable(job()->step().key + " cuts off " + cutOffIn(*job()).join(", "));
    click("act");
    await("the step's work to end", [this] { return !job()->busy(); });
}

void WindowTest::actAndMoveOn()
{
    await("the page to be at rest", [this] { return !job()->busy(); });
    const QString taken = job()->step().key;
    act();
    if (job()->step().key == taken) {
        throw std::runtime_error("the job stayed at " + taken.toStdString() + ": " + job()->message().toStdString());
    }
}

void WindowTest::capturePoints(int count)
{
    for (int point = 0; point < count; ++point) {
        click("loadRig");
        actAndMoveOn();
    }
}

void WindowTest::closeJob()
{
    const QPointer open(job());
    click("leave");
    await("the job to close", [&] { return open.isNull(); });
}

} // namespace steelyard
