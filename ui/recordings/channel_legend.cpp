#include "ui/recordings/channel_legend.h"

#include "core/metrology/units.h"
#include "ui/chart/trace_colours.h"

#include <QAction>
#include <QApplication>
#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QTextDocument>

namespace steelyard::ui {
namespace {

enum LegendColumn { LegendNumber, LegendName, LegendValue, LegendColumns };

QString latestValueText(RecordingReader& reader, std::size_t channel, std::optional<Duration> now)
{
    constexpr Duration old = 3s;
    const std::optional<Sample> last = reader.latest(channel);
    if (!last) {
        return ChannelLegend::tr("no samples");
    }
    QStringList parts;
    if (last->valid()) {
        parts << Quantity{last->value, Unit(reader.index().notes.channels[channel].unit)}.text(7);
    }
    if (last->status != ReadingStatus::Valid) {
        parts << statusText(last->status);
    }
    if (last->valid() && now && *now - last->time > old) {
        parts << ChannelLegend::tr("%1 s old").arg((*now - last->time) / 1s);
    }
    return parts.join(", ");
}

} // namespace

ChannelLegend::ChannelLegend()
{
    setObjectName("legend");
    setAccessibleName(tr("Legend"));
    setAccessibleDescription(tr("Up and Down choose a channel, and Space shows or hides it."));
    setColumnCount(LegendColumns);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setTextElideMode(Qt::ElideLeft); // devices of one model differ in their addresses
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setIconSize({fontMetrics().height() * 3 / 4, fontMetrics().height() * 3 / 4});
    setMinimumHeight(fontMetrics().height());
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(LegendName, QHeaderView::Stretch);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("Show &every trace"), this, [this] { showOthers(true); })->setObjectName("showEveryTrace");
    addAction(tr("Show &only the chosen trace"), this, [this] { showOthers(false); })->setObjectName("showOneTrace");
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item != nullptr) {
            choose(indexOfTopLevelItem(item));
        }
    });
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        const QString& key = channels_.at(indexOfTopLevelItem(item)).key;
        hiddenKeys_.removeAll(key);
        if (item->checkState(LegendNumber) != Qt::Checked) {
            hiddenKeys_ << key;
        }
        Q_EMIT choicesChanged();
    });
}

QSize ChannelLegend::sizeHint() const
{
    return {40 * fontMetrics().horizontalAdvance('0'), 5 * fontMetrics().height()};
}

void ChannelLegend::list(const std::vector<ChartChannel>& channels, const std::vector<ChannelInfo>& infos)
{
    QStringList names;
    std::ranges::transform(channels, std::back_inserter(names),
                           [&](const ChartChannel& channel) { return infos[channel.index].title(); });
    if (channels == channels_ && names == names_) {
        return;
    }
    channels_ = channels;
    names_ = names;
    const QSignalBlocker quiet(this);
    clear();
    for (const ChartChannel& channel : channels) {
        const ChannelInfo& info = infos[channel.index];
        auto* item = new QTreeWidgetItem(this, {QString::number(topLevelItemCount() + 1), info.name});
        item->setTextAlignment(LegendValue, Qt::AlignRight | Qt::AlignVCenter);
        item->setToolTip(LegendName, Qt::convertFromPlainText((info.title() + '\n' + info.source).trimmed()));
        item->setData(LegendNumber, Qt::AccessibleTextRole, info.title());
    }
    paintSwatches();
    showChoices();
    resizeColumnToContents(LegendNumber);
    setColumnWidth(LegendValue, 0);
}

void ChannelLegend::showValues(RecordingReader& reader, std::optional<Duration> now)
{
    const QSignalBlocker quiet(this);
    int width = columnWidth(LegendValue);
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const QString text = latestValueText(reader, channels_[row].index, now);
        topLevelItem(row)->setText(LegendValue, text);
        width = std::max(width, fontMetrics().horizontalAdvance(text + "0") + 2);
    }
    // It only grows, so that the names stand still, and a number is never cut short.
    setColumnWidth(LegendValue, width);
}

std::size_t ChannelLegend::chosen() const
{
    auto found = std::ranges::find(channels_, chosenKey_, &ChartChannel::key);
    if (found == channels_.end()) {
        found = std::ranges::find(channels_, true, &ChartChannel::leads);
    }
    return found != channels_.end() ? found - channels_.begin() : 0;
}

std::set<std::size_t> ChannelLegend::hidden() const
{
    std::set<std::size_t> places;
    for (std::size_t place = 0; place < channels_.size(); ++place) {
        if (hiddenKeys_.contains(channels_[place].key)) {
            places.insert(place);
        }
    }
    return places;
}

void ChannelLegend::setKeys(const QString& chosen, const QStringList& hidden)
{
    chosenKey_ = chosen;
    hiddenKeys_ = hidden;
    showChoices();
    Q_EMIT choicesChanged();
}

void ChannelLegend::choose(std::size_t place)
{
    setKeys(channels_.at(place).key, hiddenKeys_);
}

void ChannelLegend::showOthers(bool shown)
{
    QStringList keys;
    for (std::size_t place = 0; !shown && place < channels_.size(); ++place) {
        if (place != chosen()) {
            keys << channels_[place].key;
        }
    }
    setKeys(chosenKey_, keys);
}

void ChannelLegend::showChoices()
{
    const QSignalBlocker quiet(this);
    for (int row = 0; row < topLevelItemCount(); ++row) {
        topLevelItem(row)->setCheckState(LegendNumber,
                                         hiddenKeys_.contains(channels_[row].key) ? Qt::Unchecked : Qt::Checked);
    }
    // The first column has the tick, which Space acts on.
    setCurrentItem(topLevelItem(static_cast<int>(chosen())), LegendNumber);
}

void ChannelLegend::paintSwatches()
{
    const QSignalBlocker quiet(this);
    const QPalette colours = QApplication::palette();
    for (int row = 0; row < topLevelItemCount(); ++row) {
        // Its edge sets it off from the row's highlight.
        QPixmap swatch(iconSize());
        swatch.fill(colours.color(QPalette::Base));
        QPainter(&swatch).fillRect(swatch.rect().adjusted(1, 1, -1, -1),
                                   traceColour(row, colours.color(QPalette::Text)));
        QIcon picture(swatch);
        picture.addPixmap(swatch, QIcon::Selected);
        topLevelItem(row)->setIcon(LegendNumber, picture);
    }
}

// A click on a tick shows or hides that trace, and leaves the choice alone.
void ChannelLegend::mousePressEvent(QMouseEvent* event)
{
    QTreeWidgetItem* const item = itemAt(event->position().toPoint());
    if (item == nullptr) {
        return;
    }
    const int tickWidth = style()->pixelMetric(QStyle::PM_IndicatorWidth) + 6;
    if (event->button() == Qt::LeftButton && event->position().x() < tickWidth) {
        item->setCheckState(LegendNumber, item->checkState(LegendNumber) == Qt::Checked ? Qt::Unchecked : Qt::Checked);
    } else {
        choose(indexOfTopLevelItem(item));
    }
}

// The press has done everything.
void ChannelLegend::mouseReleaseEvent(QMouseEvent* /*event*/) {}

void ChannelLegend::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        paintSwatches();
    }
    QTreeWidget::changeEvent(event);
}

} // namespace steelyard::ui
