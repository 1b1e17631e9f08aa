#pragma once

#include "io/event_loop.hpp"
#include "platform/platform.hpp"

#include <memory>

namespace glass::wayland {

/// Connects to the compositor that the environment names. Throws base::Failure.
std::unique_ptr<platform::Platform> openPlatform(io::EventLoop& loop);

} // namespace glass::wayland
