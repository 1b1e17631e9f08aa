#pragma once

#include "config/setting.hpp"
#include "config/sources/resources.hpp"

#include <string_view>

namespace glass::config {

/// Whether a value ends in something that its author meant as a comment.
bool hasTrailingComment(std::string_view value);

/// Makes a message that names the resource, the refused value and the values that are allowed.
Problem refusalOf(const Setting& setting, const ResourceEntry& entry);

} // namespace glass::config
