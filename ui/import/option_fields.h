#pragma once

#include "ui/import/import_preview.h"

#include <QScrollArea>

#include <map>

class QComboBox;
class QGridLayout;
class QLineEdit;

namespace steelyard::ui {

// What the user can say about a file, apart from the roles of its columns. Each is automatic until it is set.
class OptionFields final : public QScrollArea {
    Q_OBJECT

public:
    explicit OptionFields(TableKind kind);

    // An error if the field of the rate holds no number.
    [[nodiscard]] Result<ReadOptions> options() const;
    void reset();
    // Shows the controls that can matter for this file, and those that are set.
    void present(const ImportPreview& preview, bool pasted);
    // Shows the control, with `question` under it. The caller owns that, and may move it elsewhere.
    void ask(ImportControl control, QWidget* question);

Q_SIGNALS:
    void edited(ImportControl control);

private:
    void addField(ImportControl control, const QString& name, const QString& label, QWidget* field);
    QComboBox* addList(ImportControl control, const QString& name, const QString& label, const QStringList& texts,
                       const QStringList& keys);
    QLineEdit* addLine(ImportControl control, const QString& name, const QString& label);
    [[nodiscard]] QComboBox* list(ImportControl control) const;
    [[nodiscard]] QLineEdit* line(ImportControl control) const;
    // The key of the item or the typed text; empty while it is automatic.
    [[nodiscard]] QString valueOf(ImportControl control) const;
    void offer(ImportControl control, bool matters);

    TableKind kind_;
    QGridLayout* form_; // Qt 6.4's QFormLayout writes past its memory when rows are hidden
    std::map<ImportControl, QWidget*> fields_;
    std::map<ImportControl, QWidget*> labels_;
    std::map<ImportControl, QWidget*> questionPlaces_;
};

} // namespace steelyard::ui
