#pragma once

namespace glass::grid {

struct ResizePolicy {
    /// Whether wrapped lines are wrapped anew for the width.
    bool reflow = false;
    /// Whether the bottom row stays put as the height changes (resizeGravity), and not the top.
    bool keepBottom = true;
};

} // namespace glass::grid
