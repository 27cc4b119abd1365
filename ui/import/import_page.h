#pragma once

#include "ui/import/import_preview.h"
#include "ui/model/tasks.h"

#include <QWidget>

#include <map>

class QLabel;
class QPlainTextEdit;
class QVBoxLayout;

namespace steelyard::ui {

class GridView;
class OptionFields;

// Takes a table or a log from a file or the clipboard, shows how it is read, and lets the user correct that.
class ImportPage final : public QWidget {
    Q_OBJECT

public:
    ImportPage(Tasks& tasks, TableKind kind, QWidget* parent = nullptr);

    void openFile(const QString& path);
    void paste();

    // What is shown has been read with the options that are shown, and nothing is in doubt.
    [[nodiscard]] bool isSettled() const;
    // An error until it is settled.
    [[nodiscard]] Result<Table> table() const;
    [[nodiscard]] const ImportSource& source() const { return source_.value(); }
    [[nodiscard]] Result<ReadOptions> options() const;
    // Asks about something that shows only once all of a log is read. The question stands until an option is changed.
    void ask(const ImportQuestion& question);

Q_SIGNALS:
    void sourceChanged();
    void settledChanged();

private:
    void take(ImportSource source);
    void chooseRole(int column, std::optional<ColumnRole> role);
    void read();
    void present(std::shared_ptr<const ImportPreview> preview);

    Tasks& tasks_;
    TableKind kind_;
    std::optional<ImportSource> source_;
    std::map<int, ColumnRole> roles_; // the user's, by column from 0
    std::shared_ptr<const ImportPreview> preview_ = std::make_shared<ImportPreview>();
    std::optional<ImportQuestion> question_;
    bool reading_ = false;
    bool outdated_ = false; // something was changed during the reading
    QLabel* name_;
    QLabel* questionLabel_;
    QVBoxLayout* overGrid_;
    OptionFields* fields_;
    GridView* grid_;
    CurvePlot* plot_;
    QPlainTextEdit* report_;
};

// Gives the filter for a file dialog.
QString tableFilter();
QString recordingFilter();

} // namespace steelyard::ui
