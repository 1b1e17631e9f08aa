#pragma once

#include "base/colour.hpp"
#include "config/setting.hpp"

#include <array>
#include <optional>
#include <string>

namespace glass::config {

enum class ScrollbarStyle { classic, slim, arrows };

struct Configuration;

struct ScrollbarColours {
    base::Rgb thumb;
    base::Rgb ground;
    /// The colour of the line between the scrollbar and the text.
    base::Rgb line;
};

struct ScrollbarSettings {
    bool shown = false;
    bool right = false;
    ScrollbarStyle style = ScrollbarStyle::classic;
    /// Each of these three follows the style and the display's resolution unless it is given.
    std::optional<int> border;
    std::optional<int> thickness;
    int width = 0;
    std::optional<base::Rgb> foreground;
    std::optional<base::Rgb> background;
    std::optional<base::Rgb> borderColour;
    /// For normal and for reverse video, unless the scrollbar follows the colours of the text.
    std::optional<std::array<ScrollbarColours, 2>> fixedColours;
    std::string thumb;
    std::string translations;
    /// The pixels between it and the text's border.
    int gap = 0;
    /// The pointer's shape over the part between the arrows.
    std::string pointerShape = "left_ptr";
    std::optional<base::Rgb> pointerForeground;
    std::optional<base::Rgb> pointerBackground;
};

/// The scrollbar, the toolbar and the menus.
struct BarSettings {
    ScrollbarSettings scrollbar;
    bool followText = false;
    bool toolbar = false;
    int menuHeight = 25;
    std::string menuLocale = "C";
};

Table tableOf(BarSettings& settings);

/// Gives the border and the classic scrollbar xterm's colours, unless they follow the text's.
void settleBars(Configuration& configuration);

} // namespace glass::config
