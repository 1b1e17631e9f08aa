#pragma once

#include "config/appearance_settings.hpp"
#include "config/bar_settings.hpp"
#include "config/colour_settings.hpp"
#include "config/finding_settings.hpp"
#include "config/font_settings.hpp"
#include "config/graphics_settings.hpp"
#include "config/ignored_settings.hpp"
#include "config/keyboard_settings.hpp"
#include "config/print_settings.hpp"
#include "config/process_settings.hpp"
#include "config/report_settings.hpp"
#include "config/scroll_settings.hpp"
#include "config/selection_settings.hpp"
#include "config/serial_settings.hpp"
#include "config/tek_settings.hpp"
#include "config/terminal_settings.hpp"
#include "config/window_settings.hpp"
#include "config/xwsh_interface_settings.hpp"
#include "config/xwsh_settings.hpp"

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
    FindingSettings finding;
    PrintSettings printing;
    GraphicsSettings graphics;
    TekSettings tek;
    SerialSettings serial;
    XwshSettings xwsh;
    XwshInterfaceSettings xwshInterface;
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
