#pragma once

#include "config/preprocessor/symbols.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/resources.hpp"
#include "config/sources/source_reader.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// What xrdb has stored on the display; each text is empty if it has stored nothing there.
struct DisplayResources {
    /// RESOURCE_MANAGER, from XResourceManagerString.
    std::string server;
    /// SCREEN_RESOURCES, from XScreenResourceString.
    std::string screen;
    /// For the conditions in the files that we read ourselves.
    SymbolSource symbols = {};
    bool hasDisplay = true;

    /// For when there is no X display. The files that xrdb would have loaded are read instead.
    static DisplayResources withoutDisplay() { return {{}, {}, {}, false}; }
};

/// The names of the display's resources in an Origin.
inline constexpr std::string_view serverSourceName = "xrdb -query";
inline constexpr std::string_view screenSourceName = "xrdb -screen -query";

/// All that the sources say, from the weakest source to the strongest.
struct Sources : SourceContents {
    /// The identities from `identitiesFor`, followed by uxterm's if its lines stand in for xterm's.
    std::vector<Identity> identities;
    /// Files that may hold the user's resources but were not read, because loading them is xrdb's
    /// job.
    std::vector<std::string> filesLeftToXrdb;
};

/// The names to look under, in order. The first is also the window's WM_CLASS.
std::vector<Identity> identitiesFor(const CommandLine& line);

/// Reads the files, the display's resources and -xrm, as the X Toolkit would.
Sources readSources(const CommandLine& line, const DisplayResources& display);

/// The display that -display names, or else xwsh's `display` resource; empty for the usual one.
std::string displayFor(const CommandLine& line);

} // namespace glass::config
