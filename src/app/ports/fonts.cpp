#include "app/ports/fonts.hpp"

namespace glass::app {

void Fonts::follow(bool changed) {
    if (changed) {
        resizer_.metricsChanged();
    } else {
        alerts_.ringBell(0);
    }
}

void Fonts::setFont(std::string_view request) {
    follow(menu_->setFromControl(request));
    window_.awaitWindow();
}

} // namespace glass::app
