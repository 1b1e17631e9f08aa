#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glass::grid {

/// Assigns each character a class. Adjacent characters of the same class make a word.
class CharacterClasses {
public:
    /// Starts with xterm's classes.
    CharacterClasses();

    /// Adds a list such as "33:48,45-47:48". An item with no class puts each of its characters in
    /// one of its own. Returns the items that are malformed; the others take effect.
    std::vector<std::string> add(std::string_view list);

    [[nodiscard]] int classOf(char32_t code) const;

    /// The classes of all characters, as a value for charClass with one item to a line.
    [[nodiscard]] std::string report() const;

private:
    /// A marker for characters whose class is their own code, so that each is a word by itself.
    static constexpr int own = -1;

    struct Span {
        char32_t first;
        char32_t last;
        int value;
    };

    [[nodiscard]] int valueOf(char32_t code) const;

    /// If several spans contain a character, the last one decides.
    std::vector<Span> spans_;
};

} // namespace glass::grid
