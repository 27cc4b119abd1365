#pragma once

#include "core/base/result.h"

#include <QVariant>

#include <functional>
#include <vector>

namespace steelyard {

// One connection to the store, for one thread.
class Sql {
public:
    using Rows = std::vector<QVariantList>;

    explicit Sql(const QString& path);
    Sql(const Sql&) = delete;
    Sql& operator=(const Sql&) = delete;
    ~Sql();

    // Values are always bound, never pasted into the statement.
    Result<Rows> run(const QString& statement, const QVariantList& values = {});
    // The new row's key.
    Result<qint64> insert(const QString& statement, const QVariantList& values);

private:
    QString path_;
    QString connection_;
};

// The SQLite file that holds the journal and the records. Any thread, and several programs, may use it at once.
class Store {
public:
    static constexpr int formatVersion = 4;

    // Creates or migrates it. A file from a newer version is refused and left untouched.
    static Result<Store> open(const QString& folder);

    [[nodiscard]] const QString& folder() const { return folder_; }
    [[nodiscard]] Result<Sql::Rows> query(const QString& statement, const QVariantList& values = {}) const;
    // All of it reaches the disk, or none.
    Result<void> transact(const std::function<Result<void>(Sql&)>& work) const;

private:
    explicit Store(QString folder) : folder_(std::move(folder)) {}
    [[nodiscard]] QString path() const { return folder_ + "/steelyard.db"; }

    QString folder_;
};

} // namespace steelyard
