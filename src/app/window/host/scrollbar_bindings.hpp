#pragma once

#include "config/settings/bar_settings.hpp"

#include <string_view>

namespace glass::app {

/// The default translations of a scrollbar of that style.
std::string_view scrollbarBindings(config::ScrollbarStyle style);

} // namespace glass::app
