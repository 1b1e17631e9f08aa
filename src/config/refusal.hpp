#pragma once

#include "config/setting.hpp"
#include "config/sources/resources.hpp"

#include <string_view>

namespace glass::config {

/// Whether a value ends in what its author took for a comment.
bool hasTrailingComment(std::string_view value);

/// Names the resource, the value that it cannot have and those that it can.
Problem refusalOf(const Setting& setting, const ResourceEntry& entry);

} // namespace glass::config
