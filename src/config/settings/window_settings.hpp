#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/setting.hpp"

#include <bitset>
#include <optional>
#include <string>

namespace glass::config {

enum class FullScreenUse { off, on, always, never };
enum class ActiveIconUse { off, on, byManager };
/// The places are listed row by row. `byGeometry` is the corner that the geometry's position is
/// measured from.
enum class Anchor {
    northWest,
    north,
    northEast,
    west,
    centre,
    east,
    southWest,
    south,
    southEast,
    byGeometry
};

/// The top-level window, its bell and its pointer.
struct WindowSettings {
    /// Columns and rows, position and monitor, as in "80x24-0+0@1".
    std::string geometry;
    /// The geometry of the text widget, which gives what `geometry` leaves out.
    std::string textGeometry;
    int internalBorder = 2;
    bool scaleBorder = false;
    int borderWidth = 1;
    /// The foreground, if unset.
    std::optional<base::Rgb> borderColour;
    /// The opacity of the default background.
    double opacity = 1;
    bool resizeByPixel = false;
    /// What stays in place when the window resizes itself; if unset, the window manager decides.
    std::optional<Anchor> anchor;
    bool keepOnScreen = false;
    bool iconic = false;
    bool maximised = false;
    FullScreenUse fullScreen = FullScreenUse::off;
    bool startUnmapped = false;
    /// The number of the window to be embedded in.
    std::string into;
    std::string role;
    /// The number of the window that this one belongs to, or "root".
    std::string transientFor;
    bool overrideRedirect = false;
    std::optional<base::GridSize> minSize;
    std::optional<base::GridSize> maxSize;
    bool fixedSize = false;

    std::string title;
    std::string iconName;
    bool sameName = true;
    std::string iconHint;
    std::string iconGeometry;
    bool reportIcons = false;
    ActiveIconUse activeIcon = ActiveIconUse::byManager;
    std::string iconFont = "nil2";
    int iconBorderWidth = 2;
    /// The foreground, if unset.
    std::optional<base::Rgb> iconBorderColour;
    int zIconBeep = 0;
    std::string zIconTitleFormat = "*** %s";

    bool sessionManagement = true;
    std::string sessionId;

    bool synchronous = false;
    bool quietGrab = false;
    bool allowSendEvents = false;
    /// The dynamic colours that client messages may set. Bit 0 is the colour of OSC 10.
    std::bitset<10> colourEvents;

    bool bellIsUrgent = false;
    bool popOnBell = false;
    int bellSuppressTime = 200;
    bool visualBell = false;
    int visualBellDelay = 100;
    bool visualBellLine = false;
    std::string notifyCommand;

    std::string pointerShape = "xterm";
    std::string pointerFont = "cursor";
    std::string cursorTheme = "none";
};

Table tableOf(WindowSettings& settings);

} // namespace glass::config
