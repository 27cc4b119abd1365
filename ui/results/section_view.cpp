#include "ui/results/section_view.h"

#include "ui/reports/deck_figure.h"
#include "ui/style/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QTreeWidget>

namespace steelyard::ui {

class DeckFigureView final : public QWidget {
public:
    DeckFigureView()
    {
        setMinimumHeight(7 * fontMetrics().height());
        setAccessibleName(SectionView::tr("Plan of the deck"));
    }

    DeckFigure figure;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        paintDeck(painter, rect(), figure, palette());
    }
};

SectionView::SectionView(const QString& name, QWidget* parent)
    : QWidget(parent), deck_(new DeckFigureView), plot_(new PlotView),
      table_(makeTable(name, tr("Results"), {QString()})), words_(plainLabel())
{
    words_->setObjectName(name + "Notes");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(deck_, 3);
    layout->addWidget(plot_, 4);
    layout->addWidget(table_, 5);
    layout->addWidget(words_);
    present({});
}

void SectionView::present(const ReportSection& section)
{
    deck_->setVisible(section.deck.has_value());
    deck_->figure = section.deck.value_or(DeckFigure());
    deck_->update();
    table_->setHidden(section.headers.isEmpty() && (section.deck || section.plot));
    plot_->setVisible(section.plot.has_value());
    plot_->present(section.plot.value_or(Plot()));

    const QSignalBlocker quiet(table_);
    const int chosen = table_->indexOfTopLevelItem(table_->currentItem());
    table_->clear();
    table_->setColumnCount(static_cast<int>(section.headers.size()));
    table_->setHeaderLabels(section.headers);
    for (const std::vector<ReportCell>& cells : section.rows) {
        auto* row = new QTreeWidgetItem(table_);
        for (int column = 0; const ReportCell& cell : cells) {
            row->setText(column, cell.text);
            if (cell.number) {
                row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
                table_->headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
            }
            if (cell.failed) {
                row->setForeground(column, colourOf(Tone::Bad));
                row->setIcon(column, icon("warning"));
            }
            ++column;
        }
    }
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    // The last column keeps at least the width that it has when its stretching starts.
    table_->header()->setStretchLastSection(false);
    table_->resizeColumnToContents(table_->columnCount() - 1);
    table_->header()->setStretchLastSection(true);
    table_->setCurrentItem(table_->topLevelItem(chosen));

    QStringList lines;
    for (const auto& [name, value] : section.facts) {
        lines << QString("%1: %2").arg(name, value);
    }
    words_->setText((lines + section.notes).join('\n'));
    words_->setHidden(words_->text().isEmpty());
}

} // namespace steelyard::ui
