#include "ui/style/widgets.h"

#include "core/base/tr.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::ui {

namespace {

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter, const QString& place,
                        const FileChosen& chosen)
{
    auto* dialog = new QFileDialog(parent, title, place, filter + ";;" + Tr::tr("All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    return dialog;
}

} // namespace

QTreeWidget* makeTable(const QString& name, const QString& title, const QStringList& headers, int stretched)
{
    auto* table = new QTreeWidget;
    table->setObjectName(name);
    table->setAccessibleName(title);
    table->setHeaderLabels(headers);
    table->setRootIsDecorated(false);
    table->setAlternatingRowColors(true);
    table->header()->setStretchLastSection(false);
    table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->header()->setSectionResizeMode(stretched, QHeaderView::Stretch);
    table->header()->setMinimumSectionSize(8 * table->fontMetrics().averageCharWidth());
    return table;
}

QPushButton* makeButton(const QString& name, const QString& text, const std::function<void()>& pressed)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, pressed);
    return button;
}

QHBoxLayout* makeRow(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        widget != nullptr ? row->addWidget(widget) : row->addStretch();
    }
    return row;
}

void resizeInLetters(QWidget* widget, int letters, int lines)
{
    widget->resize(letters * widget->fontMetrics().averageCharWidth(), lines * widget->fontMetrics().height());
}

void askFileToOpen(QWidget* parent, const QString& title, const QString& filter, const QString& folder,
                   const FileChosen& chosen)
{
    QFileDialog* const dialog = fileDialog(parent, title, filter, folder, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggestion,
                   const FileChosen& chosen)
{
    QFileDialog* const dialog = fileDialog(parent, title, filter, {}, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    dialog->open();
}

} // namespace steelyard::ui
