#pragma once

#include <span>
#include <string_view>

namespace glass::config {

/// Colours that go together.
struct Theme {
    std::string_view name;
    /// Lines of "name: value", as in a profile's defaults.
    std::string_view values;
};

/// The first is "none", which sets nothing.
std::span<const Theme> themes();

/// Their names in order, as keyword() takes them.
std::string_view themeWords();

} // namespace glass::config
