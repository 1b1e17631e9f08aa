#pragma once

#include <X11/Xlib.h>
#include <memory>
#include <utility>

namespace glass::x11 {

/// Owns a resource on the server.
template <int (*destroy)(::Display*, XID)>
class OwnedId {
public:
    OwnedId() = default;
    OwnedId(::Display* display, XID id) : display_(display), id_(id) {}
    OwnedId(OwnedId&& other) noexcept : display_(other.display_), id_(other.release()) {}
    OwnedId& operator=(OwnedId&& other) noexcept {
        std::swap(display_, other.display_);
        std::swap(id_, other.id_);
        return *this;
    }
    ~OwnedId() {
        if (id_ != None) {
            destroy(display_, id_);
        }
    }

    [[nodiscard]] XID get() const { return id_; }
    explicit operator bool() const { return id_ != None; }
    XID release() { return std::exchange(id_, None); }

private:
    ::Display* display_ = nullptr;
    XID id_ = None;
};

using WindowId = OwnedId<XDestroyWindow>;
using PixmapId = OwnedId<XFreePixmap>;
using CursorId = OwnedId<XFreeCursor>;
using FontId = OwnedId<XUnloadFont>;

struct FreeWithXlib {
    void operator()(void* memory) const { XFree(memory); }
};

/// Owns memory that Xlib handed out.
template <class T>
using XlibMemory = std::unique_ptr<T, FreeWithXlib>;

} // namespace glass::x11
