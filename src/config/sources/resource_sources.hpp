#pragma once

#include "config/sources/command_line.hpp"
#include "config/sources/resources.hpp"

#include <string>
#include <vector>

namespace glass::config {

/// What xrdb has stored on the display; each text is empty if it has stored nothing there.
struct DisplayResources {
    /// RESOURCE_MANAGER, from XResourceManagerString.
    std::string server;
    /// SCREEN_RESOURCES, from XScreenResourceString.
    std::string screen;
    bool hasDisplay = true;

    /// For when there is no X display. The files that xrdb would have loaded are read instead.
    static DisplayResources withoutDisplay() { return {{}, {}, false}; }
};

/// All that the sources say.
struct SourceContents {
    /// From the weakest source to the strongest.
    std::vector<ResourceEntry> entries;
    /// Lines that are no resource. The pattern is the whole line.
    std::vector<ResourceEntry> malformed;
    /// Files that are there, or were asked for, but cannot be read.
    std::vector<Problem> problems;
};

/// The names to look under, in order. The first is also the window's WM_CLASS.
std::vector<Identity> identitiesFor(const CommandLine& line);

/// Reads the files, the display's resources and -xrm, as the X Toolkit would.
SourceContents readSources(const CommandLine& line, const DisplayResources& display);

/// The display that -display names, or else xwsh's `display` resource; empty for the usual one.
std::string displayFor(const CommandLine& line);

} // namespace glass::config
