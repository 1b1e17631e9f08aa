#pragma once

#include "input/events.hpp"

#include <span>
#include <string>

namespace glass::input {

enum class MouseEncoding { bytes, utf8, sgr, urxvt, sgrPixels };

/// A position as reports give it: cells or pixels, counted from 0.
struct MousePosition {
    int x = 0;
    int y = 0;
    bool operator==(const MousePosition&) const = default;
};

struct MouseReport {
    PointerEvent::Kind kind;
    /// The button that changed, or for motion the one held; 0 for none.
    int button;
    Modifiers modifiers;
    MousePosition position;
};

/// What follows CSI in a report of a button or of motion.
std::string encodeMouseReport(const MouseReport& report, MouseEncoding encoding);

/// What follows CSI at the end of highlight tracking: one position, or start, end and pointer.
std::string encodeHighlightReport(std::span<const MousePosition> positions, MouseEncoding encoding);

} // namespace glass::input
