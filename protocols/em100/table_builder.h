#pragma once

#include "protocols/em100/table.h"

namespace steelyard::em100 {

enum class Side { Ascii, Canopen };

// Takes the rows of both sides, and keeps those of one, so that a setting has the same key on each.
class TableBuilder {
public:
    explicit TableBuilder(Side side) : side_(side) {}

    void beginGroup(const QString& title, Traits traits = {}, int storeGroup = SetupStore)
    {
        kept_.beginGroup(title, traits, storeGroup);
        locked_ = traits.testFlag(Trait::Counted);
    }

    Row add(const QString& key, Encoding encoding, const QString& label, const QString& help)
    {
        const bool here = side_ == Side::Ascii ? !encoding.command.isEmpty() : encoding.object.has_value();
        encoding.locked = locked_;
        return (here ? kept_ : dropped_).add(key, encoding, label, help);
    }

    [[nodiscard]] Side side() const { return side_; }
    EncodedTable<Encoding> take() { return std::move(kept_); }

private:
    Side side_;
    bool locked_ = false;
    EncodedTable<Encoding> kept_;
    EncodedTable<Encoding> dropped_;
};

inline Object object(std::uint16_t index, int sub, ObjectType type = ObjectType::I32, std::uint32_t trigger = 1)
{
    return {{index, static_cast<std::uint8_t>(sub)}, type, trigger};
}

// The objects that only CANopen has.
void addDictionary(TableBuilder& t);

} // namespace steelyard::em100
