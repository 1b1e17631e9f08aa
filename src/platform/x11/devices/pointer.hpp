#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "input/events.hpp"
#include "platform/devices.hpp"
#include "x11/devices/event_state.hpp"
#include "x11/devices/grabs.hpp"
#include "x11/devices/pointer_shape.hpp"

#include <X11/Xlib.h>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>

namespace glass::x11 {

/// The core pointer, as one window sees it.
class Pointer final : public platform::Pointer {
public:
    Pointer(::Display* display, ::Window window, PointerShape& shape, Grabs& grabs)
        : display_(display), window_(window), shape_(shape), grabs_(grabs) {}

    void setShape(std::string_view name) override { shape_.setName(name); }
    void overrideShape(const platform::PointerStyle& style) override { shape_.setOverride(style); }
    void setColours(base::Rgb foreground, base::Rgb background) override {
        shape_.setColours(foreground, background);
    }
    void hide(bool untilMoved) override { shape_.hide(untilMoved); }

    std::optional<input::PointerEvent> query() override {
        ::Window other = None;
        base::PixelPoint onRoot;
        base::PixelPoint inWindow;
        unsigned state = 0;
        if (XQueryPointer(display_, window_, &other, &other, &onRoot.x, &onRoot.y, &inWindow.x,
                          &inWindow.y, &state) == False) {
            return std::nullopt;
        }
        return input::PointerEvent{
            .position = inWindow, .realModifiers = modifiersIn(state), .buttons = buttonsIn(state)};
    }

    bool capture(std::function<void()> lost) override { return grabs_.capture(std::move(lost)); }
    void release() override { grabs_.endCapture(); }

private:
    ::Display* display_;
    ::Window window_;
    PointerShape& shape_;
    Grabs& grabs_;
};

} // namespace glass::x11
