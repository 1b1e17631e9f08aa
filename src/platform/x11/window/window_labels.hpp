#pragma once

#include "config/settings/window_settings.hpp"
#include "io/event_loop.hpp"
#include "x11/connection.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::x11 {

/// A window's title and icon name, in the properties of both the ICCCM and EWMH.
class WindowLabels {
public:
    WindowLabels(Connection& connection, ::Window window, const config::WindowSettings& settings);

    void setTitle(std::string_view title) { change(title_, title); }
    void setIconName(std::string_view name);
    /// Whether the icon name is shown within zIconTitleFormat.
    void setMarked(bool marked);
    [[nodiscard]] bool marked() const { return marked_; }

private:
    struct Label {
        Atom classic;
        Atom modern;
        /// What the properties hold, unless another client has changed them.
        std::optional<std::string> written;
        /// Our own changes that the server has yet to tell us of.
        int echoes = 0;
        /// What they are to hold once a flood of changes has had its pause.
        std::optional<std::string> waiting;
    };

    void change(Label& label, std::string_view text);
    void writeWaiting();
    void write(Label& label, std::string_view text);
    void writeIconName();
    void handle(const XEvent& event);

    Connection& connection_;
    ::Window window_;
    const config::WindowSettings& settings_;
    Label title_;
    Label icon_;
    std::string iconName_;
    bool marked_ = false;
    io::Clock::time_point burstEnd_;
    int changesInBurst_ = 0;
    io::Timer pause_;
    Connection::Route route_;
};

} // namespace glass::x11
