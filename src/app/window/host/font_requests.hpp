#pragma once

#include "app/window/host/window_requests.hpp"
#include "app/window/resizer.hpp"
#include "app/window/window_fonts.hpp"
#include "base/lifetime.hpp"
#include "font/font_menu.hpp"
#include "vt/host.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::app {

/// Changes the window's font for the user or for a program, and fits the window to the new one.
class FontRequests final : public vt::FontPort {
public:
    FontRequests(WindowFonts& fonts, Resizer& resizer, WindowRequests& window,
                 vt::AlertPort& alerts)
        : fonts_(fonts), resizer_(resizer), window_(window), alerts_(alerts) {}

    /// For a callback that may come after the pane has moved to another window.
    base::Lifetime lifetime;

    [[nodiscard]] font::FontMenu& menu() { return fonts_.menu(); }
    /// Takes the result of a change to the menu: fits the window to it, or rings if it failed.
    void follow(bool changed);

    void setFont(std::string_view request) override;
    std::optional<std::string> describeFont(std::string_view request) override {
        return menu().describeForControl(request);
    }

private:
    WindowFonts& fonts_;
    Resizer& resizer_;
    WindowRequests& window_;
    vt::AlertPort& alerts_;
};

} // namespace glass::app
