#pragma once

#include "base/colour.hpp"

#include <cstddef>
#include <span>
#include <vector>

namespace glass::render {

/// Sorts the items of a drawing by colour in linear time, so that each colour is one request.
class ColourGroups {
public:
    /// Ends the chain of a group's items.
    static constexpr int end = -1;

    struct Group {
        base::Rgb colour;
        int first = end;
        int last = end;
    };

    /// Groups anything that has a member `colour`, keeping the order within each group.
    template <class Item>
    void assign(const std::vector<Item>& items) {
        restart(items.size());
        for (const Item& item : items) {
            add(item.colour);
        }
    }

    [[nodiscard]] std::span<const Group> groups() const { return groups_; }
    /// The next item of the same colour.
    [[nodiscard]] int after(int item) const { return next_[item]; }

private:
    void restart(std::size_t count);
    void add(base::Rgb colour);

    std::vector<Group> groups_;
    std::vector<int> next_;
    /// A hash table of indices into groups_, keyed by colour.
    std::vector<int> slots_;
    int current_ = end;
};

} // namespace glass::render
