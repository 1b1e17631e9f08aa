#pragma once

#include "input/encoding/key_encoder.hpp"
#include "input/events.hpp"
#include "input/held_sets.hpp"

#include <compare>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace glass::input {

struct ActionCall {
    std::string name;
    std::vector<std::string> arguments;
    bool operator==(const ActionCall&) const = default;
};

/// Makes a call from one of our own tables, in which commas separate the arguments.
ActionCall callOf(std::string_view name, std::string_view arguments);

/// One event of a binding's left side.
struct EventPattern {
    enum class Kind {
        keyPress,
        keyRelease,
        buttonPress,
        buttonRelease,
        motion,
        enter,
        leave,
        focusIn,
        focusOut,
        /// An event that the X Toolkit has a name for, but that we never pass to bindings.
        other,
    };
    /// A modifier known by its keys, such as Meta, whose real modifier depends on the keymap.
    struct NamedModifier {
        Keysym left;
        Keysym right;
        bool held;
        auto operator<=>(const NamedModifier&) const = default;
    };

    Kind kind = Kind::other;
    /// The keysym or button; 0 for any.
    std::uint32_t detail = 0;
    /// The modifiers and buttons that must be held, and those that must not be.
    RealModifiers held;
    RealModifiers released;
    Buttons heldButtons;
    Buttons releasedButtons;
    std::vector<NamedModifier> named;
    bool anyButton = false;
    /// "!": no other modifier may be held.
    bool exclusive = false;
    /// ":": the keysym is the one that the modifiers select, not just any of the key's.
    bool exactKeysym = false;
    /// Whether the event must come within the multi-click time of the previous one.
    bool timed = false;
    bool operator==(const EventPattern&) const = default;
};

struct Binding {
    std::vector<EventPattern> events;
    /// For a count such as (2+), how many of the last events may come again.
    std::size_t repeating = 0;
    std::vector<ActionCall> actions;
};

/// Bindings in the X Toolkit's syntax; the first that matches an event wins.
struct TranslationTable {
    enum class Directive { replace, override, augment };

    Directive directive = Directive::replace;
    std::vector<Binding> bindings;

    /// Merges another table into this one, as `how` says.
    void merge(TranslationTable other, Directive how);
    /// Merges another table into this one, as that table's own directive says.
    void merge(TranslationTable other);
    /// Parses a user's text and merges it. A text with no usable binding does not replace the
    /// table.
    void mergeText(std::string_view text, std::vector<std::string>& problems);
    [[nodiscard]] BoundModifiers boundModifiers() const;
    [[nodiscard]] std::vector<ActionCall> actionCalls() const;
};

/// Skips each bad line, and adds to `problems` a message that quotes it and names the fault.
TranslationTable parseTranslations(std::string_view text, std::vector<std::string>& problems);

/// What string() sends for its argument, which is text or a hexadecimal constant such as 0x1b.
std::string stringActionBytes(std::string_view argument);

} // namespace glass::input
