#pragma once

#include "config/setting.hpp"

#include <array>
#include <optional>
#include <string>

namespace glass::config {

/// The Tektronix window.
struct TekSettings {
    bool startup = false;
    bool inhibit = false;
    bool small = false;
    std::string geometry;
    std::optional<int> width;
    std::optional<int> height;
    /// From large to small; an empty name is a scalable font that grows with the window.
    std::array<std::string, 4> fonts;
    /// This is parsed only when needed, because "*initialFont" is mostly meant for the VT window,
    /// which has other values.
    std::string initialFont = "large";
    /// Numbered as tek::GinTerminator.
    int ginTerminator = 0;
    std::string translations;
};

Table tableOf(TekSettings& settings);

struct Configuration;
/// Changes what must differ when the session starts in the Tektronix window.
void settleTek(Configuration& configuration);

} // namespace glass::config
