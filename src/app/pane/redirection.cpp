#include "app/pane/redirection.hpp"

namespace glass::app {

void Redirection::setActive(bool on) {
    if (on == active()) {
        return;
    }
    output_.reset();
    if (on && device_.empty()) {
        loop_.faults().report(
            "there is nowhere to redirect the output to; name a device with -redirect");
    } else if (on) {
        output_ = std::make_unique<io::Log>(loop_, launcher_, device_);
        output_->start();
    }
    pump_.divert(active() ? this : nullptr);
}

std::size_t Redirection::takeOutput(std::string_view bytes) {
    output_->write(bytes);
    if (!active()) {
        pump_.divert(nullptr);
    }
    return bytes.size();
}

} // namespace glass::app
