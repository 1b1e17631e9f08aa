#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace glass::vt {

/// xterm's stack of ten entries, whose slots can also be addressed by number from 1. When it is
/// full, a push drops the oldest.
template <class Value>
class SlotStack {
public:
    static constexpr int capacity = 10;

    [[nodiscard]] int depth() const { return depth_; }
    /// The highest slot that was ever filled.
    [[nodiscard]] int stored() const { return static_cast<int>(slots_.size()); }

    /// Stores the value in a numbered slot, or pushes it if `slot` is 0.
    void store(int slot, Value value) {
        if (slot == 0 && depth_ == capacity) {
            slots_.erase(slots_.begin());
            slot = capacity;
        } else if (slot == 0) {
            slot = ++depth_;
        }
        if (slot <= capacity) {
            slots_.resize(std::max(stored(), slot));
            slots_[slot - 1] = std::move(value);
        }
    }
    /// Reads a numbered slot, or pops the stack if `slot` is 0.
    std::optional<Value> fetch(int slot) {
        if (slot == 0 && depth_ > 0) {
            slot = depth_--;
        }
        return slot > 0 && slot <= stored() ? slots_[slot - 1] : std::nullopt;
    }

private:
    std::vector<std::optional<Value>> slots_;
    int depth_ = 0;
};

} // namespace glass::vt
