#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace steelyard::ui {

namespace {

class WheelFilter final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Wheel) {
            event->ignore();
        }
        return event->type() == QEvent::Wheel;
    }
};

// A tree measures its rows as if their texts had no end of room.
class WrappingDelegate final : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeWidget* table) : QStyledItemDelegate(table), table_(table) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyleOptionViewItem narrowed = option;
        narrowed.rect = QRect(0, 0, table_->columnWidth(index.column()), 1);
        return QStyledItemDelegate::sizeHint(narrowed, index);
    }

private:
    QTreeWidget* table_;
};

} // namespace

void ignoreWheel(QWidget* widget)
{
    widget->setFocusPolicy(Qt::StrongFocus);
    widget->installEventFilter(new WheelFilter(widget));
}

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

void wrapColumn(QTreeWidget* table, int column)
{
    table->setWordWrap(true);
    table->setTextElideMode(Qt::ElideNone);
    table->setItemDelegateForColumn(column, new WrappingDelegate(table));
    QObject::connect(table->header(), &QHeaderView::sectionResized, table, &QTreeWidget::doItemsLayout,
                     Qt::QueuedConnection);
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
        if (widget != nullptr) {
            row->addWidget(widget);
        } else {
            row->addStretch();
        }
    }
    return row;
}

void resizeInLetters(QWidget* widget, int letters, int lines)
{
    widget->resize(letters * widget->fontMetrics().averageCharWidth(), lines * widget->fontMetrics().height());
}

QLabel* plainLabel(const QString& text, QWidget* parent)
{
    auto* label = new QLabel(text, parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

void scaleFont(QWidget* widget, double factor, bool bold)
{
    QFont font = widget->font();
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setBold(bold);
    widget->setFont(font);
}

} // namespace steelyard::ui
