#include "wizards/table_input.h"

#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>

#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {

TableInput::TableInput(std::vector<Role> roles, QWidget* parent)
    : QWidget(parent), roles_(std::move(roles)),
      table_(fail(ErrorKind::BadInput, tr("Open a table, or copy its cells and paste them."))), mark_(new QComboBox),
      preview_(new QTreeWidget), verdict_(ui::plainLabel())
{
    auto* open = new QPushButton(tr("&Open…"));
    auto* paste = new QPushButton(tr("&Paste"));
    paste->setObjectName("paste");
    mark_->addItems({tr("Decimal mark: find out"), tr("Decimal point"), tr("Decimal comma")});
    mark_->setAccessibleName(tr("Decimal mark"));
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {open, paste}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    buttons->addWidget(mark_);
    auto* choices = new QHBoxLayout;
    for (const Role role : roles_) {
        auto* list = columns_[role] = new QComboBox;
        list->setAccessibleName(roleText(role));
        choices->addWidget(list, 1);
        connect(list, &QComboBox::activated, this, &TableInput::showColumns);
    }
    preview_->setObjectName("tablePreview");
    preview_->setAccessibleName(tr("The table as it is read"));
    preview_->setRootIsDecorated(false);
    preview_->header()->setSectionResizeMode(QHeaderView::Stretch);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addLayout(buttons);
    layout->addLayout(choices);
    layout->addWidget(preview_, 1);
    layout->addWidget(verdict_);
    connect(open, &QPushButton::clicked, this, &TableInput::chooseFile);
    connect(paste, &QPushButton::clicked, this, [this] { take(Table::fromText(QApplication::clipboard()->text())); });
    connect(mark_, &QComboBox::activated, this, &TableInput::showColumns);
    take(table_);
}

void TableInput::chooseFile()
{
    ui::askFileToOpen(this, tr("Open a table"), tr("Tables (*.csv *.tsv *.txt *.dat)"), {},
                      [this](const QString& path) { take(Table::fromFile(path)); });
}

void TableInput::take(Result<Table> table)
{
    table_ = std::move(table);
    const ColumnChoice found = table_ ? findColumns(*table_, roles_).value_or(ColumnChoice()) : ColumnChoice();
    for (const auto& [role, list] : columns_) {
        list->clear();
        list->setPlaceholderText(tr("%1: choose a column").arg(roleText(role)));
        for (int column = 0; table_ && column < table_->columnCount(); ++column) {
            list->addItem(QString("%1: %2").arg(roleText(role), table_->columnName(column)));
        }
        list->setCurrentIndex(found.contains(role) ? found.at(role) : -1);
    }
    showColumns();
}

Result<TestData> TableInput::data() const
{
    if (!table_) {
        return fail(table_.error());
    }
    ColumnChoice chosen;
    for (const auto& [role, list] : columns_) {
        if (list->currentIndex() < 0) {
            return fail(ErrorKind::BadInput, list->placeholderText());
        }
        chosen[role] = list->currentIndex();
    }
    const DecimalMark mark = mark_->currentIndex() == 1 ? DecimalMark::Point : DecimalMark::Comma;
    return readTestData(*table_, chosen, mark_->currentIndex() == 0 ? std::nullopt : std::optional(mark));
}

void TableInput::showColumns()
{
    constexpr std::size_t mostShown = 200;
    const Result<TestData> read = data();
    preview_->clear();
    QStringList titles;
    const std::array units{Unit("°C"), read ? read->loadUnit : Unit(), read ? read->readingUnit : Unit()};
    for (const Role role : roles_) {
        titles << units.at(static_cast<std::size_t>(role)).heading(roleText(role));
    }
    preview_->setHeaderLabels(titles);
    for (std::size_t row = 0; read && row < std::min(mostShown, read->points.size()); ++row) {
        const ThermalPoint& point = read->points[row];
        const QStringList cells{localNumber(point.temperature), localNumber(point.load), localNumber(point.reading)};
        new QTreeWidgetItem(preview_, cells.last(std::ssize(roles_)));
    }
    verdict_->setText(read ? tr("%1 rows were read.").arg(read->points.size()) : read.error().message);
}

} // namespace steelyard::wizards
