#pragma once

#include "base/colour.hpp"
#include "config/settings/window_settings.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"

#include <cstdint>

namespace glass::x11 {

/// Chooses a window's visual, and knows how much of what lies behind its background may show.
class Translucency {
public:
    /// Asks the server nothing unless the settings want less than full opacity.
    Translucency(const Connection& connection, const config::WindowSettings& settings);

    /// Whether the visual is one with alpha, and not the screen's own.
    [[nodiscard]] bool hasAlpha() const { return static_cast<bool>(colourMap_); }
    [[nodiscard]] Visual* visual() const { return visual_; }
    [[nodiscard]] int depth() const { return depth_; }
    /// Adds what a window of that visual needs, and returns the mask for it.
    unsigned long describe(XSetWindowAttributes& attributes) const;

    /// A round trip. Compositors come and go unannounced, and may start after the terminal does.
    void lookForCompositor();
    /// 255 without a compositor, as less would only darken the background.
    [[nodiscard]] std::uint8_t backgroundAlpha() const;
    [[nodiscard]] unsigned long pixelOf(base::Rgb colour, std::uint8_t alpha) const;

private:
    const Connection& connection_;
    const config::WindowSettings& settings_;
    Visual* visual_;
    int depth_;
    OwnedId<XFreeColormap> colourMap_;
    Atom compositorSelection_ = None;
    bool composited_ = false;
};

} // namespace glass::x11
