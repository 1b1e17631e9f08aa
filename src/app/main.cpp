#include "app/backend_choice.hpp"
#include "app/run.hpp"
#include "io/process/signal_policy.hpp"
#include "io/process/standard_streams.hpp"

#include <cstddef>

#ifdef GLASSTERM_X11
#include "x11/x_platform.hpp"
#endif
#ifdef GLASSTERM_WAYLAND
#include "wayland/wayland_platform.hpp"
#endif

int main(int argc, char** argv) {
    glass::io::ignoreHarmlessSignals();
    glass::io::fillStandardStreams();
    glass::app::Backends backends;
#ifdef GLASSTERM_X11
    backends.x11 = glass::x11::openPlatform;
#endif
#ifdef GLASSTERM_WAYLAND
    backends.wayland = glass::wayland::openPlatform;
#endif
    return static_cast<int>(glass::app::run({argv, static_cast<std::size_t>(argc)}, backends));
}
