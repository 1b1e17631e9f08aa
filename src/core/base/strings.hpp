#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::base {

/// Removes ASCII white space from both ends.
std::string_view trim(std::string_view text);

/// Splits the text at each separator and keeps empty pieces. An empty text gives no pieces.
std::vector<std::string_view> split(std::string_view text, char separator);

/// Splits the text at its first separator. If there is none, the second part is empty.
std::pair<std::string_view, std::string_view> splitOnce(std::string_view text, char separator);

/// Folds ASCII letters only, whatever the locale.
std::string toLower(std::string_view text);
/// Puts the first character in upper case, if it is an ASCII letter.
std::string capitalised(std::string_view text);
bool equalsIgnoringCase(std::string_view a, std::string_view b);

/// Returns nothing unless the whole text is a number that fits in an int.
std::optional<int> parseInteger(std::string_view text, int radix = 10);

} // namespace glass::base
