#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "base/relay.hpp"
#include "input/held_sets.hpp"
#include "vt/modes.hpp"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

/// The ports through which the terminal reaches the outside. A port that needs time to carry out a
/// request pauses the terminal until it is done, so that later output and reports see the effect.
namespace glass::vt {

class ReplyPort {
public:
    virtual ~ReplyPort() = default;
    virtual void sendReply(std::string_view /*bytes*/) {}
};

class AlertPort {
public:
    virtual ~AlertPort() = default;
    /// The volume runs from -100 (silent) through 0 (the usual volume) to 100 (loudest).
    virtual void ringBell(int /*volume*/) {}
    /// 1 is Num Lock, 2 Caps Lock and 3 Scroll Lock.
    virtual void setLed(int /*number*/, bool /*lit*/) {}
    virtual void notify(std::string_view /*title*/, std::string_view /*body*/) {}
    /// The shell says that a command has begun, or has ended.
    virtual void commandStarted() {}
    virtual void commandEnded(bool /*failed*/) {}
};

class LabelPort {
public:
    virtual ~LabelPort() = default;
    virtual void setTitle(std::string_view /*utf8*/) {}
    virtual void setIconName(std::string_view /*utf8*/) {}
    virtual void setIcon(std::string_view /*name*/) {}
    virtual void setPointerShape(std::string_view /*name*/) {}
    /// A missing value deletes the property.
    virtual void setProperty(std::string_view /*name*/, std::optional<std::string_view> /*value*/) {
    }
};

enum class WindowAction {
    deiconify,
    iconify,
    raise,
    lower,
    refresh,
    unmaximise,
    maximise,
    maximiseVertically,
    maximiseHorizontally,
    leaveFullScreen,
    enterFullScreen,
    toggleFullScreen,
};

struct WindowFacts {
    bool iconified = false;
    /// The window's rectangle, including the window manager's frame.
    base::PixelRect frame;
    base::PixelPoint textOrigin;
    base::PixelSize display;
    /// What the window needs besides its text area: borders and bars.
    base::PixelSize margins = {};
    /// Whether the window system tells a window where it is.
    bool hasPosition = true;
};

class WindowPort {
public:
    virtual ~WindowPort() = default;
    virtual void perform(WindowAction /*action*/) {}
    virtual void moveWindow(base::PixelPoint /*position*/) {}
    /// Both may call Terminal::resize() before they return.
    virtual void resizeTextArea(base::PixelSize /*size*/) {}
    virtual void resizeGrid(base::GridSize /*size*/) {}
    virtual WindowFacts windowFacts() { return {}; }
    virtual base::PixelSize cellSize() { return {1, 1}; }
};

/// Both functions take the text after "50;" in OSC 50, without the question mark of a query.
class FontPort {
public:
    virtual ~FontPort() = default;
    virtual void setFont(std::string_view /*request*/) {}
    virtual std::optional<std::string> describeFont(std::string_view /*request*/) { return {}; }
};

/// Selections are named by the letters of OSC 52: c, p, q, s and 0 to 7.
class SelectionPort {
public:
    virtual ~SelectionPort() = default;
    /// A missing text clears the selections.
    virtual void setSelections(std::string_view /*names*/, std::optional<std::string> /*text*/) {}
    virtual void readSelection(std::string_view /*names*/,
                               std::function<void(std::string_view)> /*done*/) {}
};

enum class DumpFormat { html, svg };

class PrinterPort {
public:
    virtual ~PrinterPort() = default;
    [[nodiscard]] virtual bool hasPrinter() const { return {}; }
    virtual void print(std::string_view /*bytes*/) {}
    virtual void closePrinter() {}
    /// Marks the end of a print job, whether or not the printer is then closed.
    virtual void endPrintJob() {}
    virtual void dumpScreen(DumpFormat /*format*/) {}
};

struct PointerPlace {
    /// Both positions are relative to the text area, and may lie outside it.
    base::PixelPoint pixel;
    base::CellPosition cell;
};

class PointerPort {
public:
    virtual ~PointerPort() = default;
    /// Where the pointer is now, and which buttons are held.
    virtual std::optional<std::pair<PointerPlace, input::Buttons>> queryPointer() { return {}; }
};

/// Settings of the application that programs can see, such as whether there is a scrollbar.
class SettingsPort {
public:
    virtual ~SettingsPort() = default;
    virtual bool applicationMode(PrivateMode /*mode*/) { return {}; }
    virtual void setApplicationMode(PrivateMode /*mode*/, bool /*on*/) {}
    virtual std::optional<std::string> resourceValue(std::string_view /*name*/) { return {}; }
};

/// A port that is left out ignores each request.
struct Host {
    base::Relay<ReplyPort> replies;
    base::Relay<AlertPort> alerts;
    base::Relay<LabelPort> labels;
    base::Relay<WindowPort> window;
    base::Relay<FontPort> fonts;
    base::Relay<SelectionPort> selections;
    base::Relay<PrinterPort> printer;
    base::Relay<PointerPort> pointer;
    base::Relay<SettingsPort> settings;
    base::Relay<base::ColourNames> colourNames;
};

} // namespace glass::vt
