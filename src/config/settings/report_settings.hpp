#pragma once

#include "config/setting.hpp"

namespace glass::config {

/// What to print on standard output at start-up.
struct ReportSettings {
    bool resources = false;
    bool colours = false;
};

Table tableOf(ReportSettings& settings);

} // namespace glass::config
