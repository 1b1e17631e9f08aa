#pragma once

#include "io/event_loop.hpp"
#include "platform/platform.hpp"

#include <memory>
#include <string>

namespace glass::x11 {

/// Connects to an X server. An empty name means $DISPLAY. Throws base::Failure.
std::unique_ptr<platform::Platform> openPlatform(io::EventLoop& loop,
                                                 const std::string& displayName);

} // namespace glass::x11
