#include "config/settings/window_settings.hpp"

#include "config/binding.hpp"
#include "config/values/size_limit.hpp"

namespace glass::config {

Table tableOf(WindowSettings& settings) {
    using namespace widget;
    constexpr int widestBorder = 1000;
    const auto limit = [](std::optional<base::GridSize>& size) {
        return custom<parseSizeLimit, printSizeLimit>(size, "columns and rows, as in 80x24");
    };
    // clang-format off
    return {
        {application, "geometry", "Geometry", string(settings.geometry),
         "the window's size in cells and its place, as in 80x24-0+0@1", "-geometry <geometry>"},
        {vt100, "geometry", "Geometry", string(settings.textGeometry),
         "the size and place of the text window alone"},
        {vt100, "internalBorder", "BorderWidth", integer(settings.internalBorder, 0, widestBorder),
         "the pixels between the text and the window's edge", "-b <pixels>"},
        {vt100, "scaleBorder", "ScaleBorder", boolean(settings.scaleBorder),
         "let internalBorder grow with the thickness of the font's lines, as on a dense screen"},
        {application, "borderWidth", "BorderWidth", integer(settings.borderWidth, 0, widestBorder),
         "the width of the outer border, which most window managers replace",
         "-bw <pixels>, -borderwidth <pixels>, -w <pixels>"},
        {application, "borderColor", "BorderColor", colour(settings.borderColour),
         "the colour of the outer border, unless the text window has one"},
        {vt100, "borderColor", "BorderColor", colour(settings.borderColour),
         "the colour of the outer border", "-bd <colour>, -bordercolor <colour>"},
        {vt100, "resizeByPixel", "ResizeByPixel", boolean(settings.resizeByPixel),
         "let the window take any size, and not only whole cells"},
        {application, "iconic", "Iconic", boolean(settings.iconic),
         "start as an icon", "-iconic=true"},
        {application, "maximized", "Maximized", boolean(settings.maximised),
         "start maximised", "-/+maximized"},
        {application, "fullscreen", "Fullscreen", keyword(settings.fullScreen, "false true always never"),
         "whether the window fills the screen at first, always or never", "-/+fullscreen"},
        {application, "notMapped", "NotMapped", boolean(settings.startUnmapped),
         "keep the window hidden until another program maps it", "-/+nomap"},
        {application, "into", "Into", string(settings.into),
         "the window of another program to appear inside", "-into <window>"},
        {application, "transientFor", "TransientFor", string(settings.transientFor),
         "the window that this one belongs to, by its number or as root", "-transient <window>"},
        {application, "overrideRedirect", "OverrideRedirect", boolean(settings.overrideRedirect),
         "keep the window manager away from the window"},
        {application, "minSize", "Size", limit(settings.minSize),
         "the window's least size", "-min <COLSxLINES>"},
        {application, "maxSize", "Size", limit(settings.maxSize),
         "the window's greatest size", "-max <COLSxLINES>"},
        {application, "fixedSize", "FixedSize", boolean(settings.fixedSize),
         "keep the terminal at maxSize, or else its first size, whatever the window's is"},
        {application, "windowRole", "WindowRole", string(settings.role),
         "a name by which the window manager can tell this window from others"},

        {application, "title", "Title", verbatim(settings.title),
         "the window's title", "-T <text>, -title <text>"},
        {application, "iconName", "IconName", verbatim(settings.iconName),
         "the window's name as an icon", "-n <text>"},
        {application, "sameName", "SameName", boolean(settings.sameName),
         "do not set a title or icon name again that has not changed", "-/+samename"},
        {application, "iconHint", "IconHint", string(settings.iconHint),
         "an XPM file to use as the icon, or none"},
        {application, "iconGeometry", "IconGeometry", string(settings.iconGeometry),
         "where the icon is to stand", "#<geometry>"},
        {application, "reportIcons", "ReportIcons", boolean(settings.reportIcons),
         "print which icon is loaded", "-report-icons=true"},
        {vt100, "activeIcon", "ActiveIcon", keyword(settings.activeIcon, "false true default"),
         "whether the icon is a live miniature; by default it is under fvwm and Window Maker", "+/-ai"},
        {vt100, "iconFont", "IconFont", string(settings.iconFont),
         "the core font of the active icon", "-fi <font>"},
        {vt100, "iconBorderWidth", "BorderWidth", integer(settings.iconBorderWidth, 0, widestBorder),
         "the width of the active icon's border"},
        {vt100, "iconBorderColor", "BorderColor", colour(settings.iconBorderColour),
         "the colour of the active icon's border"},
        {application, "zIconBeep", "ZIconBeep", integer(settings.zIconBeep, -100, 100),
         "unless 0, the volume at which to ring when an iconified window gets output",
         "-ziconbeep <percent>"},
        {application, "zIconTitleFormat", "ZIconTitleFormat", verbatim(settings.zIconTitleFormat),
         "the icon name after such output, with %s for the usual one"},

        {application, "sessionMgt", "SessionMgt", boolean(settings.sessionManagement),
         "take part in session management", "-/+sm"},
        {application, "sessionID", "SessionID", string(settings.sessionId),
         "the identity under which a session manager restarts the terminal", "-xtsessionID <id>"},

        {application, "synchronous", "Synchronous", boolean(settings.synchronous),
         "wait for the X server after each request, for debugging", "-/+synchronous"},
        {vt100, "quietGrab", "QuietGrab", boolean(settings.quietGrab),
         "keep the focused look while another program grabs the keyboard"},
        {vt100, "allowSendEvents", "AllowSendEvents", boolean(settings.allowSendEvents),
         "accept key and button events that other programs make up"},
        {vt100, "colorEvents", "ColorEvents",
         features(settings.colourEvents, "TEXT_FG|10 TEXT_BG|11 TEXT_CURSOR|12 MOUSE_FG|13 MOUSE_BG|14 "
                  "TEK_FG|15 TEK_BG|16 HIGHLIGHT_BG|17 TEK_CURSOR|18 HIGHLIGHT_FG|19"),
         "the colours that other programs may set with XTERM_CONTROL messages"},

        {vt100, "bellIsUrgent", "BellIsUrgent", boolean(settings.bellIsUrgent),
         "mark the window as urgent when the bell rings"},
        {vt100, "popOnBell", "PopOnBell", boolean(settings.popOnBell),
         "raise the window when the bell rings", "-/+pob"},
        {vt100, "bellSuppressTime", "BellSuppressTime", integer(settings.bellSuppressTime),
         "the milliseconds after a bell during which others are ignored"},
        {vt100, "visualBell", "VisualBell", boolean(settings.visualBell),
         "flash the window in place of a sound", "-/+vb"},
        {vt100, "visualBellDelay", "VisualBellDelay", integer(settings.visualBellDelay),
         "the milliseconds that the flash lasts"},
        {vt100, "backgroundOpacity", "BackgroundOpacity", real(settings.opacity, 0, 1),
         "how opaque the background is under a compositor", "-opacity <number>"},
        {vt100, "notifyCommand", "NotifyCommand", verbatim(settings.notifyCommand),
         "the shell command that is given the title and body of a program's notification"},
        {vt100, "visualBellLine", "VisualBellLine", boolean(settings.visualBellLine),
         "flash only the cursor's line"},

        {vt100, "pointerShape", "Cursor", string(settings.pointerShape),
         "the name of the mouse pointer's shape"},
        {vt100, "pointerFont", "PointerFont", string(settings.pointerFont),
         "the font that holds the pointer's shapes", "-pf <font>"},
        {application, "cursorTheme", "CursorTheme", string(settings.cursorTheme),
         "the theme of the pointer: none, default for the desktop's, or a name"},
    };
    // clang-format on
}

} // namespace glass::config
