#pragma once

#include "grid/rows/row.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/registers.hpp"

#include <string_view>

/// A shell redraws its prompt after a resize by going up as many rows as it last drew. If those
/// were wrapped anew it would start in the wrong place, and leave a copy or overwrite output.
///
/// OSC 133 says where a prompt begins. Without it, a line editor can still be recognised: it turns
/// bracketed paste on while it waits, and erases the rows that it is about to draw.
namespace glass::vt {

/// A secondary prompt begins in the row. The lines above it are finished, and are not drawn again.
inline constexpr grid::RowMark secondaryPromptMark{0x10};
/// A line editor began to wait in the row.
inline constexpr grid::RowMark editorMark{0x20};
/// A line editor erased some of the row.
inline constexpr grid::RowMark erasedMark{0x40};
/// The screen was erased from the start of the row down.
inline constexpr grid::RowMark clearedMark{0x80};

/// Carries out OSC 133, given its command letter and its options.
void noteShellMark(std::string_view payload, Page& page, Shell& shell);
/// Call this when a program turns bracketed paste on.
void noteLineEditor(Page& page, Shell& shell);

/// Whether a shell is waiting at a prompt that it will draw again after a resize.
bool willRedrawPrompt(const Shell& shell, bool bracketedPaste);
/// Cuts the rows that the shell will draw again to the new width, so that reflow does not wrap
/// them.
void keepPromptFromReflow(Page& page, const Shell& shell, int columns);

} // namespace glass::vt
