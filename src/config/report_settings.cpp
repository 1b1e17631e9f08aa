#include "config/report_settings.hpp"

namespace glass::config {

Table tableOf(ReportSettings& settings) {
    return {{widget::application, "reportXRes", "ReportXRes", boolean(settings.resources),
             "print the value of every resource at start-up", "-report-xres=true"}};
}

} // namespace glass::config
