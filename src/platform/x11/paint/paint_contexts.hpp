#pragma once

#include "io/event_loop.hpp"
#include "x11/paint/paint_context.hpp"
#include "x11/window/translucency.hpp"

#include <X11/Xlib.h>
#include <optional>

namespace glass::x11 {

/// A context for the screen's visual and one for the visual with alpha, each made on first use.
class PaintContexts {
public:
    PaintContexts(io::EventLoop& loop, ::Display* display) : loop_(loop), display_(display) {}

    PaintContext& opaque() {
        const int screen = XDefaultScreen(display_);
        return made(opaque_, XDefaultVisual(display_, screen), XDefaultDepth(display_, screen));
    }
    PaintContext& of(const Translucency& window) {
        return window.hasAlpha() ? made(translucent_, window.visual(), window.depth()) : opaque();
    }

private:
    PaintContext& made(std::optional<PaintContext>& context, Visual* visual, int depth) {
        return context ? *context : context.emplace(loop_, display_, visual, depth);
    }

    io::EventLoop& loop_;
    ::Display* display_;
    std::optional<PaintContext> opaque_;
    std::optional<PaintContext> translucent_;
};

} // namespace glass::x11
