#pragma once

#include "core/base/result.h"

#include <QJsonObject>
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
    Result<int> formatVersion();

    // The failure to give for damage to this file, which is remembered.
    tl::unexpected<Error> damage(const QString& cause);
    [[nodiscard]] bool metDamage() const { return metDamage_; }

private:
    QString path_;
    QString connection_;
    bool metDamage_ = false;
};

// The SQLite file that holds the journal and the records. Any thread, and several programs, may use it at once.
class Store {
public:
    static constexpr int formatVersion = 5;

    // Creates or migrates it. One that is damaged, lost, or from a newer version is refused and left untouched.
    static Result<Store> open(const QString& folder);
    static QString pathIn(const QString& folder) { return folder + "/steelyard.db"; }

    [[nodiscard]] const QString& folder() const { return folder_; }
    [[nodiscard]] Result<Sql::Rows> query(const QString& statement, const QVariantList& values = {}) const;
    // Either all of the work reaches the disk, or none of it does.
    Result<void> transact(const std::function<Result<void>(Sql&)>& work) const;
    // A column that holds JSON. One that does not parse means that the store is damaged.
    [[nodiscard]] Result<QJsonObject> objectIn(const QVariant& column) const;
    // After what must not be lost with the store, such as a seal mark. A failure is only logged, since the store has
    // it.
    void copyNow() const;

private:
    explicit Store(QString folder) : folder_(std::move(folder)) {}
    [[nodiscard]] QString path() const { return pathIn(folder_); }

    QString folder_;
};

} // namespace steelyard
