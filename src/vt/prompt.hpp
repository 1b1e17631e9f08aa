#pragma once

#include "vt/page.hpp"
#include "vt/registers.hpp"

/// A shell redraws its prompt after a resize by going up as many rows as it last drew. If those
/// were wrapped anew it would start in the wrong place, and leave a copy or overwrite output.
///
/// OSC 133 says where a prompt begins. Without it, line editors give themselves away: they turn
/// bracketed paste on while they wait, and erase the rows that they mean to draw.
namespace glass::vt {

// Their traces, in the high bits of a row's marks: one began to wait in the row, erased some of it,
// or erased the screen from its start down.
inline constexpr grid::RowMark editorMark{0x20};
inline constexpr grid::RowMark erasedMark{0x40};
inline constexpr grid::RowMark clearedMark{0x80};

/// OSC 133 A.
void notePrompt(Page& page, Shell& shell, bool redrawsLastLine);
/// Bracketed paste has been turned on.
void noteLineEditor(Page& page, Shell& shell);

/// Cuts the rows that the shell will draw again to the new width, so that reflow leaves them be.
void keepPromptFromReflow(Page& page, const Shell& shell, int columns);

} // namespace glass::vt
