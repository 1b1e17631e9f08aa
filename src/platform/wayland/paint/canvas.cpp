#include "wayland/paint/canvas.hpp"

#include "base/diagnostics.hpp"
#include "wayland/paint/shm_buffer.hpp"

#include <cerrno>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>

namespace glass::wayland {
namespace {

/// While the compositor holds this many, frames are painted into one more that it is not given.
constexpr std::size_t mostHeldBuffers = 8;
constexpr std::chrono::milliseconds spareBufferLife{250};
constexpr std::chrono::milliseconds missedSpareBufferLife{1500};
constexpr std::chrono::milliseconds restTime{16};
constexpr std::chrono::seconds allocationRetryTime{1};

} // namespace

Canvas::Canvas(Connection& connection, wl_shm* shm, const config::WindowSettings& settings,
               Owner& owner)
    : connection_(connection), shm_(shm), settings_(settings), owner_(owner),
      buffers_([this](BufferFormat format) { return allocate(format); }), shown_([this] {
          framesInFlight_ = 0;
          owner_.frameShown();
      }),
      released_(connection.loop(), [this] { owner_.frameReady(); }),
      trim_(connection.loop(),
            [this] {
                buffers_.trim(buffersKept());
                lastTrim_ = io::Clock::now();
            }),
      retry_(connection.loop(), [this] { owner_.pixelsLost(); }),
      rest_(connection.loop(), [this] { owner_.frameShown(); }) {}

std::unique_ptr<PixelBuffer> Canvas::allocate(BufferFormat format) {
    missedSpare_ = io::Clock::now() - lastTrim_ < missedSpareBufferLife;
    std::unique_ptr<PixelBuffer> buffer = createShmBuffer(shm_, format, [this] {
        if (hasFrame()) {
            released_.start({});
        }
        planTrim();
    });
    if (!buffer) {
        retry_.start(allocationRetryTime);
    }
    if (!std::exchange(lacksMemory_, !buffer) && !buffer) {
        connection_.loop().faults().report("cannot get memory for the window's pixels: " +
                                           base::errorText(errno));
    }
    return buffer;
}

void Canvas::planTrim() {
    if (buffers_.buffers() > buffersKept()) {
        trim_.start(missedSpare_ ? missedSpareBufferLife : spareBufferLife);
    }
}

void Canvas::setTyping(bool typing) {
    if (std::exchange(typing_, typing) && !typing) {
        planTrim();
    }
}

std::uint8_t Canvas::backgroundAlpha() const {
    return static_cast<std::uint8_t>(std::lround(255 * settings_.opacity));
}

void Canvas::resize(base::PixelSize /*size*/) {
    // A buffer of any other size than the window's may be an error of the protocol.
    buffers_.reset({owner_.pixelSize(), hasAlpha()});
}

void Canvas::copy(base::PixelRect from, base::PixelPoint to) {
    const base::PixelRect target{to.x, to.y, from.width, from.height};
    buffers_.copy(from, to, {&target, 1});
}

void Canvas::present() {
    buffers_.finish();
    owner_.frameReady();
}

void Canvas::endFrame() {
    if (shown_.pending() || hasFrame()) {
        ++framesInFlight_;
    }
}

int Canvas::framesInFlight() const {
    if (rest_.running()) {
        return std::numeric_limits<int>::max();
    }
    // Frames that were held back until the size had changed will never be shown.
    return fits() || shown_.pending() ? framesInFlight_ : 0;
}

void Canvas::rest() {
    if (io::Clock::now() < lastFrame_ + restTime) {
        rest_.startAt(lastFrame_ + restTime);
    }
}

bool Canvas::ready() const {
    return buffers_.intact() && fits() && (!hasFrame() || buffers_.heldBuffers() < mostHeldBuffers);
}

void Canvas::attachTo(wayland::Surface& surface) {
    if (hasFrame()) {
        const Swapchain::Frame frame = buffers_.take();
        surface.attach(frame.buffer, frame.damage);
        shown_.await(wl_surface_frame(surface.get()));
        lastFrame_ = io::Clock::now();
    }
}

void Canvas::detach() {
    shown_.cancel();
    stopWaiting();
    buffers_.reset({});
}

} // namespace glass::wayland
