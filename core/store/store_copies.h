#pragma once

#include "core/store/store.h"

#include <QDateTime>

namespace steelyard {

struct StoreCopy {
    int number = 0; // a later copy has a higher one
    QString path;
    QDateTime time; // of the last change that it holds

    // Says what the copy lacks.
    [[nodiscard]] QString describe() const;
    // Checks it again, since what damaged the store may have damaged the copy.
    [[nodiscard]] bool isSound() const;
};

// The automatic copies of the store in one data folder. Only a copy that has passed a full check is kept.
class StoreCopies {
public:
    static constexpr std::size_t mostKept = 4;

    explicit StoreCopies(QString folder) : folder_(std::move(folder)) {}

    // The latest first.
    [[nodiscard]] std::vector<StoreCopy> all() const;
    [[nodiscard]] std::optional<StoreCopy> latestSound() const;

    Result<void> take() const;
    // Takes one if the store has changed. Between two copies it waits a minute for each whole megabyte of the store.
    Result<void> refresh() const;

    // Both move the present store to a new folder under `set-aside`, and give that folder.
    Result<QString> restore(const StoreCopy& copy) const;
    Result<QString> startAfresh() const;

private:
    [[nodiscard]] QString copiesFolder() const { return folder_ + "/copies"; }
    [[nodiscard]] bool isDue() const;
    Result<void> takeLocked() const;
    Result<QString> setAside(const QStringList& paths) const;

    QString folder_;
};

} // namespace steelyard
