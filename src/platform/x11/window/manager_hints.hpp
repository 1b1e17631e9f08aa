#pragma once

#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "x11/connection.hpp"
#include "x11/window/icon.hpp"

#include <optional>
#include <string_view>

namespace glass::x11 {

/// A window's WM_HINTS: its icon, its group, its first state and its urgency.
class ManagerHints {
public:
    ManagerHints(Connection& connection, ::Window window, ::Window leader,
                 const config::WindowSettings& settings);

    /// Before the window is first mapped.
    void prepare();
    /// See platform::WindowIcon::setIcon().
    void setIcon(std::string_view name);
    void setIconWindow(::Window window);
    void setUrgent(bool urgent);

private:
    void write() const;

    Connection& connection_;
    ::Window window_;
    ::Window leader_;
    const config::WindowSettings& settings_;
    IconPixmaps icon_;
    ::Window iconWindow_ = None;
    std::optional<base::PixelPoint> iconPosition_;
    bool startsIconic_;
    bool urgent_ = false;
    Connection::Route route_;
};

} // namespace glass::x11
