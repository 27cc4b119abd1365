#pragma once

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace steelyard::ui {

class ManualBrowser;

// The manual, with its contents and a search. It has no parent, so that no dialog can block it.
class HelpWindow final : public QWidget {
    Q_OBJECT
public:
    HelpWindow();

    // A path from docs/, which may end in an anchor.
    void showPlace(const QString& place);

private:
    void fillList();
    void markPresentPage();

    QLineEdit* search_;
    QListWidget* list_;
    ManualBrowser* browser_;
};

} // namespace steelyard::ui
