#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::base {

/// Without the ASCII white space at either end.
std::string_view trim(std::string_view text);

/// The pieces between separators, empty ones too; an empty text has none.
std::vector<std::string_view> split(std::string_view text, char separator);

/// What stands before the first separator, and what after it (nothing, if there is none).
std::pair<std::string_view, std::string_view> splitOnce(std::string_view text, char separator);

/// Folds ASCII letters only, whatever the locale.
std::string toLower(std::string_view text);
/// With an ASCII letter at its start in upper case.
std::string capitalised(std::string_view text);
bool equalsIgnoringCase(std::string_view a, std::string_view b);

/// The number that is the whole text, if it fits an int.
std::optional<int> parseInteger(std::string_view text, int radix = 10);

} // namespace glass::base
