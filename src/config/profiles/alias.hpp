#pragma once

#include "config/setting.hpp"

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

namespace glass::config {

/// A resource name and options that one profile adds for a setting. In that profile they hide the
/// options of the same spelling, and the application's resource of the same name.
struct Alias {
    /// The setting's qualified name.
    std::string_view setting;
    /// As in Setting::options.
    std::string_view options;
    /// A resource directly below the application, or empty.
    std::string_view name = {};
    std::string_view className = {};
};

/// A setting as an alias presents it, bound to the same variable.
struct AliasedSetting : Setting {
    /// The index of the setting itself.
    std::size_t row;
};

std::vector<AliasedSetting> resolveAliases(std::span<const Alias> aliases, const Table& table);

/// Whether an alias has taken the setting's resource name.
bool isHiddenBy(std::span<const Alias> aliases, const Setting& setting);

} // namespace glass::config
