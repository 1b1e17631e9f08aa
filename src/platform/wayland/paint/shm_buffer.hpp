#pragma once

#include "wayland/paint/pixel_buffer.hpp"
#include "wayland/protocols.hpp"

#include <functional>
#include <memory>

namespace glass::wayland {

/// A buffer in shared memory, or null with errno set if there is no room. `released` hears when the
/// compositor gives it back, and must not destroy it.
std::unique_ptr<PixelBuffer> createShmBuffer(wl_shm* shm, BufferFormat format,
                                             std::function<void()> released = {});

} // namespace glass::wayland
