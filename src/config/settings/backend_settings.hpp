#pragma once

#include "config/setting.hpp"

namespace glass::config {

enum class Backend { automatic, wayland, x11 };

/// Which window system the terminal uses. These are read only at the start.
struct BackendSettings {
    Backend choice = Backend::automatic;
    bool report = false;
};

Table tableOf(BackendSettings& settings);

} // namespace glass::config
