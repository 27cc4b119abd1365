#pragma once

#include "app/cli/command.h"
#include "app/wiring/all_ports.h"
#include "app/wiring/rig_clock.h"
#include "core/changes/apply.h"
#include "core/changes/stored_driver_journal.h"
#include "core/device/instrument.h"
#include "core/jobs/scale/connected_scale.h"
#include "core/store/weight_formats.h"

namespace steelyard::cli {

struct CommonOptions {
    bool json = false;
    bool yes = false;
    bool dryRun = false;
    bool breakSeal = false;
    QString trace;

    void declare(Options& options);
};

struct DeviceOptions {
    QString port;
    QString protocol;
    std::optional<int> address;
    std::optional<int> baud;
    bool extended = false;
    QString serial;

    void declare(Options& options, Need need = Need::Required);
    // Declares the same options, but --address takes a list.
    void declareSeveral(Options& options, QString& addresses);
    // One for each address, and one for each PORT,PROTOCOL[,ADDRESS[,BAUD]].
    [[nodiscard]] Result<std::vector<DeviceOptions>> several(const QString& addresses, const QStringList& others) const;
    static Result<DeviceOptions> parse(const QString& place);
    [[nodiscard]] Result<const Family*> family() const;
    [[nodiscard]] LinkSettings link(const Family& family) const;

private:
    void declareBesideAddress(Options& options, Need need);
};

// All of them, if no protocol is named.
Result<Families> familiesNamed(const QString& protocol);

using app::AllPorts;

// What one run of the program has open. Nothing is opened before it is asked for.
class Context {
public:
    Context(CommonOptions common, std::stop_token stop) : common_(std::move(common)), stop_(std::move(stop)) {}

    [[nodiscard]] const CommonOptions& common() const { return common_; }
    [[nodiscard]] const std::stop_token& stop() const { return stop_; }

    // The first call decides the clock: a rig that lives in this process need not wait for real time.
    AllPorts& ports(Clock::Kind kind = Clock::Kind::Real);
    // Keeps the time of a served rig, unless `path` is empty. It must come before any port is asked for.
    Result<void> keepRigClock(const QString& path);
    Clock& clock() { return *clock_; }
    // The first one also announces changes that were cut off.
    Result<Bus*> bus(const QString& port);
    Result<std::vector<Bus*>> buses(const QStringList& names);
    // Gives the same buses by their names. They last only as long as this context.
    Result<OpenBuses> openBuses(const QStringList& names);
    void skipAnnouncements() { announced_ = true; }
    // Gives the rig behind a sim: port.
    Result<RigControls*> rigOf(const QString& port);
    [[nodiscard]] const TrafficLog& traffic() const { return traffic_; }
    Result<std::shared_ptr<Session>> connect(const DeviceOptions& device);
    // Sends nothing. The profiles are app::instrumentProfiles(), and the instrument lasts only as long as this context.
    Result<Instrument> instrument(const InstrumentSpec& spec, InstrumentUse use = InstrumentUse::Any);
    Result<const Store*> store();
    // Gives the store to a command that must also work without it.
    Result<Store> records();
    Result<WeightFormat> weightFormat(Session& session);

    // Fails once a device has carried out a question as a command, even if whoever asked it went on.
    Result<void> checkNoAccident();

    // Shows the notes, and asks a terminal for whatever the flags have not agreed to.
    Result<Consent> consent(const Consequences& consequences);
    // Asks for consent to something that is no plan, but could disturb other devices.
    Result<void> agreeTo(const QString& warning);
    // Shows a scan's progress, and passes its question on. Several scans may use it at once.
    ScanObserver scanObserver(const Bus& bus);
    // Plan, preview, consent, apply; or only the plan, in a dry run.
    Result<Outcome> change(Session& session, const ChangeRequest& request);
    Result<Outcome> carryOut(Session& session, const Plan& plan);
    Outcome appliedOutcome(Session& session, const Plan& plan, const Applied& applied);

    // Adds a field that many commands share to the JSON output.
    void addToJson(const QString& key, const QJsonValue& value) { addedJson_.insert(key, value); }
    [[nodiscard]] const QJsonObject& addedJson() const { return addedJson_; }

private:
    void announceCutOffChanges();

    CommonOptions common_;
    bool announced_ = false;
    std::stop_token stop_;
    QStringList told_;
    QStringList agreed_; // a "y" at the terminal covers only what it answered
    bool changeAgreed_ = false;
    QJsonObject addedJson_;
    std::mutex asking_;
    std::mutex accidentMutex_;
    QString accident_;
    TrafficLog traffic_;
    std::optional<Store> store_;
    std::optional<StoredDriverJournal> driverJournal_;
    std::optional<app::RigClock> rigClock_;
    std::unique_ptr<Clock> clock_;
    std::unique_ptr<AllPorts> ports_;
    std::map<QString, std::unique_ptr<Bus>> buses_;
};

} // namespace steelyard::cli
