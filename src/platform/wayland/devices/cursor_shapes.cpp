#include "wayland/devices/cursor_shapes.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <iterator>

namespace glass::wayland {
namespace {

/// In the protocol's order, from 1. The name in CSS comes first, and then X's.
constexpr std::string_view cursorShapeNames[] = {
    "default left_ptr top_left_arrow arrow",
    "context-menu",
    "help question_arrow",
    "pointer hand2 hand1",
    "progress left_ptr_watch",
    "wait watch",
    "cell plus",
    "crosshair cross tcross",
    "text xterm",
    "vertical-text",
    "alias",
    "copy",
    "move",
    "no-drop",
    "not-allowed crossed_circle",
    "grab",
    "grabbing",
    "e-resize right_side sb_right_arrow",
    "n-resize top_side sb_up_arrow",
    "ne-resize top_right_corner",
    "nw-resize top_left_corner",
    "s-resize bottom_side sb_down_arrow",
    "se-resize bottom_right_corner",
    "sw-resize bottom_left_corner",
    "w-resize left_side sb_left_arrow",
    "ew-resize sb_h_double_arrow",
    "ns-resize sb_v_double_arrow double_arrow",
    "nesw-resize",
    "nwse-resize",
    "col-resize",
    "row-resize",
    "all-scroll fleur",
    "zoom-in",
    "zoom-out",
};

} // namespace

std::uint32_t cursorShapeNumber(std::string_view name) {
    const auto* found = std::ranges::find_if(cursorShapeNames, [name](std::string_view names) {
        return std::ranges::count(base::split(names, ' '), name) > 0;
    });
    return found == std::end(cursorShapeNames)
               ? 0
               : static_cast<std::uint32_t>(found - cursorShapeNames) + 1;
}

std::vector<std::string_view> cursorShapeSynonyms(std::string_view name) {
    const std::uint32_t number = cursorShapeNumber(name);
    std::vector<std::string_view> names =
        base::split(number > 0 ? cursorShapeNames[number - 1] : "", ' ');
    std::erase(names, name);
    names.insert(names.begin(), name);
    return names;
}

} // namespace glass::wayland
