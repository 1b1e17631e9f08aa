#include "app/window/host/mode_requests.hpp"

#include "config/binding.hpp"

namespace glass::app {

bool ModeRequests::applicationMode(vt::PrivateMode mode) {
    using enum vt::PrivateMode;
    switch (mode) {
    case tektronix: return tekMode_.active() == Emulation::tek;
    case logging: return pump_.logging();
    case toolbar: return window_.toolbar.shown();
    case scrollbar: return scrollbar_.shown();
    default: return modes_.find(mode) != nullptr && *modes_.find(mode);
    }
}

void ModeRequests::setApplicationMode(vt::PrivateMode mode, bool on) {
    using enum vt::PrivateMode;
    if (bool* flag = modes_.find(mode)) {
        *flag = on;
    } else if (mode == tektronix) {
        tekMode_.activate(on ? Emulation::tek : Emulation::vt);
    } else if (mode == logging) {
        pump_.setLogging(on);
    } else if (mode == scrollbar) {
        scrollbar_.setShown(on);
        requests_.awaitWindow();
    } else if (mode == toolbar && window_.resizer.takesRequests()) {
        window_.toolbar.setShown(on);
        requests_.awaitWindow();
    }
}

std::optional<std::string> ModeRequests::resourceValue(std::string_view name) {
    const auto printed = [](bool value) { return config::boolean(value).print(); };
    if (const bool* flag = modes_.find(name)) {
        return printed(*flag);
    }
    if (name == "scrollBar") {
        return printed(scrollbar_.shown());
    }
    if (name == "allowSendEvents") {
        return printed(window_.platformSettings.allowSendEvents);
    }
    return window_.services.configuration.resourceValue(name);
}

} // namespace glass::app
