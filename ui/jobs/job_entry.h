#pragma once

#include "core/device/trial.h"
#include "ui/model/workspace.h"

namespace steelyard::ui {

// One thing that the menus and the start page offer.
struct JobEntry {
    // Each is also shown where the one before it is.
    enum class Shown { InMenu, AsIcon, OnStartPage };
    // The rows of the tree whose context menu offers it.
    enum class Subject { None, Device, Port, Scale };

    QString name; // of its action, and the kind of its saved jobs
    QString title;
    QString description;
    QString icon;
    QString menu;
    std::function<bool(const Family&)> suits; // whether the chosen device will do; null if it needs no device
    // A JobPage becomes a page of the window. Anything else must be a dialog.
    std::function<QWidget*(Workspace&, const JobRequest&, QWidget* parent)> create;
    Shown shown = Shown::InMenu;
    std::optional<Trial> trial; // which also puts it on the start page
    bool readsTables = false;   // it takes a dropped table or log
    Subject subject = Subject::None;
};

} // namespace steelyard::ui
