#pragma once

#include "base/strings.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

namespace glass::config {

/// Reads the model number of a DEC terminal, such as "vt340" or "340".
inline std::optional<int> parseModelNumber(std::string_view text) {
    return base::parseInteger(text.substr(std::min(text.find_first_of("0123456789"), text.size())));
}

inline std::string printModelNumber(const int& model) {
    return std::to_string(model);
}

} // namespace glass::config
