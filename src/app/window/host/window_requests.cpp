#include "app/window/host/window_requests.hpp"

#include "input/events.hpp"
#include "platform/capabilities.hpp"
#include "platform/window.hpp"

namespace glass::app {

void WindowRequests::awaitWindow() {
    if (!window_.native.placement().settled()) {
        awaited_ = true;
        pump_.pause();
    }
}

void WindowRequests::settled() {
    if (std::exchange(awaited_, false)) {
        pump_.resume();
    }
}

void WindowRequests::perform(vt::WindowAction action) {
    // The actions from this one on change the window's size.
    if (action < vt::WindowAction::unmaximise || window_.resizer.takesRequests()) {
        changeState(action);
    }
}

void WindowRequests::changeState(vt::WindowAction action) {
    using enum vt::WindowAction;
    platform::Placement& placement = window_.native.placement();
    switch (action) {
    case deiconify: placement.setIconified(false); break;
    case iconify: placement.setIconified(true); break;
    case raise: placement.raise(); break;
    case lower:
        if (platform::WindowPosition* position = window_.native.position()) {
            position->lower();
        }
        break;
    case refresh: window_.pacer.requestWholeFrame(); break;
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
    if (window_.resizer.takesRequests() && window_.native.position() != nullptr) {
        window_.native.position()->move(position);
        awaitWindow();
    }
}

void WindowRequests::resizeTextArea(base::PixelSize size) {
    if (window_.resizer.takesRequests()) {
        const base::PixelSize margins = window_.resizer.metrics().margins;
        window_.native.placement().resize(
            {size.width + margins.width, size.height + margins.height});
        awaitWindow();
    }
}

void WindowRequests::resizeGrid(base::GridSize size) {
    window_.resizer.requestGrid(size);
    awaitWindow();
}

vt::WindowFacts WindowRequests::windowFacts() {
    const platform::Placement& placement = window_.native.placement();
    const base::PixelSize margins = window_.resizer.metrics().margins;
    const base::PixelRect monitor = placement.monitor();
    const platform::WindowPosition* position = window_.native.position();
    const base::PixelPoint corner = position != nullptr ? position->origin() : base::PixelPoint{};
    const auto [width, height] = placement.size();
    return {placement.iconified(),
            position != nullptr ? position->frame() : base::PixelRect{0, 0, width, height},
            {corner.x + layout_.origin().x, corner.y + layout_.origin().y},
            {monitor.width, monitor.height},
            margins,
            position != nullptr};
}

std::optional<std::pair<vt::PointerPlace, input::Buttons>> WindowRequests::queryPointer() {
    const std::optional<input::PointerEvent> pointer = window_.native.pointer().query();
    if (!pointer) {
        return std::nullopt;
    }
    return std::pair(layout_.placeOf(pointer->position), pointer->buttons);
}

} // namespace glass::app
