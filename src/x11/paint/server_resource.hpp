#pragma once

#include <X11/Xlib.h>
#include <X11/extensions/Xrender.h>
#include <utility>

namespace glass::x11 {

/// Owns something in the X server that `release(display, handle)` frees.
template <class Handle, auto release>
class ServerResource {
public:
    ServerResource() = default;
    ServerResource(Display* display, Handle handle) : display_(display), handle_(handle) {}
    ServerResource(ServerResource&& other) noexcept
        : display_(other.display_), handle_(std::exchange(other.handle_, {})) {}
    ServerResource& operator=(ServerResource&& other) noexcept {
        std::swap(display_, other.display_);
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~ServerResource() {
        if (*this) {
            release(display_, handle_);
        }
    }

    [[nodiscard]] Handle get() const { return handle_; }
    explicit operator bool() const { return handle_ != Handle{}; }

private:
    Display* display_ = nullptr;
    Handle handle_{};
};

using PixmapResource = ServerResource<Pixmap, XFreePixmap>;
using GcResource = ServerResource<GC, XFreeGC>;
using PictureResource = ServerResource<Picture, XRenderFreePicture>;
using GlyphSetResource = ServerResource<GlyphSet, XRenderFreeGlyphSet>;

} // namespace glass::x11
