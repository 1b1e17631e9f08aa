#pragma once

#include "config/setting.hpp"
#include "config/settings/appearance_settings.hpp"
#include "config/settings/backend_settings.hpp"
#include "config/settings/bar_settings.hpp"
#include "config/settings/colour_settings.hpp"
#include "config/settings/finding_settings.hpp"
#include "config/settings/font_settings.hpp"
#include "config/settings/graphics_settings.hpp"
#include "config/settings/ignored_settings.hpp"
#include "config/settings/keyboard_settings.hpp"
#include "config/settings/pane_settings.hpp"
#include "config/settings/print_settings.hpp"
#include "config/settings/process_settings.hpp"
#include "config/settings/report_settings.hpp"
#include "config/settings/scroll_settings.hpp"
#include "config/settings/selection_settings.hpp"
#include "config/settings/serial_settings.hpp"
#include "config/settings/tek_settings.hpp"
#include "config/settings/terminal_settings.hpp"
#include "config/settings/window_settings.hpp"
#include "config/settings/xwsh_interface_settings.hpp"
#include "config/settings/xwsh_settings.hpp"

#include <string_view>
#include <vector>

namespace glass::config {

/// Every topic. A new one needs a member here and a line in topicsOf.
struct Settings {
    ProcessSettings process;
    FontSettings fonts;
    ColourSettings colours;
    AppearanceSettings appearance;
    WindowSettings window;
    KeyboardSettings keyboard;
    SelectionSettings selection;
    TerminalSettings terminal;
    ScrollSettings scrolling;
    BarSettings bars;
    PaneSettings panes;
    FindingSettings finding;
    PrintSettings printing;
    GraphicsSettings graphics;
    TekSettings tek;
    SerialSettings serial;
    XwshSettings xwsh;
    XwshInterfaceSettings xwshInterface;
    BackendSettings backend;
    ReportSettings reports;
    IgnoredSettings ignored;
};

struct Topic {
    /// A heading for -help and the reference.
    std::string_view title;
    Table table;
};

std::vector<Topic> topicsOf(Settings& settings);

/// The rows of all topics, always in the same order.
Table tableOf(Settings& settings);

} // namespace glass::config
