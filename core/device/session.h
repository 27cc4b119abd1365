#pragma once

#include "core/bus/bus.h"
#include "core/device/device.h"

namespace steelyard {

// A driver together with who it found on the far end. It lives on the bus's thread.
class Connection {
public:
    Connection(std::unique_ptr<Device> device, std::optional<QString> typedSerial)
        : device_(std::move(device)), typedSerial_(std::move(typedSerial))
    {}

    [[nodiscard]] Device& device() const { return *device_; }
    [[nodiscard]] const Identity& identity() const { return device_->identity(); }
    [[nodiscard]] QString name() const { return device_->name(); }
    void setTypedSerial(const QString& serial);
    // Counts the times that its settings may have changed.
    [[nodiscard]] int revision() const { return revision_; }
    void noteChange();
    // This is the format as last read. It is null after a change or a silence, when it must be read again.
    [[nodiscard]] const std::shared_ptr<const WeightFormat>& format() const { return format_; }
    void setFormat(std::shared_ptr<const WeightFormat> format) { format_ = std::move(format); }

    // Asks the device who it is, and fails if another has taken its place.
    Result<void> verify();
    // The same, but only if the port has been reopened or the device has been silent since.
    Result<void> verifyAfterGap();
    void noteSilence() { wasSilent_ = true; }

private:
    std::unique_ptr<Device> device_;
    std::optional<QString> typedSerial_;
    bool reportsSerial_ = false;
    bool wasSilent_ = false;
    int generation_ = 0;
    int revision_ = 0;
    std::shared_ptr<const WeightFormat> format_;
};

// The inner error concerns that key alone, and the outer one the whole device.
Result<Result<Value>> readOneOfMany(Device& device, const ParameterSpec& spec);

// How other threads reach one device. Its bus must outlive it.
class Session {
public:
    // `typedSerial` names a device that reports no serial number, and is checked against one that does.
    static Result<std::shared_ptr<Session>> open(Bus& bus, const Family& family, LinkSettings link,
                                                 std::optional<QString> typedSerial = {}, std::stop_token stop = {});
    // Opens the device at the first of these places where it answers.
    static Result<std::shared_ptr<Session>> openAtAny(Bus& bus, const Family& family,
                                                      const std::vector<LinkSettings>& places,
                                                      const std::optional<QString>& serial,
                                                      const std::stop_token& stop = {});
    Session(Bus& bus, const Family& family, std::shared_ptr<Connection> connection);
    ~Session();

    // A second session to the same device. While it lives, the first refuses to write and names `job` as the reason.
    static Result<std::shared_ptr<Session>> hold(const std::shared_ptr<Session>& session, const QString& job);
    // Ends that hold before the second session itself ends.
    void release();
    // The job that holds the device; empty if none does.
    [[nodiscard]] QString holder() const;
    [[nodiscard]] Result<void> checkNotHeld() const;

    [[nodiscard]] Bus& bus() const { return bus_; }
    [[nodiscard]] const Family& family() const { return family_; }
    // These are as they were after the last piece of work on the bus.
    [[nodiscard]] Identity identity() const;
    [[nodiscard]] LinkSettings link() const;

    // Runs `job` on the bus and waits. An error of the wire comes back with the device's name.
    template <typename Function>
    auto run(Function job, std::stop_token stop = {}) -> std::invoke_result_t<Function, Connection&>
    {
        return bus_.call(
            [&](Line& /*line*/) {
                auto result = connection_->verifyAfterGap().and_then([&] { return job(*connection_); });
                if (outcomeUnknown(result)) {
                    connection_->noteSilence();
                }
                remember();
                return std::move(result).map_error(
                    [this](Error error) { return named(*connection_, std::move(error)); });
            },
            std::move(stop));
    }

    Result<Value> read(const ParameterSpec& spec, std::stop_token stop = {});
    // The inner error concerns that key alone, and the outer one the whole device.
    Result<Result<Value>> readOneOfMany(const ParameterSpec& spec, std::stop_token stop = {});

    // Routines use this, since they run on the bus's thread themselves.
    [[nodiscard]] std::weak_ptr<Connection> connection() const { return connection_; }

private:
    explicit Session(std::shared_ptr<Session> held);
    static Error heldBy(const QString& job);
    static Error named(const Connection& connection, Error error);
    void remember();

    Bus& bus_;
    const Family& family_;
    std::shared_ptr<Connection> connection_;
    mutable std::mutex mutex_;
    Identity identity_;
    LinkSettings link_;
    QString holder_;
    std::shared_ptr<Session> held_; // the session that this one keeps from writing
    bool released_ = false;
};

} // namespace steelyard
