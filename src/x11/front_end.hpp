#pragma once

#include "io/event_loop.hpp"
#include "view/desktop/front_end.hpp"

namespace glass::x11 {

/// An empty name means $DISPLAY. Throws base::Failure.
std::unique_ptr<view::FrontEnd> openFrontEnd(io::EventLoop& loop, const std::string& displayName);

} // namespace glass::x11
