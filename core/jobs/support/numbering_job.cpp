#include "core/jobs/support/numbering_job.h"

#include "core/base/tr.h"
#include "core/store/archive.h"

namespace steelyard {

struct StoredNumberedCell {
    LinkSettings link;
    QString model;
    std::optional<QString> serial;
};

struct StoredNumberingJob {
    BusToNumber where;
    std::vector<StoredNumberedCell> cells;
};

// These names are in users' stores, and never change.
void fields(auto& field, StoredNumberedCell& cell)
{
    field("address", cell.link.address);
    field("baud", cell.link.baud);
    field("model", cell.model);
    field("serial", cell.serial);
}

void fields(auto& field, StoredNumberingJob& job)
{
    field("port", job.where.port);
    field("protocol", job.where.protocol);
    field("start", job.where.start);
    field("cells", job.cells);
}

void NumberingJob::choose(BusToNumber where, std::shared_ptr<Bus> bus)
{
    chosen_ = std::move(where);
    chosenBus_ = std::move(bus);
}

NumberingJob::Snapshot NumberingJob::snapshot() const
{
    return {chosen_, bySerial(), numbered_, nextAddress(), refusedSerial_};
}

std::optional<int> NumberingJob::nextAddress() const
{
    return numbering_ ? numbering_->nextAddress() : std::nullopt;
}

QString NumberingJob::title() const
{
    return begun_.port.isEmpty() ? Tr::tr("Number new cells") : Tr::tr("Number new cells on %1").arg(begun_.port);
}

JobStep NumberingJob::numberedStep(std::size_t cell) const
{
    const FoundDevice& device = numbered_[cell];
    const bool replaceable = numbering_ && bySerial() && device.identity.serial;
    const QString has =
        Tr::tr("Address %1 belongs to %2.")
            .arg(QString::number(device.link.address),
                 device.identity.serial ? Tr::tr("no. %1").arg(*device.identity.serial) : device.identity.model);
    return {.key = QString("cell.%1").arg(cell),
            .title = QString("%1: %2").arg(QString::number(device.link.address),
                                           device.identity.serial.value_or(device.identity.model)),
            .instruction =
                replaceable ? has + ' ' + Tr::tr("If that is the wrong cell, scan or type the right one.") : has,
            .action = replaceable ? Tr::tr("Give it address %1").arg(device.link.address) : QString(),
            .state = JobStep::State::Done,
            .result = Tr::tr("it answers at its address")};
}

JobStep NumberingJob::nextCellStep(int address) const
{
    const QString instruction =
        bySerial() ? Tr::tr("Scan or type the serial number of the cell for address %1.")
                   : Tr::tr("Connect the new device for address %1, and give it power. Those that have their address "
                            "can stay.");
    return {.key = QString("cell.%1").arg(numbered_.size()),
            .title = Tr::tr("Address %1").arg(address),
            .instruction = instruction.arg(address),
            .action = dryRun_ ? QString() : Tr::tr("Give it address %1").arg(address),
            .state = JobStep::State::Open};
}

JobStep NumberingJob::finishStep() const
{
    JobStep step{.key = "finish",
                 .title = Tr::tr("Finish"),
                 .instruction = nextAddress() ? Tr::tr("Finish when every cell has its address.")
                                              : Tr::tr("No address is left on this bus."),
                 .action = Tr::tr("Finish"),
                 .state = numbering_ ? JobStep::State::Open : JobStep::State::Locked,
                 .repeatable = false};
    if (ended_) {
        step.state = JobStep::State::Done;
        step.result = Tr::tr("Cells that got an address: %1").arg(numbered_.size());
        step.instruction = step.result + '.';
    }
    return step;
}

std::vector<JobStep> NumberingJob::steps() const
{
    std::vector<JobStep> all{
        {.key = "setUp",
         .title = Tr::tr("Which bus"),
         .instruction = Tr::tr("Say which bus it is. It is first scanned for the addresses that are taken."),
         .action = Tr::tr("Scan"),
         .state = numbering_ || ended_ ? JobStep::State::Done : JobStep::State::Open,
         .repeatable = !ended_}};
    if (!dryRun_ && !ended_) {
        all.front().warning = {.movesLink = true, .notes = {Numbering::warning()}};
    }
    for (std::size_t cell = 0; cell < numbered_.size(); ++cell) {
        all.push_back(numberedStep(cell));
    }
    if (const std::optional<int> address = nextAddress()) {
        all.push_back(nextCellStep(*address));
    }
    all.push_back(finishStep());
    return all;
}

Result<void> NumberingJob::perform(const JobStep& step, const JobControl& control)
{
    refusedSerial_.reset();
    if (step.key == "setUp") {
        return begin(control);
    }
    if (step.key == "finish") {
        SY_TRY(leave());
        ended_ = true;
        if (!numbered_.empty()) {
            finishAt(*bus_, numbered_.front());
        }
        return {};
    }
    refusedSerial_ = serial_;
    if (serial_ && serial_->isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("Scan or type the serial number from the cell's label."));
    }
    if (step.number() < numbered_.size()) {
        SY_TRY(replaceCell(step.number(), control));
    } else {
        SY_TRY(addCell(control));
    }
    refusedSerial_.reset();
    return {};
}

