#pragma once

#include "base/colour.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/resource_sources.hpp"
#include "config/sources/resources.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

struct Configuration {
    Settings settings;
    /// The database, for resources that have no row in a table: Xft.dpi, keymap() tables, menu
    /// labels and fonts for load-vt-fonts.
    Resources resources;
    /// The name and class for WM_CLASS. The name is also the default title.
    Identity identity;
    /// Values that were refused and files that could not be read, for the caller to warn of.
    std::vector<Problem> problems;
    /// The qualified names of the settings that an option or a source set.
    std::vector<std::string> given;

    /// False if the value is the profile's or the built-in default.
    [[nodiscard]] bool wasGiven(std::string_view name) const;
};

/// Lays options over resources, and those over the profile's defaults. Each call reads the files
/// afresh, and prints nothing.
Configuration loadConfiguration(const CommandLine& line, const DisplayResources& display,
                                base::ColourNames& colours);

/// Sets each row that has a resource, and returns the values that were refused. Use it to read a
/// subresource after the start.
std::vector<Problem> readTable(const Table& table, const Resources& resources,
                               base::ColourNames& colours);

} // namespace glass::config
