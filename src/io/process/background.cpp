#include "io/process/background.hpp"

#include "base/diagnostics.hpp"

#include <cerrno>
#include <unistd.h>

namespace glass::io {

void continueInBackground() {
    const pid_t child = fork();
    if (child < 0) {
        throw base::Failure("cannot go into the background: " + base::errorText(errno),
                            base::ExitCode::fork);
    }
    if (child > 0) {
        // Destructors would close the connection that the child process still uses.
        _exit(0);
    }
    setsid();
}

} // namespace glass::io
