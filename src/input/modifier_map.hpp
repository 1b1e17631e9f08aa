#pragma once

#include "input/events.hpp"

#include <utility>
#include <vector>

namespace glass::input {

inline constexpr unsigned shiftBit = 1;
inline constexpr unsigned lockBit = 2;
inline constexpr unsigned controlBit = 4;

/// Which keys set which bits of an event's state.
class ModifierMap {
public:
    void add(Keysym keysym, unsigned bits);

    /// The bits that keys with this keysym set; 0 if it is not a modifier.
    [[nodiscard]] unsigned bitsOf(Keysym keysym) const;
    [[nodiscard]] Modifiers meaningOf(unsigned state) const;

private:
    std::vector<std::pair<Keysym, unsigned>> keys_;
};

} // namespace glass::input
