#pragma once

#include "base/geometry.hpp"
#include "wayland/connection.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/globals.hpp"
#include "wayland/paint/pixel_buffer.hpp"
#include "wayland/paint/surface.hpp"
#include "wayland/protocols.hpp"

#include <cstdint>
#include <memory>
#include <optional>

namespace glass::wayland {

/// The image of one pointer. The compositor draws it if it can, and otherwise it is a theme's.
class Cursor {
public:
    Cursor(Connection& connection, const Globals& globals, wl_pointer* pointer);

    /// The pointer has entered a surface, where it has no image until it is given one.
    void entered(std::uint32_t serial);
    void show(CursorStyle style);

private:
    void send();
    bool askCompositor();
    bool draw();

    const Globals& globals_;
    wl_pointer* pointer_;
    std::uint32_t serial_ = 0;
    CursorStyle style_;
    PacedRequest request_;

    Owned<wp_cursor_shape_device_v1> shapes_;
    std::optional<Surface> surface_;
    std::unique_ptr<PixelBuffer> buffer_;
    /// What the buffer shows. It is kept while the pointer is hidden, as it often is for typing.
    std::optional<CursorStyle> drawn_;
    base::PixelPoint hotspot_;
    int bufferScale_ = 1;
    bool warned_ = false;
};

} // namespace glass::wayland
