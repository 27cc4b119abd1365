#pragma once

#include <QObject>

#include <memory>

class QMenu;

namespace steelyard::ui {

class HelpWindow;

// Makes F1 open the manual at the page for the present screen, in a window and in all its dialogs.
class Help final : public QObject {
    Q_OBJECT
public:
    // It adds "Manual" to the menu, and belongs to the window.
    Help(QWidget& window, QMenu& menu);
    ~Help() override;

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    void openFor(const QWidget& widget);

    std::unique_ptr<HelpWindow> manual_;
};

} // namespace steelyard::ui
