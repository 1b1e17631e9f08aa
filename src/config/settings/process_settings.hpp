#pragma once

#include "config/setting.hpp"
#include "config/values/tty_modes.hpp"

#include <string>

namespace glass::config {

enum class Utf8Mode { off, on, always, byLocale };

/// The child process, its terminal line, its encoding and the log.
struct ProcessSettings {
    bool loginShell = false;
    bool hold = false;
    bool holdOnError = false;
    bool waitForMap = false;
    bool signalInhibit = false;
    std::string validShells;
    std::string termName = "xterm";
    std::string colorTerm;

    TtyModes ttyModes;
    std::string ttyStateFile;
    bool ptyInitialErase = false;
    int baudRate = 38400;
    bool messages = true;
    bool console = false;
    /// The argument of -S: a pty's name, then an inherited descriptor.
    std::string slave;
    bool utmpInhibit = false;
    bool utmpDisplayId = true;

    std::string locale = "medium";
    /// Empty for the built-in conversion.
    std::string localeFilter;
    Utf8Mode utf8 = Utf8Mode::byLocale;
    bool wideChars = false;

    bool logging = false;
    bool logInhibit = false;
    std::string logFile;
};

Table tableOf(ProcessSettings& settings);

} // namespace glass::config
