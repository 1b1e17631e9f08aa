#include "io/process/standard_streams.hpp"

#include <fcntl.h>
#include <unistd.h>

namespace glass::io {

void fillStandardStreams() {
    // Each open takes the lowest free number.
    for (int descriptor = 0; descriptor <= STDERR_FILENO; ++descriptor) {
        if (fcntl(descriptor, F_GETFD) < 0) {
            ::open("/dev/null", O_RDWR);
        }
    }
}

} // namespace glass::io
