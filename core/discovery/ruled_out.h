#pragma once

#include <QStringList>

#include <vector>

namespace steelyard {

class Family;

// The places that a scan has asked, and where nothing stirred.
class RuledOut {
public:
    struct Addresses {
        int lowest = 0;
        int highest = 0;

        bool operator==(const Addresses&) const = default;
    };
    struct Entry {
        const Family* family = nullptr;
        Addresses addresses;
        std::vector<int> rates; // rising, and empty on a port of fixed rate

        // Such as "Family, addresses 1 to 32".
        [[nodiscard]] QString placeText() const;
        // Such as "at 9600, 19200 bit/s".
        [[nodiscard]] QString ratesText() const;
    };

    // A rate of 0 stands for that of a port whose rate is fixed.
    void add(const Family& family, int rate, Addresses addresses);

    // Rates at which the same addresses were asked share an entry.
    [[nodiscard]] std::vector<Entry> entries() const;
    // A line for each entry.
    [[nodiscard]] QStringList lines() const;

private:
    struct Silence {
        const Family* family;
        int rate;
        Addresses addresses;
    };

    std::vector<Silence> silences_;
};

} // namespace steelyard
