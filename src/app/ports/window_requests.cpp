#include "app/ports/window_requests.hpp"

#include <utility>

namespace glass::app {

void WindowRequests::awaitWindow() {
    if (!window_.placement().settled()) {
        awaited_ = true;
        link_.pause();
    }
}

void WindowRequests::settled() {
    resizer_.fitGridToWindow();
    if (std::exchange(awaited_, false)) {
        link_.resume();
    }
}

void WindowRequests::perform(vt::WindowAction action) {
    using enum vt::WindowAction;
    view::WindowPlacement& placement = window_.placement();
    switch (action) {
    case deiconify: placement.setIconified(false); break;
    case iconify: placement.setIconified(true); break;
    case raise: placement.raise(); break;
    case lower: placement.lower(); break;
    case refresh: presenter_.redraw(); break;
    case unmaximise: placement.setMaximised({false, false}); break;
    case maximise: placement.setMaximised({true, true}); break;
    case maximiseVertically: placement.setMaximised({false, true}); break;
    case maximiseHorizontally: placement.setMaximised({true, false}); break;
    case leaveFullScreen: placement.setFullScreen(false); break;
    case enterFullScreen: placement.setFullScreen(true); break;
    case toggleFullScreen: placement.setFullScreen(!placement.fullScreen()); break;
    }
    awaitWindow();
}

void WindowRequests::moveWindow(base::PixelPoint position) {
    window_.placement().move(position);
    awaitWindow();
}

void WindowRequests::resizeTextArea(base::PixelSize size) {
    const base::PixelSize margins = layout_.metrics().margins;
    window_.placement().resize({size.width + margins.width, size.height + margins.height});
    awaitWindow();
}

void WindowRequests::resizeGrid(base::GridSize size) {
    resizer_.requestGrid(size);
    awaitWindow();
}

vt::WindowFacts WindowRequests::windowFacts() {
    const view::WindowPlacement& placement = window_.placement();
    const base::PixelPoint corner = placement.origin();
    const base::PixelRect monitor = placement.monitor();
    return {placement.iconified(),
            placement.frame(),
            {corner.x + layout_.origin().x, corner.y + layout_.origin().y},
            {monitor.width, monitor.height},
            layout_.metrics().margins};
}

std::optional<std::pair<vt::PointerPlace, input::Buttons>> WindowRequests::queryPointer() {
    const std::optional<input::PointerEvent> pointer = surface_.queryPointer();
    if (!pointer) {
        return std::nullopt;
    }
    return std::pair(layout_.placeOf(pointer->position), pointer->buttons);
}

} // namespace glass::app
