#pragma once

#include <QObject>

class QAction;
class QDockWidget;
class QMainWindow;
class QWidget;

namespace steelyard::ui {

// The docks around the page: the tree, the rig, and below the page one of chart, traffic and log at a time.
class Panels final : public QObject {
    Q_OBJECT

public:
    struct Contents {
        QWidget* tree = nullptr;
        QWidget* chart = nullptr;
        QWidget* traffic = nullptr;
        QWidget* log = nullptr;
    };

    Panels(QMainWindow& window, const Contents& contents);

    [[nodiscard]] QDockWidget* tree() const { return tree_; }
    [[nodiscard]] QDockWidget* rig() const { return rig_; }
    [[nodiscard]] const QList<QDockWidget*>& lower() const { return lower_; }
    // Each opens one of the lower panels, or closes it again.
    [[nodiscard]] const QList<QAction*>& switches() const { return switches_; }

    // A layout of window.ini.
    void restore(const QByteArray& layout, int version);
    void showRig(QWidget* pane, const QString& name);
    // Gives a page the whole of a small screen. The lower panel closes until the room is given back, though the user
    // may open it again, and the side panels shrink.
    void giveRoomToPage(bool wanted);

private:
    QDockWidget* addDock(const QString& name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void addLower(const QString& name, const QString& title, const QKeySequence& keys, QWidget* content);
    [[nodiscard]] bool isBelowPage(QDockWidget* dock) const;
    [[nodiscard]] QDockWidget* openBelowPage() const;
    void showOnly(QDockWidget* shown);
    void narrowSides();

    QMainWindow& window_;
    QDockWidget* tree_;
    QDockWidget* rig_;
    QList<QDockWidget*> lower_;
    QList<QAction*> switches_;
    QDockWidget* setAside_ = nullptr;
    bool roomGiven_ = false;
};

} // namespace steelyard::ui