Result<void> NumberingJob::begin(const JobControl& control)
{
    if (!chosenBus_) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose the port that the cells are on."));
    }
    SY_ASSIGN(const Family* const family, findFamily(families(), chosen_.protocol));
    SY_TRY(leave());
    bus_ = chosenBus_;
    numbering_.emplace(*bus_, *family, families(), store());
    const Result<void> scanned =
        numbering_->begin(chosen_.start.value_or(Numbering::usualStart(*family)), control.scan, control.stop());
    if (!scanned) {
        numbering_.reset();
        return fail(scanned.error());
    }
    // A cell that was numbered earlier stays on the list only while it still answers there.
    const bool sameBus = chosen_.port == begun_.port && family == family_;
    std::erase_if(numbered_, [&](const FoundDevice& earlier) {
        return !sameBus || std::ranges::none_of(numbering_->seen(), [&](const FoundDevice& now) {
            return now.link == earlier.link && (!now.identity.serial || now.identity.serial == earlier.identity.serial);
        });
    });
    family_ = family;
    begun_ = chosen_;
    return {};
}

Result<void> NumberingJob::expect(const QStringList& serials)
{
    if (QStringList(serials).removeDuplicates() > 0) {
        return fail(ErrorKind::BadInput, Tr::tr("The list has the same serial number twice."));
    }
    return numbering_.value().expect(bySerial() ? serials : QStringList());
}

bool NumberingJob::needsConnecting(const std::optional<QString>& serial) const
{
    return (!serial || !bySerial()) && !numbering_.value().inPlace(serial);
}

std::optional<std::size_t> NumberingJob::placeOfSerial() const
{
    for (std::size_t cell = 0; serial_ && cell < numbered_.size(); ++cell) {
        if (numbered_[cell].identity.serial == serial_) {
            return cell;
        }
    }
    return std::nullopt;
}

Result<void> NumberingJob::addCell(const JobControl& control)
{
    if (const std::optional<std::size_t> earlier = placeOfSerial()) {
        return fail(ErrorKind::BadInput, Tr::tr("No. %1 already has address %2. Take the next cell.")
                                             .arg(*serial_, QString::number(numbered_[*earlier].link.address)));
    }
    SY_ASSIGN(const FoundDevice device, numbering_->numberNext(serial_, control.stop()));
    numbered_.push_back(device);
    return {};
}

Result<void> NumberingJob::replaceCell(std::size_t cell, const JobControl& control)
{
    if (!serial_) {
        return fail(ErrorKind::BadInput, Tr::tr("Scan or type the serial number from the cell's label."));
    }
    const std::optional<std::size_t> other = placeOfSerial();
    if (other == cell) {
        return {};
    }
    if (control.stop().stop_requested()) {
        return cancelled();
    }
    Result<void> exchanged = numbering_->giveAddressOf(
        numbered_[cell], *serial_, other ? std::optional(numbered_[*other].link.address) : std::nullopt);
    // The list shows where the cells are now, also after a failure on the way.
    QStringList serials{*serial_};
    for (const FoundDevice& device : numbered_) {
        serials << device.identity.serial.value_or(QString());
    }
    numbered_ = numbering_->seen();
    std::erase_if(numbered_, [&](const FoundDevice& device) {
        return !device.identity.serial || !serials.contains(*device.identity.serial);
    });
    std::ranges::sort(numbered_, {}, &FoundDevice::link);
    return exchanged;
}

Result<void> NumberingJob::leave()
{
    if (numbering_) {
        SY_TRY(numbering_->finish());
        numbering_.reset();
    }
    return {};
}

std::optional<QJsonObject> NumberingJob::storedState() const
{
    if (!keepsState() || numbered_.empty()) {
        return {};
    }
    StoredNumberingJob stored{begun_};
    std::ranges::transform(numbered_, std::back_inserter(stored.cells), [](const FoundDevice& device) {
        return StoredNumberedCell{device.link, device.identity.model, device.identity.serial};
    });
    return toArchive(stored);
}

Result<void> NumberingJob::restore(const QJsonObject& state, const JobControl& /*control*/)
{
    SY_ASSIGN(const StoredNumberingJob stored, fromArchive<StoredNumberingJob>(state));
    SY_ASSIGN(family_, findFamily(families(), stored.where.protocol));
    chosen_ = begun_ = stored.where;
    std::ranges::transform(stored.cells, std::back_inserter(numbered_), [this](const StoredNumberedCell& cell) {
        return FoundDevice{family_, cell.link, {cell.model, cell.serial}};
    });
    return {};
}

} // namespace steelyard
