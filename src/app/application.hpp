#pragma once

#include "base/diagnostics.hpp"
#include "io/event_loop.hpp"
#include "view/desktop/front_end.hpp"

#include <span>

namespace glass::app {

using OpenFrontEnd = std::unique_ptr<view::FrontEnd> (*)(io::EventLoop& loop,
                                                         const std::string& displayName);

/// The whole program, given argv and a window system. Failures are reported, not thrown.
base::ExitCode run(std::span<const char* const> arguments, OpenFrontEnd openFrontEnd);

} // namespace glass::app
