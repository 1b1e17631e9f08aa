#pragma once

#include "base/colour.hpp"
#include "base/diagnostics.hpp"
#include "base/subscribers.hpp"
#include "config/settings/selection_settings.hpp"
#include "config/settings/window_settings.hpp"
#include "config/sources/resource_sources.hpp"
#include "config/sources/resources.hpp"
#include "font/core_fonts.hpp"
#include "input/input_method_options.hpp"
#include "platform/capabilities.hpp"
#include "platform/selections.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"

#include <memory>
#include <string>
#include <vector>

namespace glass::platform {

struct WindowRequest {
    /// The window reads these as it needs them, so they must outlive it.
    const config::WindowSettings& settings;
    const input::InputMethodOptions& inputMethod;
    WindowGeometry geometry;
    config::Identity identity;
    /// The arguments that started the program, beginning with its name.
    std::vector<std::string> command;
    /// The terminal window that this one belongs to, which must outlive it. A terminal has none.
    Window* owner = nullptr;
    /// Whether it is a dialog, which stays above its owner.
    bool dialog = false;
};

/// A window system. It must outlive everything that it makes.
class Platform {
public:
    virtual ~Platform() = default;

    /// Starts handing out events. Call it once the first windows have been made.
    virtual void listen() = 0;
    /// Throws base::Failure.
    virtual std::unique_ptr<Window> createWindow(const WindowRequest& request) = 0;
    /// The settings are read as they are needed, so they must outlive the result.
    virtual std::unique_ptr<Selections>
    createSelections(const config::SelectionSettings& settings) = 0;

    /// The value that DISPLAY is to have for programs that the terminal starts; empty if it is
    /// to stay as it is.
    [[nodiscard]] virtual std::string displayName() const = 0;
    [[nodiscard]] virtual config::DisplayResources resources() const = 0;
    /// Makes resources() return what has been loaded since the start.
    virtual void rereadResources() = 0;
    virtual base::ColourNames& colourNames() = 0;

    /// Each of these is null if the window system has no such thing.
    virtual font::CoreFonts* coreFonts() { return nullptr; }
    virtual SessionManagement* sessionManagement() { return nullptr; }

    /// Notified when the window system is gone, just before the process ends without running its
    /// destructors. A subscriber must not use the window system.
    base::Subscribers<const base::Failure&> onFatalError;
};

} // namespace glass::platform
