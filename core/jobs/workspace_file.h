#pragma once

#include "core/device/family.h"

namespace steelyard {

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
    QByteArray layout;

    static Result<WorkspaceFile> load(const QString& path);
    [[nodiscard]] Result<void> save(const QString& path) const;
};

} // namespace steelyard
