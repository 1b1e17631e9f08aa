#pragma once

#include "app/pane/input/input_writer.hpp"
#include "grid/point.hpp"
#include "vt/terminal.hpp"

/// The readline modes: the pointer edits a shell's line by typing for the user.
namespace glass::app {

/// Types the cursor keys that lead to a point, if it is in the cursor's line. Returns whether it
/// is.
bool moveLineEditor(grid::Point target, vt::Terminal& terminal, InputWriter& writer);

/// Goes to the end of a range in the cursor's line, and rubs it out.
void deleteInLineEditor(const grid::Range& range, vt::Terminal& terminal, InputWriter& writer);

} // namespace glass::app
