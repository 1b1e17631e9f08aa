#pragma once

#include "config/settings/window_settings.hpp"
#include "x11/connection.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace glass::x11 {

/// Who a window belongs to, as window and session managers see it.
struct ClientIdentity {
    /// The two halves of WM_CLASS.
    std::string name;
    std::string className;
    /// All of argv.
    std::vector<std::string> command;
    /// The main window, if this is another.
    ::Window leader = None;
    /// Whether it stays above that window.
    bool dialog = false;

    [[nodiscard]] ::Window leaderOf(::Window window) const {
        return leader != None ? leader : window;
    }
};

/// The window that an option names, or None if it is empty. Throws base::Failure.
::Window windowNamed(::Display* display, std::string_view option, const std::string& spelling);

/// Sets the properties that never change. Throws base::Failure.
void writeIdentity(const Connection& connection, ::Window window, const ClientIdentity& identity,
                   const config::WindowSettings& settings);

} // namespace glass::x11
