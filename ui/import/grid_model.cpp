#include "ui/import/grid_model.h"

#include "ui/style/theme.h"

#include <QApplication>
#include <QPalette>
#include <QTextDocument>

namespace steelyard::ui {

namespace {

QColor tintOf(QColor colour)
{
    colour.setAlpha(48);
    return colour;
}

QColor colourOfRole(ColumnRole role)
{
    switch (role) {
    case ColumnRole::Reading: return colourOf(Tone::Good);
    case ColumnRole::Load:
    case ColumnRole::Time:
    case ColumnRole::Date: return QApplication::palette().color(QPalette::Link);
    default: return colourOf(Tone::Caution);
    }
}

// A tool tip would take a cell's text for HTML.
QVariant plainToolTip(const QString& text)
{
    return text.isEmpty() ? QVariant() : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

} // namespace

void GridModel::setPreview(std::shared_ptr<const ImportPreview> preview)
{
    beginResetModel();
    preview_ = std::move(preview);
    endResetModel();
}

int GridModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(preview_->rows.size());
}

int GridModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() || preview_->rows.empty() ? 0 : preview_->width + 1;
}

ColumnRole GridModel::roleOf(int column) const
{
    const TableLayout& layout = preview_->layout;
    const int own = layout.shape == TableShape::OneSeries ? 0 : column;
    return column < preview_->width && own < std::ssize(layout.columns) ? layout.columns[own].role
                                                                        : ColumnRole::Ignored;
}

QString GridModel::faultAt(int row, int column) const
{
    const CellValue::Problem problem =
        row == preview_->faultyRow ? preview_->problemAt(row, column) : CellValue::Problem::None;
    return problem == CellValue::Problem::None ? QString()
                                               : problemText(preview_->layout, preview_->rows[row], column, problem);
}

bool GridModel::isUsed(int row, int column) const
{
    const CellValue::Problem problem = preview_->problemAt(row, column);
    return preview_->uses[row].kind == LineUse::Kind::Data && roleOf(column) != ColumnRole::Ignored &&
           !preview_->rows[row].cells.value(column).isEmpty() && problem != CellValue::Problem::NoNumber &&
           problem != CellValue::Problem::MarkedMissing;
}

QString GridModel::remarkOn(int row) const
{
    const LineUse& use = preview_->uses[row];
    if (use.kind == LineUse::Kind::Skipped) {
        return tr("Skipped: %1").arg(use.reason);
    }
    return use.kind == LineUse::Kind::Header ? tr("Header") : QString();
}

QString GridModel::textAt(int row, int column) const
{
    constexpr int mostLetters = 300;
    return column == preview_->width ? remarkOn(row) : preview_->rows[row].cells.value(column).left(mostLetters);
}

QVariant GridModel::data(const QModelIndex& index, int role) const
{
    const int row = index.row();
    const int column = index.column();
    const LineUse::Kind kind = preview_->uses.at(row).kind;
    const bool isRemark = column == preview_->width;
    const QString fault = faultAt(row, column);
    switch (role) {
    case Qt::DisplayRole: return fault.isEmpty() ? textAt(row, column) : "⚠ " + textAt(row, column);
    case Qt::ToolTipRole:
        return plainToolTip(
            QStringList{textAt(row, column), isRemark ? QString() : remarkOn(row) + fault}.join('\n').trimmed());
    case Qt::BackgroundRole:
        if (!fault.isEmpty()) {
            return tintOf(colourOf(Tone::Bad));
        }
        return isUsed(row, column) ? tintOf(colourOfRole(roleOf(column))) : QVariant();
    case Qt::ForegroundRole:
        if (kind == LineUse::Kind::Skipped && isRemark) {
            return colourOf(Tone::Caution);
        }
        return isUsed(row, column) || !fault.isEmpty() || (kind == LineUse::Kind::Header && !isRemark)
                   ? QVariant()
                   : colourOf(Tone::Quiet);
    case Qt::FontRole: {
        QFont font;
        font.setBold(kind == LineUse::Kind::Header && !isRemark);
        font.setItalic(kind != LineUse::Kind::Header && !isUsed(row, column));
        font.setStrikeOut(kind == LineUse::Kind::Skipped && !isRemark);
        return font;
    }
    default: return {};
    }
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical && section < std::ssize(preview_->rows)) {
        if (role == Qt::DisplayRole) {
            const bool skipped = preview_->uses[section].kind == LineUse::Kind::Skipped;
            return QString::number(preview_->rows[section].line) +
                   (section == preview_->faultyRow ? " ⚠" : (skipped ? " ×" : ""));
        }
        return role == Qt::ToolTipRole ? plainToolTip(remarkOn(section)) : QVariant();
    }
    if (orientation == Qt::Vertical || section >= std::ssize(preview_->layout.columns)) {
        return role == Qt::DisplayRole ? QString() : QVariant();
    }
    switch (role) {
    case Qt::DisplayRole: return roleText(roleOf(section)) + " ▾";
    case Qt::ToolTipRole: return tr("Click to say what this column holds, or press Space in it.");
    case Qt::ForegroundRole:
        return roleOf(section) == ColumnRole::Ignored ? colourOf(Tone::Quiet) : colourOfRole(roleOf(section));
    default: return {};
    }
}

} // namespace steelyard::ui
