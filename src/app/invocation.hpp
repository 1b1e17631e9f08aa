#pragma once

#include "input/events.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::app {

class PopupMenu;

/// Why an action runs, and with what.
struct Invocation {
    std::span<const std::string> arguments;
    /// At most one of these is set. Neither is when a menu runs the action.
    const input::KeyEvent* key = nullptr;
    const input::PointerEvent* pointer = nullptr;
    /// Where menus open, if the event came to another window than the terminal's own.
    PopupMenu* popup = nullptr;
    /// Whether the event is a click of the wheel that stands for one row of a finger's movement.
    bool followsFinger = false;

    [[nodiscard]] std::string_view argument(std::size_t index) const {
        return index < arguments.size() ? std::string_view(arguments[index]) : std::string_view();
    }
    /// The selections that the arguments from `first` on name, or else the usual one.
    [[nodiscard]] std::vector<std::string> placesOrUsual(std::size_t first = 0) const {
        return arguments.size() > first
                   ? std::vector(arguments.begin() + static_cast<int>(first), arguments.end())
                   : std::vector<std::string>{"SELECT"};
    }
    [[nodiscard]] std::uint32_t time() const {
        return key != nullptr ? key->milliseconds : pointer != nullptr ? pointer->milliseconds : 0;
    }
};

/// Runs an action, by its name, on one pane.
using Perform = std::function<void(std::string_view action, const Invocation& invocation)>;

} // namespace glass::app
