#pragma once

#include "config/setting.hpp"

#include <string>

namespace glass::config {

enum class ScrollbarStyle { classic, slim, arrows };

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
    std::string thumb;
    std::string translations;
    /// The pixels between it and the text's border.
    int gap = 0;
    /// For the pointer between the arrows.
    std::string pointerShape = "left_ptr";
    std::optional<base::Rgb> pointerForeground;
    std::optional<base::Rgb> pointerBackground;
};

/// The scrollbar, the toolbar and the menus.
struct BarSettings {
    ScrollbarSettings scrollbar;
    bool toolbar = false;
    int menuHeight = 25;
    std::string menuLocale = "C";
};

Table tableOf(BarSettings& settings);

} // namespace glass::config
