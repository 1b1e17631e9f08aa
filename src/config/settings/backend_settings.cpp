#include "config/settings/backend_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(BackendSettings& settings) {
    return {
        {widget::application, "backend", "Backend", keyword(settings.choice, "auto wayland x11|x"),
         "the window system; auto takes Wayland, unless the settings need X", "-backend <name>"},
        {widget::application, "reportBackend", "ReportBackend", boolean(settings.report),
         "print which window system is used, and why", "-report-backend=true"}};
}

} // namespace glass::config
