#include "app/window/host/font_requests.hpp"

namespace glass::app {

void FontRequests::follow(bool changed) {
    if (changed) {
        resizer_.metricsChanged();
    } else {
        alerts_.ringBell(0);
    }
}

void FontRequests::setFont(std::string_view request) {
    // The font is the whole window's, and one pane's output must not change another pane.
    if (resizer_.takesRequests()) {
        follow(menu().setFromControl(request));
        window_.awaitWindow();
    }
}

} // namespace glass::app
