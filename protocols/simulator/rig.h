#pragma once

#include "core/bus/clock.h"
#include "core/bus/rig_controls.h"
#include "protocols/simulator/physics/cell_model.h"
#include "protocols/simulator/physics/deck.h"
#include "protocols/simulator/wire/bus_kind.h"
#include "protocols/simulator/wire/faults.h"
#include "protocols/simulator/wire/firmware_maker.h"

#include <QStringList>

namespace steelyard::sim {

class World;
struct PlcProgram;

struct InstrumentSetup {
    QString name; // of its bus
    QString description;
    QString profile;
    Duration thermometerLag = 1min; // behind the air
};

// Cells, their electronics and the buses between them. Safe to call from any thread.
// Naming a bus or device that it lacks, or the wrong kind of bus, is a mistake in the calling code and throws.
class Rig : public RigControls {
public:
    using FirmwareMaker = sim::FirmwareMaker;

    // The clock must outlive the rig, its ports and its links.
    Rig(QString name, double capacity, Clock& clock);

    void addBus(const QString& name, const QString& description, BusKind kind);
    // Gives the device's index. It may sit on one serial and one CAN bus, and is already past its start-up.
    // Without a position it bears the whole load. `make` must not call the rig.
    int addDevice(const QStringList& buses, const CellModel& model, const FirmwareMaker& make,
                  std::optional<DeckPosition> position = {});

    int replaceDevice(int old, const QStringList& buses, const CellModel& model, const FirmwareMaker& make);
    // It has a bus and a supply of its own, and is not counted among the buses and devices.
    void addInstrument(const InstrumentSetup& setup, const InstrumentMaker& make);
    std::vector<RigInstrument> instruments() override;
    // A silent instrument neither hears nor answers, and keeps its set point.
    Result<void> setInstrumentSilent(const QString& instrument, bool silent);

    // What swapCell() calls, with a position that counts from 0.
    void setSpares(int positions, std::function<void(int position)> swap);
    [[nodiscard]] int swappableCells() const override { return positions_; }
    void swapCell(int position) override { swap_(position); }
    // There are none for a position that the deck lacks.
    [[nodiscard]] std::vector<RigFault> cellFaults(int position) const override;
    Result<void> setCellFault(int position, const QString& key, bool active) override;

    [[nodiscard]] QString name() const override { return name_; }
    [[nodiscard]] double capacity() const override { return capacity_; }
    std::vector<Port> ports() override;
    [[nodiscard]] RigState state() const override;
    void setState(const RigState& state) override;
    // Without `deaf` and `serial-noise`, which setFault() takes but which act only on a served SLCAN adapter.
    [[nodiscard]] std::vector<RigFault> faults() const override;
    Result<void> setFault(const QString& key, bool active) override;
    [[nodiscard]] AdapterFaults adapterFaults() const;

    // Changes a part of the state without undoing what another thread does to the rest. `change` must not call the rig.
    void changeState(const std::function<void(RigState&)>& change);
    // The names are in the order of ports().
    [[nodiscard]] QStringList busNames() const;
    // Before this, nothing new reaches the host unless someone writes or touches the rig.
    [[nodiscard]] Instant nextActivity(const QString& bus) const;

    [[nodiscard]] int deviceCount() const;
    Truth truth(int device);
    void setDevicePower(int device, bool on);
    void setBridgeIntact(int device, bool intact);
    void setInput(int device, int input, bool high);
    // Peak, of the whole load: the cells of a deck share it. It replaces the vibration of their models.
    void setVibration(double kg, double hertz);

    // Names all that can be read from the device, on the sides that are on a bus or on one of them: a mnemonic, an
    // SCMbus read code ("52"), a Modbus register ("007E") or a CANopen object ("2100:4").
    [[nodiscard]] QStringList oddKeys(int device) const;
    [[nodiscard]] QStringList oddKeys(int device, Medium side) const;
    // Reads of that key are answered oddly, and those of all others as usual. An empty key ends it.
    Result<void> setOddKey(int device, const QString& key, OddForm form = OddForm::Letters);
    // Names the inferences whose other reading the device can follow.
    [[nodiscard]] QStringList inferences(int device) const;
    Result<void> setOtherReading(int device, const QString& inference, bool other);

    // What the other master sends under the fault `master`. Without a request it is silent.
    void setMasterRequest(const QString& bus, std::string request);
    void setMasterRequest(const QString& bus, const CanFrame& request);
    // The fault `stale` repeats the last reply on the bus. This one stands in until there has been one.
    void setStaleReply(const QString& bus, std::string reply);
    void setStaleReply(const QString& bus, const CanFrame& reply);

    // Puts a master on the bus that runs for ever, and gives the rig the faults that only a PLC's bus can have.
    void addPlc(const QString& bus, const PlcProgram& program);
    // Adds a port for a second adapter, which hears the master's pair of that four-wire bus.
    void addMasterPair(const QString& name, const QString& description, const QString& bus);
    // Whether the host's CAN adapter has ever been in a mode in which it acknowledges frames.
    [[nodiscard]] bool hasJoined(const QString& bus) const;

    // These serve tests. A message is one write() or send() of the host, and the next is the first from now.
    [[nodiscard]] int messageCount(const QString& bus) const;
    void dropReplyTo(const QString& bus, int nthMessageFromNow);
    void delayReplyTo(const QString& bus, int nthMessageFromNow, Duration delay);
    void dropMessage(const QString& bus, int nthMessageFromNow);
    void unplugAt(const QString& bus, int nthMessageFromNow);
    void cutPowerAt(const QString& bus, int nthMessageFromNow);
    // Every message passes through `alter` on its way to the wire, until an empty function is set.
    // `alter` runs on the sender's thread, and must not call the rig.
    void alterMessages(const QString& bus, std::function<void(std::string&)> alter);
    void alterMessages(const QString& bus, std::function<void(CanFrame&)> alter);
    void alterMessages(const QString& bus, std::nullptr_t);
    // The last 10,000 messages as the host wrote them, with those that were then dropped or altered.
    [[nodiscard]] std::vector<std::string> sentBytes(const QString& bus) const;
    [[nodiscard]] std::vector<CanFrame> sentFrames(const QString& bus) const;

private:
    QString name_;
    double capacity_;
    int positions_ = 0;
    std::function<void(int)> swap_;
    std::shared_ptr<World> world_;
};

} // namespace steelyard::sim
