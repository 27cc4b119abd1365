#include "ui/import/grid_view.h"

#include "core/base/enums.h"
#include "ui/import/grid_model.h"

#include <QAbstractButton>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>

namespace steelyard::ui {

GridView::GridView(TableKind kind) : kind_(kind), model_(new GridModel(this))
{
    setObjectName("importGrid");
    setAccessibleName(tr("The cells of the file"));
    findChild<QAbstractButton*>()->setAccessibleName(accessibleName()); // the corner, which selects them all
    setModel(model_);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setSelectionMode(NoSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setStretchLastSection(true);
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, &GridView::offerRoles);
}

void GridView::present(const std::shared_ptr<const ImportPreview>& preview)
{
    constexpr int mostFittedColumns = 64;
    const QPoint scrolled(horizontalScrollBar()->value(), verticalScrollBar()->value());
    const QModelIndex current = currentIndex();
    model_->setPreview(preview);
    const int letter = fontMetrics().averageCharWidth();
    for (int column = 0; column < std::min(preview->width, mostFittedColumns); ++column) {
        resizeColumnToContents(column);
        setColumnWidth(column, std::min(columnWidth(column), 32 * letter));
    }
    resizeColumnToContents(preview->width);
    setCurrentIndex(model_->index(current.row(), current.column()));
    updateGeometries();
    horizontalScrollBar()->setValue(scrolled.x());
    verticalScrollBar()->setValue(scrolled.y());
    // A long title would otherwise hide the data.
    const auto first = std::ranges::find(preview->uses, LineUse::Kind::Data, &LineUse::kind);
    const int wanted = preview->faultyRow.value_or(static_cast<int>(first - preview->uses.begin()));
    if (wanted < std::ssize(preview->rows) && (preview->faultyRow || scrolled.y() == 0) &&
        !viewport()->rect().contains(0, rowViewportPosition(wanted) + 2 * rowHeight(wanted))) {
        verticalScrollBar()->setValue(wanted - 3);
    }
}

void GridView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space || event->key() == Qt::Key_Menu) {
        offerRoles(currentIndex().column());
    } else {
        QTableView::keyPressEvent(event);
    }
}

void GridView::offerRoles(int column)
{
    const std::vector<ColumnLayout>& columns = model_->preview().layout.columns;
    if (column < 0 || column >= std::ssize(columns)) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setObjectName("roles");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    std::vector<ColumnRole> roles = rolesOf(kind_);
    roles.push_back(ColumnRole::Ignored);
    for (const ColumnRole role : roles) {
        QAction* const action = menu->addAction(roleText(role), this, [=, this] { Q_EMIT roleChosen(column, role); });
        action->setObjectName(nameOf(role));
        action->setCheckable(true);
        action->setChecked(role == columns[column].role);
    }
    menu->addSeparator();
    menu->addAction(tr("Automatic"), this, [=, this] { Q_EMIT roleChosen(column, std::nullopt); })
        ->setEnabled(columns[column].chosen);
    menu->popup(horizontalHeader()->mapToGlobal(
        QPoint(std::max(0, columnViewportPosition(column)), horizontalHeader()->height())));
}

} // namespace steelyard::ui
