#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace glass::vt {

/// xterm's stack of ten, whose slots can also be addressed from 1. When full, the oldest goes.
template <class Value>
class SlotStack {
public:
    static constexpr int capacity = 10;

    [[nodiscard]] int depth() const { return depth_; }
    /// The highest slot that was ever filled.
    [[nodiscard]] int stored() const { return static_cast<int>(slots_.size()); }

    /// Slot 0 pushes.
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
    /// Slot 0 pops.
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
