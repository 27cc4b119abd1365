#include "wizards/lab/batch_chooser.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/fields.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QTreeWidget>

namespace steelyard::wizards {

BatchChooser::BatchChooser()
    : table_(ui::makeTable("cells", tr("Cells"), {tr("Cell"), tr("Port"), tr("Address and rate")}))
{
    auto* sources = new ui::Fields;
    thermometer_ = sources->addChoice("thermometerDevice", tr("&Temperature from"),
                                      {{tr("An instrument or program, or else the cells"), -1}});
    reference_ = sources->addChoice("reference", tr("L&oad from"), {{tr("An instrument, or else the plan"), -1}});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(table_, 1);
    layout->addWidget(sources);
}

void BatchChooser::present(const std::vector<ScaleCell>& devices, const LabRun* run)
{
    const bool first = devices_.empty();
    for (int index = 0; const ScaleCell& device : devices) {
        const auto isIt = [&](const std::optional<ScaleCell>& other) {
            return other && other->port == device.port && other->link == device.link &&
                   other->protocol == device.protocol;
        };
        if (index == table_->topLevelItemCount()) {
            const bool ticked = run == nullptr || !first || std::ranges::any_of(run->cells, isIt, &LabCell::device);
            (new QTreeWidgetItem(table_, {QString(), device.port, device.link.describe()}))
                ->setCheckState(0, ticked ? Qt::Checked : Qt::Unchecked);
            thermometer_->addItem(device.describe(), index);
            reference_->addItem(device.describe(), index);
            if (run != nullptr && isIt(run->thermometer)) {
                thermometer_->setCurrentIndex(index + 1);
            }
            if (run != nullptr && isIt(run->reference)) {
                reference_->setCurrentIndex(index + 1);
            }
        }
        table_->topLevelItem(index++)->setText(0, device.describe());
    }
    devices_ = devices;
}

LabJob::Batch BatchChooser::batch() const
{
    const auto chosenIn = [this](const QComboBox* list) {
        return list->currentIndex() > 0 ? std::optional(devices_.at(list->currentIndex() - 1)) : std::nullopt;
    };
    LabJob::Batch chosen{.thermometer = chosenIn(thermometer_), .reference = chosenIn(reference_)};
    for (int index = 0; const ScaleCell& device : devices_) {
        if (table_->topLevelItem(index++)->checkState(0) == Qt::Checked) {
            chosen.cells.push_back(device);
        }
    }
    return chosen;
}

} // namespace steelyard::wizards
