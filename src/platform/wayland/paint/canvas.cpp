#include "wayland/paint/canvas.hpp"

#include "base/diagnostics.hpp"
#include "wayland/paint/shm_buffer.hpp"

#include <cerrno>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <utility>

namespace glass::wayland {
namespace {

/// Some compositors hold a buffer until they get the next. With fewer, a key's echo would wait for
/// a new one to be made.
constexpr std::size_t buffersKeptWhenIdle = 2;
/// While the compositor holds this many, frames are painted into one more that it is not given.
constexpr std::size_t mostHeldBuffers = 8;
constexpr std::chrono::seconds spareBufferLife{1};
constexpr std::chrono::seconds allocationRetryTime{1};

} // namespace

Canvas::Canvas(Connection& connection, wl_shm* shm, const config::WindowSettings& settings,
               Owner& owner)
    : connection_(connection), shm_(shm), settings_(settings), owner_(owner),
      buffers_([this](BufferFormat format) { return allocate(format); }), shown_([this] {
          if (std::exchange(framesInFlight_, 0) > 0) {
              owner_.frameShown();
          }
      }),
      released_(connection.loop(), [this] { owner_.frameReady(); }),
      trim_(connection.loop(), [this] { buffers_.trim(buffersKeptWhenIdle); }),
      retry_(connection.loop(), [this] { owner_.pixelsLost(); }) {}

std::unique_ptr<PixelBuffer> Canvas::allocate(BufferFormat format) {
    std::unique_ptr<PixelBuffer> buffer = createShmBuffer(shm_, format, [this] {
        if (hasFrame()) {
            released_.start({});
        }
        if (buffers_.buffers() > buffersKeptWhenIdle) {
            trim_.start(spareBufferLife);
        }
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

bool Canvas::ready() const {
    return buffers_.intact() && fits() && (!hasFrame() || buffers_.heldBuffers() < mostHeldBuffers);
}

void Canvas::attachTo(wayland::Surface& surface) {
    if (hasFrame()) {
        const Swapchain::Frame frame = buffers_.take();
        surface.attach(frame.buffer, frame.damage);
        shown_.await(wl_surface_frame(surface.get()));
    }
}

void Canvas::detach() {
    shown_.cancel();
    stopWaiting();
    buffers_.reset({});
}

} // namespace glass::wayland
