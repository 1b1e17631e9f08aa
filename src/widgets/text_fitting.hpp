#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glass::widgets {

/// The columns that some text takes.
int columnsOf(std::u32string_view text);
/// The longest start of a text that fits.
std::u32string_view fitting(std::u32string_view text, int columns);
/// A text broken between words into at most so many lines. If it is too long, the last ends in an
/// ellipsis.
std::vector<std::u32string> wrapped(std::u32string_view text, int columns, int mostLines);

} // namespace glass::widgets
