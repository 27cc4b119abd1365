#include "app/cli/batch.h"

#include "app/cli/named_files.h"
#include "app/cli/output.h"
#include "core/base/tr.h"

#include <QFileInfo>

namespace steelyard::cli {

namespace {

// The address comes last, so no two addresses give one name.
QString fileForAddress(const QString& path, int address)
{
    const QString suffix = QFileInfo(path).suffix();
    const QString ending = suffix.isEmpty() ? QString() : '.' + suffix;
    return path.chopped(ending.size()) + '-' + QString::number(address) + ending;
}

bool claimsNothingWasSent(ErrorKind kind)
{
    return kind == ErrorKind::BadInput || kind == ErrorKind::Unsupported || kind == ErrorKind::NeedsConsent ||
           kind == ErrorKind::Sealed;
}

} // namespace

Result<std::vector<DeviceOptions>> BatchOptions::all() const
{
    SY_ASSIGN(const Family* const named, family());
    // A script's empty variable must not stand for the factory's address.
    if (addresses_.isEmpty() && !addresses_.isNull()) {
        return fail(ErrorKind::BadInput, Tr::tr("--address is empty."));
    }
    SY_ASSIGN(std::vector<DeviceOptions> devices, device_.several(addresses_, {}));
    if (devices.size() > 1 && !device_.serial.isEmpty()) {
        return fail(ErrorKind::BadInput, Tr::tr("--serial names one device, so it cannot go with several addresses."));
    }
    for (const DeviceOptions& device : devices) {
        SY_TRY(named->check(device.link(*named)));
    }
    return devices;
}

Result<Outcome> BatchOptions::forEach(const std::function<Result<Outcome>(const DeviceOptions&)>& work) const
{
    SY_ASSIGN(const std::vector<DeviceOptions> devices, all());
    if (devices.size() == 1) {
        return work(devices.front());
    }
    BatchOutcome each;
    for (const DeviceOptions& device : devices) {
        each.add(device.address.value(), work(device));
    }
    return each.outcome();
}

Result<Outcome>
BatchOptions::forEachWithFile(const Context& context, const QString& path,
                              const std::function<Result<Outcome>(const DeviceOptions&, const QString&)>& work) const
{
    SY_ASSIGN(const std::vector<DeviceOptions> devices, all());
    if (devices.size() == 1 || path.isEmpty()) {
        return forEach([&](const DeviceOptions& device) { return work(device, path); });
    }
    if (QFileInfo(path).isDir() || QFileInfo(path).fileName().isEmpty()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 is a folder. Name a file in it, and each address gets its own.").arg(path));
    }
    std::map<int, QString> paths;
    FileOptions named{.inputs = {&context.common().trace}};
    for (const DeviceOptions& device : devices) {
        const int address = device.address.value();
        paths[address] = fileForAddress(path, address);
        named.outputs.push_back(&paths[address]);
    }
    NamedFiles files(named, {}, context.common().dryRun);
    Result<Outcome> outcome = files.prepare().and_then([&] {
        return forEach([&](const DeviceOptions& device) { return work(device, paths.at(device.address.value())); });
    });
    files.conclude(outcome);
    return outcome;
}

void BatchOutcome::add(int address, const Result<Outcome>& own)
{
    Outcome shown = own ? *own : Outcome{.text = Tr::tr("Failed."), .failure = own.error()};
    if (shown.failure) {
        failures_.emplace_back(address, *shown.failure);
        shown.json.insert("error", errorJson(*shown.failure));
        shown.text += ' ' + shown.failure->message;
    }
    shown.json.insert("address", address);
    devices_.append(shown.json);
    lines_ << Tr::tr("Address %1").arg(address) << "  " + shown.text.replace('\n', "\n  ");
    answerIsNo_ |= shown.answerIsNo;
}

void BatchOutcome::addWritten(int address, Outcome own, bool changed)
{
    touched_ |= changed;
    own.json.insert("written", changed);
    add(address, own);
}

void BatchOutcome::addUnwritten(int address, const MemberResult& result)
{
    const bool cutOff = result.state == MemberResult::State::CutOff;
    touched_ |= cutOff;
    add(address, Outcome{.json = {{"written", cutOff ? QJsonValue() : QJsonValue(false)}, {"changes", QJsonArray()}},
                         .text = result.describe(),
                         .failure = result.error});
}

Outcome BatchOutcome::outcome() const
{
    Outcome all{{{"devices", devices_}}, lines_.join('\n'), answerIsNo_};
    if (failures_.empty()) {
        return all;
    }
    QStringList addresses;
    addresses.reserve(std::ssize(failures_));
    for (const auto& [address, error] : failures_) {
        addresses << QString::number(address);
    }
    const Error& first = failures_.front().second;
    all.failure = {touched_ && claimsNothingWasSent(first.kind) ? ErrorKind::NotWritten : first.kind,
                   Tr::tr("%1 of %2 devices failed, at address %3. The first: %4")
                       .arg(QString::number(failures_.size()), QString::number(devices_.size()), addresses.join(", "),
                            first.message)};
    return all;
}

Result<std::optional<Outcome>> prepareEach(const std::vector<DeviceOptions>& devices,
                                           const std::function<Result<void>(const DeviceOptions&)>& prepare)
{
    BatchOutcome each;
    for (const DeviceOptions& device : devices) {
        const Result<void> ready = prepare(device);
        if (failedWith(ready, ErrorKind::Cancelled)) {
            return fail(ready.error());
        }
        each.addUnwritten(device.address.value(), {.error = ready ? std::nullopt : std::optional(ready.error())});
    }
    Outcome outcome = each.outcome();
    if (!outcome.failure) {
        return std::nullopt;
    }
    outcome.failure->message += ' ' + Tr::tr("No device was changed.");
    return outcome;
}

} // namespace steelyard::cli
