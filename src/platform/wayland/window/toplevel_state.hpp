#pragma once

#include "wayland/units.hpp"

namespace glass::wayland {

/// What the compositor can do with a window.
struct Abilities {
    bool showMenu = true;
    bool maximise = true;
    bool fillScreen = true;
    bool minimise = true;
    bool operator==(const Abilities&) const = default;
};

/// What the compositor has said of a window. Sizes include a title bar of our own.
struct ToplevelState {
    /// A side that is 0 is ours to choose.
    LogicalSize size;
    /// The room on the monitor, without its panels; 0 if it is not known.
    LogicalSize bounds;
    bool maximised = false;
    bool fullScreen = false;
    bool tiled = false;
    bool resizing = false;
    bool activated = false;
    bool serverDecorates = false;
    Abilities can;

    /// Whether the window may choose its own size.
    [[nodiscard]] bool floats() const { return !maximised && !fullScreen && !tiled; }
    bool operator==(const ToplevelState&) const = default;
};

} // namespace glass::wayland
