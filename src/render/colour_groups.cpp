#include "render/colour_groups.hpp"

#include <bit>
#include <cstdint>

namespace glass::render {

void ColourGroups::restart(std::size_t count) {
    groups_.clear();
    next_.clear();
    slots_.assign(std::bit_ceil(2 * count), end);
    current_ = end;
}

void ColourGroups::add(base::Rgb colour) {
    const int item = static_cast<int>(next_.size());
    next_.push_back(end);
    if (current_ == end || groups_[current_].colour != colour) {
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = (colour.packed() * std::uint64_t{0x9e3779b97f4a7c15} >> 32) & mask;
        while (slots_[slot] != end && groups_[slots_[slot]].colour != colour) {
            slot = (slot + 1) & mask;
        }
        if (slots_[slot] == end) {
            current_ = slots_[slot] = static_cast<int>(groups_.size());
            groups_.push_back({colour, item, item});
            return;
        }
        current_ = slots_[slot];
    }
    Group& group = groups_[current_];
    next_[group.last] = item;
    group.last = item;
}

} // namespace glass::render
