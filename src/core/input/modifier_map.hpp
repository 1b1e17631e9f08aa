#pragma once

#include "input/events.hpp"
#include "input/held_sets.hpp"

#include <utility>
#include <vector>

namespace glass::input {

/// Which keys set which real modifiers.
class ModifierMap {
public:
    void add(Keysym keysym, RealModifiers modifiers);

    /// Returns the modifiers that keys with this keysym set. There are none if it is not a
    /// modifier.
    [[nodiscard]] RealModifiers setBy(Keysym keysym) const;
    /// Returns Control and the real modifiers that stand for Alt, Meta, Super and Hyper.
    [[nodiscard]] RealModifiers shortcutModifiers() const;
    [[nodiscard]] Modifiers meaningOf(RealModifiers real) const;

private:
    std::vector<std::pair<Keysym, RealModifiers>> keys_;
};

} // namespace glass::input
