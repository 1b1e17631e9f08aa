#pragma once

#include "base/colour.hpp"
#include "config/setting.hpp"

#include <string>

namespace glass::config {

/// How text and links are found on the screen and in the history.
struct FindingSettings {
    bool searchRegex = false;
    base::Rgb matchColour = base::Rgb::fromPacked(0xe8d98a);
    base::Rgb currentMatchColour = base::Rgb::fromPacked(0xff9632);

    bool pointerLinks = false;
    bool detectUrls = true;
    std::string linkSchemes = "http,https,ftp,file,mailto";
    std::string linkCommand = "xdg-open";
};

Table tableOf(FindingSettings& settings);

} // namespace glass::config
