#pragma once

#include "app/cli/context.h"
#include "core/tables/test_data.h"

namespace steelyard::cli {

// How to read a table or a log, where the file does not say.
class LayoutOptions {
public:
    void declare(Options& options, TableKind kind);
    [[nodiscard]] Result<ReadOptions> parse() const;
    [[nodiscard]] bool anyGiven() const;

private:
    QString sheet_;
    QString encoding_;
    QString separator_;
    QString shape_;
    std::optional<int> firstLine_;
    std::optional<int> lastLine_;
    QString columns_;
    QString decimal_;
    QString timeUnit_;
    QString dateOrder_;
    QString missing_;
    std::optional<double> rate_;
};

// Tells what was made of a file, and has it added to the command's JSON.
void reportReading(Context& context, const ReadReport& report);

struct TableOptions {
    QString path;
    LayoutOptions layout;

    void declare(Options& options, const char* name, Need need);
    [[nodiscard]] Result<Table> read(Context& context, TableKind kind) const;
    [[nodiscard]] Result<TestData> testData(Context& context, TableKind kind = TableKind::Points) const;
    // A command whose table is optional calls this, so that an option for the table does not pass unnoticed without
    // one.
    void noteIfUnused() const;
};

} // namespace steelyard::cli
