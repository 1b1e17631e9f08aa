#pragma once

#include "base/geometry.hpp"
#include "render/raster.hpp"

struct wl_buffer;

namespace glass::wayland {

struct BufferFormat {
    base::PixelSize size;
    bool hasAlpha = false;
    bool operator==(const BufferFormat&) const = default;
};

/// Pixels that are lent to the compositor. They start out transparent.
class PixelBuffer {
public:
    virtual ~PixelBuffer() = default;

    [[nodiscard]] virtual render::Raster raster() const = 0;
    /// Whether the compositor may still read the pixels, which must not change meanwhile.
    [[nodiscard]] virtual bool held() const = 0;
    /// Returns what is to be attached to a surface. The buffer is held from now on.
    virtual wl_buffer* lend() = 0;
};

} // namespace glass::wayland
