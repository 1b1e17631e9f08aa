#pragma once

#include "config/setting.hpp"
#include "vt/options.hpp"

#include <string>

namespace glass::config {

/// The printer, and printing to files.
struct PrintSettings {
    /// The bits of a printOpts resource.
    enum Part { currentScreen = 1, normalScreen = 2, alternateScreen = 4, history = 8 };

    struct ToFile {
        std::string prefix;
        vt::PrintAttributes attributes = vt::PrintAttributes::none;
        /// 0 is the current screen, with the history unless it is the alternate one.
        int parts = currentScreen | history;
    };

    std::string command;
    vt::PrinterOptions options;
    ToFile immediate;
    ToFile onError;
};

Table tableOf(PrintSettings& settings);

} // namespace glass::config
