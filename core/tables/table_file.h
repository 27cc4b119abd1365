#pragma once

#include "core/tables/grid.h"
#include "core/tables/row_reader.h"

namespace steelyard {

constexpr qint64 mostTableBytes = 4'000'000;
constexpr std::size_t mostTableRows = 50'000;
constexpr qint64 mostLogBytes = 2'000'000'000;
constexpr qint64 mostTurnedLogBytes = 50'000'000; // one in rows, or with the newest first, is held in memory

// A file or a pasted text as a grid, with the layout that is proposed for it. readTable() or readLog() applies that.
struct TableFile {
    Grid grid; // with rows and columns changed over, where the series are rows
    TableLayout layout;
    ReadReport report; // so far

    // Fails only where there is nothing to show. What the user can settle is among the layout's doubts.
    static Result<TableFile> open(const QString& path, TableKind kind, const ReadOptions& options = {});
    static Result<TableFile> ofText(const QString& text, TableKind kind, const ReadOptions& options = {});

    // The first doubt, if there is one.
    [[nodiscard]] Result<void> checkSettled() const;
};

} // namespace steelyard
