#pragma once

#include "grid/rows/style.hpp"

#include <cstddef>
#include <deque>
#include <string>
#include <unordered_map>

namespace glass::grid {

/// The parts of a style that are too rare to take room in every cell.
struct Decoration {
    Colour underlineColour;
    /// The target of an OSC 8 link, and the id that joins its parts.
    std::string link;
    std::string linkId;
    bool operator==(const Decoration&) const = default;
};

/// Gives each distinct decoration a number that fits in a Style.
class Decorations {
public:
    /// Past this many, the oldest are forgotten and their cells lose them.
    static constexpr std::size_t capacity = 1 << 14;

    DecorationId intern(const Decoration& decoration);
    void forgetAll();

    /// Returns an empty decoration for id 0, and for an id that has been forgotten.
    [[nodiscard]] const Decoration& find(DecorationId id) const;

private:
    struct Hash {
        std::size_t operator()(const Decoration& decoration) const;
    };

    std::deque<Decoration> entries_;
    std::unordered_map<Decoration, DecorationId, Hash> ids_;
    /// How many entries have been forgotten. Ids continue from that number, and wrap around.
    std::size_t forgotten_ = 0;
    Decoration none_;
};

} // namespace glass::grid
