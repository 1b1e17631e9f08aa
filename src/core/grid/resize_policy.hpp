#pragma once

namespace glass::grid {

struct ResizePolicy {
    /// Whether wrapped lines are wrapped anew for the width.
    bool reflow = false;
    /// Whether the bottom row, and not the top one, stays in place when the height changes
    /// (resizeGravity).
    bool keepBottom = true;
};

} // namespace glass::grid
