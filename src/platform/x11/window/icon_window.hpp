#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "platform/capabilities.hpp"
#include "render/painter.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"
#include "x11/paint/paint_context.hpp"
#include "x11/paint/window_painter.hpp"

#include <functional>

namespace glass::x11 {

class TopLevelWindow;

/// The icon window of the ICCCM. Keys that are typed into it count for its owner.
class IconWindow final : public platform::IconWindow {
public:
    IconWindow(Connection& connection, PaintContext& paint, TopLevelWindow& owner,
               std::function<void(bool)> visibilityChanged);
    IconWindow(const IconWindow&) = delete;
    IconWindow& operator=(const IconWindow&) = delete;
    ~IconWindow() override;

    void resize(base::PixelSize size) override;
    void setBorder(int width, base::Rgb colour) override;
    render::Painter& painter() override { return painter_; }

private:
    void handle(XEvent& event);

    Connection& connection_;
    TopLevelWindow& owner_;
    std::function<void(bool)> visibilityChanged_;
    WindowId window_;
    WindowPainter painter_;
    Connection::Route route_;
};

/// Whether the window manager is one that is known to show icon windows. Waits for the server.
bool managerShowsIconWindows(const Connection& connection);

} // namespace glass::x11
