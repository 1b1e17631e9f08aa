#pragma once

#include <X11/Xlib.h>
#include <X11/extensions/XShm.h>
#include <cstddef>
#include <memory>

namespace glass::x11 {

/// Memory that the X server reads directly (MIT-SHM).
class SharedSegment {
public:
    /// A remote server is not even asked.
    static bool isOffered(Display* display);
    /// Null if the server cannot share memory with us. It waits for the server.
    static std::unique_ptr<SharedSegment> create(Display* display, std::size_t size);
    SharedSegment(Display* display, std::size_t size) : display_(display), size_(size) {}
    SharedSegment(const SharedSegment&) = delete;
    SharedSegment& operator=(const SharedSegment&) = delete;
    ~SharedSegment();

    [[nodiscard]] XShmSegmentInfo* info() { return &info_; }
    [[nodiscard]] std::size_t size() const { return size_; }

    /// Notes that the last request reads from it.
    void markInUse() { lastUse_ = NextRequest(display_) - 1; }
    /// As far as is known from the events and replies that have been read.
    [[nodiscard]] bool inUse() const { return LastKnownRequestProcessed(display_) < lastUse_; }

private:
    bool attach();

    Display* display_;
    std::size_t size_;
    XShmSegmentInfo info_{};
    bool attached_ = false;
    unsigned long lastUse_ = 0;
};

} // namespace glass::x11
