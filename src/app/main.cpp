#include "app/run.hpp"
#include "io/signal_policy.hpp"
#include "io/standard_streams.hpp"
#include "x11/x_platform.hpp"

#include <cstddef>

int main(int argc, char** argv) {
    glass::io::ignoreHarmlessSignals();
    glass::io::fillStandardStreams();
    return static_cast<int>(
        glass::app::run({argv, static_cast<std::size_t>(argc)}, glass::x11::openPlatform));
}
