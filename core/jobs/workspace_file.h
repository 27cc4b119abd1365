#pragma once

#include "core/device/family.h"

namespace steelyard {

// How the live chart shows its channels, which are named by their keys.
struct ChartChoices {
    bool lanes = false;
    QString chosen;
    QStringList hidden;      // in the legend
    QStringList switchedOff; // not even listed
};

// What the window has open.
struct WorkspaceFile {
    struct Member {
        QString port;
        QString protocol;
        LinkSettings link;
        std::optional<QString> serial;
        QStringList channels; // those pinned to the chart, by key
        bool chosen = false;
    };

    QString rig;
    std::vector<Member> devices;
    QStringList scales; // by id
    QString pace;
    int chartSeconds = 30;
    ChartChoices chart;
    QByteArray layout;

    static Result<WorkspaceFile> load(const QString& path);
    [[nodiscard]] Result<void> save(const QString& path) const;
};

} // namespace steelyard
