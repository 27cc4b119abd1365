#include "ui/traffic/traffic_filter_bar.h"

#include "core/device/family.h"
#include "ui/traffic/traffic_model.h"
#include "ui/widgets/controls.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace steelyard::ui {

namespace {

QComboBox* makeFilterBox(const QString& name, const QString& title, const QString& all, int letters)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->addItem(all);
    // Its width must not depend on what is heard.
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(letters);
    box->view()->setMinimumWidth(4 * letters * box->fontMetrics().averageCharWidth());
    ignoreWheel(box);
    return box;
}

template <typename Choice, typename Key = std::identity>
int offerInFilterBox(QComboBox& box, QList<Choice>& choices, const Choice& choice, const QString& text, Key key = {})
{
    const auto place =
        static_cast<int>(std::ranges::lower_bound(std::as_const(choices), key(choice), {}, key) - choices.cbegin());
    if (place == choices.size() || choices.at(place) != choice) {
        const QSignalBlocker quiet(box);
        choices.insert(place, choice);
        box.insertItem(place + 1, text);
    }
    return place + 1;
}

template <typename Choice>
std::optional<Choice> chosenInFilterBox(const QComboBox& box, const QList<Choice>& choices)
{
    return box.currentIndex() > 0 ? std::optional(choices.at(box.currentIndex() - 1)) : std::nullopt;
}

} // namespace

TrafficFilterBar::TrafficFilterBar()
    : device_(makeFilterBox("trafficDevice", tr("Show one device"), tr("All devices"), 10)),
      protocol_(makeFilterBox("trafficProtocol", tr("Show one protocol"), tr("All protocols"), 9)),
      key_(makeFilterBox("trafficKey", tr("Show one parameter"), tr("All keys"), 6)),
      errors_(new QCheckBox(tr("Errors only"))), text_(new QLineEdit)
{
    errors_->setObjectName("trafficErrors");
    errors_->setToolTip(tr("Show only damaged frames, refusals, requests without a reply, and error frames."));
    text_->setObjectName("trafficText");
    text_->setAccessibleName(tr("Show only messages with this text or these bytes"));
    text_->setToolTip(text_->accessibleName());
    text_->setPlaceholderText(tr("Filter by text"));
    text_->setClearButtonEnabled(true);
    text_->setMinimumWidth(11 * fontMetrics().averageCharWidth());
    setLayout(makeRow({device_, protocol_, key_, errors_, text_}));
    layout()->setContentsMargins(0, 0, 0, 0);
    for (QComboBox* box : {device_, protocol_, key_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &TrafficFilterBar::changed);
    }
    connect(errors_, &QCheckBox::toggled, this, &TrafficFilterBar::changed);
    connect(text_, &QLineEdit::textChanged, this, &TrafficFilterBar::changed);
}

TrafficFilter TrafficFilterBar::filter() const
{
    return {.device = chosenInFilterBox(*device_, devices_),
            .protocol = chosenInFilterBox(*protocol_, protocols_),
            .key = chosenInFilterBox(*key_, keys_).value_or(QString()),
            .errorsOnly = errors_->isChecked(),
            .text = text_->text().trimmed()};
}

void TrafficFilterBar::setFilter(const TrafficFilter& filter, const QStringList& buses)
{
    const QSignalBlocker quiet(this);
    device_->setCurrentIndex(filter.device ? offerDevice(*filter.device, buses) : 0);
    protocol_->setCurrentIndex(filter.protocol ? offerProtocol(*filter.protocol) : 0);
    key_->setCurrentIndex(filter.key.isEmpty() ? 0 : offerKey(filter.key));
    errors_->setChecked(filter.errorsOnly);
    text_->setText(filter.text);
}

void TrafficFilterBar::offer(const FilteredTraffic& found, const QStringList& buses)
{
    for (const TrafficAddress& device : found.devices) {
        offerDevice(device, buses);
    }
    for (const Family* family : found.protocols) {
        offerProtocol(family);
    }
    for (const QString& key : found.keys) {
        offerKey(key);
    }
}

void TrafficFilterBar::forgetOffers()
{
    setFilter({.errorsOnly = errors_->isChecked(), .text = text_->text()}, {});
    for (QComboBox* box : {device_, protocol_, key_}) {
        box->model()->removeRows(1, box->count() - 1);
    }
    devices_.clear();
    protocols_.clear();
    keys_.clear();
}

int TrafficFilterBar::offerDevice(const TrafficAddress& device, const QStringList& buses)
{
    return offerInFilterBox(*device_, devices_, device, trafficAddressText(device, buses));
}

int TrafficFilterBar::offerProtocol(const Family* family)
{
    const auto nameOf = [](const Family* each) { return each != nullptr ? each->info().protocol : QString(); };
    return offerInFilterBox(*protocol_, protocols_, family, family != nullptr ? nameOf(family) : tr("Unknown"), nameOf);
}

int TrafficFilterBar::offerKey(const QString& key)
{
    return offerInFilterBox(*key_, keys_, key, key);
}

} // namespace steelyard::ui
