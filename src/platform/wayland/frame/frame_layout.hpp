#pragma once

#include "wayland/units.hpp"
#include "wayland/window/toplevel_state.hpp"

#include <array>
#include <cstdint>
#include <vector>

namespace glass::wayland {

// Both are whole numbers of pixels at every scale in steps of a quarter or a third, so that the
// parts of a frame meet without a seam.
inline constexpr int titleBarHeight = 36;
inline constexpr int shadowWidth = 24;

enum class FrameButton { none, minimise, maximise, close };

/// What lies at a point of a frame.
struct FrameSpot {
    /// One of xdg_toplevel's edges, or 0.
    std::uint32_t edge = 0;
    FrameButton button = FrameButton::none;
    bool operator==(const FrameSpot&) const = default;
};

/// Where the parts of our own decorations are, from the top left corner of the window's contents.
struct FrameLayout {
    struct Button {
        FrameButton kind;
        LogicalRect area;
    };

    LogicalSize contents;
    bool maximised = false;
    Abilities can;

    /// The contents and the title bar.
    [[nodiscard]] LogicalRect window() const {
        return {0, -titleBarHeight, contents.width, contents.height + titleBarHeight};
    }
    /// That and the edges around it, by which it is resized.
    [[nodiscard]] LogicalRect reach() const;
    /// The title bar with the shadow over it, then the left, right and bottom shadows. Some may be
    /// empty.
    [[nodiscard]] std::array<LogicalRect, 4> parts() const;
    /// From right to left, as many as fit.
    [[nodiscard]] std::vector<Button> buttons() const;
    [[nodiscard]] FrameSpot spotAt(LogicalPoint point) const;
    bool operator==(const FrameLayout&) const = default;
};

} // namespace glass::wayland
