#pragma once

#include "core/bus/line.h"
#include "core/device/family.h"
#include "core/device/reading.h"

namespace steelyard {

class Calibrator;
class Loan;
class Streamer;

struct Identity {
    QString model;
    std::optional<QString> serial;
    QString firmware;
};

struct Seal {
    std::optional<int> counter;
    bool counting = false; // whether storing a Counted setting moves the counter now
    bool legalSwitch = false;
    QString doubt; // why the seal could not be read; the device then counts as sealed, and as counting
};

struct ActionCall {
    QString key;
    std::optional<double> argument;
};

struct Change {
    QString key;
    Value before;
    Value after;
};

// How often a reading comes, by the device's settings.
struct Cadence {
    std::optional<double> updates;  // new values a second
    std::optional<double> streamed; // frames a second, where a stream would be regular
    int bitsEach = 0;               // of such a frame on the wire
    bool streamIsBest = false;      // it would work as the device is set, and carry every value
};

// The settings as they will be once some changes are made.
class PlannedSettings {
public:
    PlannedSettings(Device& device, std::vector<Change> changes) : device_(device), changes_(std::move(changes)) {}

    [[nodiscard]] const Change* change(const QString& key) const;
    [[nodiscard]] bool touches(const QStringList& keys) const;
    // Gives the planned value if the setting is to change, and otherwise reads it from the device.
    [[nodiscard]] Result<double> number(const QString& key) const;

private:
    Device& device_;
    std::vector<Change> changes_;
};

// What a driver has to say about changes that it does not refuse.
struct Review {
    QStringList warnings;
    QStringList first;           // keys to write before the rest, in this order
    QStringList last;            // and after the rest, though still before the link's settings
    QStringList linkOrder;       // where the table's order could strand the device in a power cut
    bool leavesProtocol = false; // after the restart this driver cannot reach the device
    // Settings to hold at these values while the others are written, as a filter is switched off for new coefficients.
    std::vector<Assignment> meanwhile;
};

// A driver. It blocks, and lives on its bus's thread. Only core/changes may call what alters the device.
class Device {
public:
    Device(const Family& family, Line& line, LinkSettings link);
    Device(const Device&) = delete;
    Device& operator=(const Device&) = delete;
    virtual ~Device();

    [[nodiscard]] const Family& family() const { return family_; }
    [[nodiscard]] const ParameterTable& parameters() const { return family_.parameters(); }
    [[nodiscard]] Line& line() const { return line_; }
    [[nodiscard]] const LinkSettings& link() const { return link_; }
    // From now on, the driver expects the device at that address and rate.
    void follow(const LinkSettings& link) { link_ = link; }
    // Who last answered there; empty until the device has been asked.
    [[nodiscard]] const Identity& identity() const { return identity_; }
    void setIdentity(Identity identity) { identity_ = std::move(identity); }
    // Names the device by its family, address and port.
    [[nodiscard]] QString name() const;

    virtual Result<Identity> identify() = 0;
    // NoValidValue where the device has none to give.
    virtual Result<Value> read(const ParameterSpec& spec) = 0;
    virtual Result<Reading> weigh() = 0;
    virtual Result<Seal> seal() { return Seal{}; }
    Result<double> readNumber(const QString& key);
    // Any number that can be read, as a reading.
    virtual Result<Reading> sample(const ParameterSpec& channel);
    virtual Result<Cadence> cadence(const ParameterSpec& /*channel*/) { return Cadence{}; }

    // Makes the device hold its present weight, if its family has a Hold. It alters no setting.
    virtual Result<void> hold();
    // Without the tare, if one is active.
    Result<Reading> held() { return sample(parameters().at(family_.info().hold.value().reading)); }

    // Checks the rules that tie parameters together.
    virtual Result<Review> review(const PlannedSettings& /*afterChanges*/) { return Review{}; }
    // Says where the device would answer with those settings in effect.
    virtual Result<LinkSettings> linkWith(const PlannedSettings& /*afterChanges*/) { return link_; }

    // Each of these is sent once: after NoReply or Garbled the outcome is unknown.
    virtual Result<void> write(const ParameterSpec& spec, const Value& value) = 0;
    virtual Result<void> perform(const ParameterSpec& action, std::optional<double> argument) = 0;
    virtual Result<void> store(int /*group*/) { return {}; }
    // Returns once the device should be up again.
    virtual Result<void> restart() = 0;

    // Puts back whatever the driver switched on for its own use.
    virtual void release() {}

    // Call this before switching something for the driver's own use, so that it is put back after a kill too.
    // Returns what must be put back: `found`, or what was found first if it is still borrowed.
    Result<double> borrow(const QString& what, double found);
    // What must be put back, while it is borrowed.
    [[nodiscard]] std::optional<double> borrowed(const QString& what) const;
    // It is as it was found again, or the user has set it on purpose.
    void returned(const QString& what);
    // Puts back what this driver borrowed before it lost its port, and what dead programs left borrowed.
    Result<void> settleLoans();

    // Journals that a question was carried out as a command. `effect` is a sentence, and `changes` is what undo needs.
    Error takenForCommand(const QString& request, const QString& effect, const std::vector<Change>& changes);
    // A note for the user, which is shown once.
    void remark(const QString& text);

    virtual Calibrator* calibrator() { return nullptr; }
    virtual Streamer* streamer() { return nullptr; }

protected:
    // Puts one borrowed thing back. Days may have passed, so a driver first checks that it is still as it was left.
    virtual Result<void> giveBack(const QString& /*what*/, double /*found*/) { return {}; }

private:
    const Family& family_;
    Line& line_;
    LinkSettings link_;
    Identity identity_;
    std::map<QString, std::unique_ptr<Loan>> loans_;
    QStringList remarks_;
};

// Whether an error in reading one key says nothing against the device's other keys. A silence does so only if the
// device still answers, so it is asked who it is.
bool concernsOneKey(Device& device, const Error& error);

tl::unexpected<Error> cannotStream(const ParameterSpec& channel);

// Readings that the device sends unasked.
class Streamer {
public:
    virtual ~Streamer() = default;

    // Starts or renews the stream of that reading where needed, and returns what came by the deadline.
    // Unsupported means that it must be polled.
    virtual Result<std::vector<Reading>> collect(const ParameterSpec& channel, Instant deadline) = 0;
    virtual void stopStream() = 0;
};

} // namespace steelyard
