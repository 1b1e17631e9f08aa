#include "config/settings/report_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(ReportSettings& settings) {
    return {{widget::application, "reportXRes", "ReportXRes", boolean(settings.resources),
             "print the value of every resource at start-up", "-report-xres=true"},
            {widget::application, "reportColors", "ReportColors", boolean(settings.colours),
             "print the colours in use at start-up", "-report-colors=true"}};
}

} // namespace glass::config
