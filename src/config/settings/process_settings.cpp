#include "config/settings/process_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(ProcessSettings& settings) {
    using widget::application;
    using widget::vt100;
    return {
        {vt100, "loginShell", "LoginShell", boolean(settings.loginShell),
         "start the shell as a login shell", "-/+ls"},
        {application, "hold", "Hold", boolean(settings.hold),
         "keep the window open after the program ends", "-/+hold"},
        {application, "errorExitHolding", "ErrorExitHolding", boolean(settings.holdOnError),
         "keep it open only if the program fails", "-holdonerror=true"},
        {application, "waitForMap", "WaitForMap", boolean(settings.waitForMap),
         "start the program only once the window is mapped", "-/+wf"},
        {vt100, "signalInhibit", "SignalInhibit", boolean(settings.signalInhibit),
         "disable the menu entries that send signals"},
        {application, "validShells", "ValidShells", verbatim(settings.validShells),
         "shells to accept besides those in /etc/shells, one on each line"},
        {application, "termName", "TermName", string(settings.termName), "the value of TERM",
         "-tn <name>"},
        {application, "colorTerm", "ColorTerm", string(settings.colorTerm),
         "the value of COLORTERM, which is removed if this is empty"},

        {application, "ttyModes", "TtyModes",
         custom<parseTtyModes, printTtyModes>(
             settings.ttyModes,
             "stty keywords with their characters, such as \"erase ^H intr ^C\""),
         "special characters and modes of the terminal line", "-tm <modes>"},
        {application, "ttyStateFile", "TtyStateFile", string(settings.ttyStateFile),
         "a file, from the home directory, with the line's first modes as stty -g prints them"},
        {application, "ptyInitialErase", "PtyInitialErase", boolean(settings.ptyInitialErase),
         "keep the pty's erase character instead of taking terminfo's", "-/+ie"},
        {application, "baudRate", "BaudRate", integer(settings.baudRate),
         "the line speed that programs are told", "-baudrate <rate>"},
        {application, "messages", "Messages", boolean(settings.messages),
         "let other users write to the terminal", "+/-mesg"},
        {application, "console", "Console", boolean(settings.console),
         "receive the output of the system's console", "-C=true"},
        {application, "slave", "Slave", string(settings.slave),
         "serve an inherited pty descriptor instead of starting a program", "-S<ccn>"},
        {application, "utmpInhibit", "UtmpInhibit", boolean(settings.utmpInhibit),
         "do not record the session in utmp", "-/+ut"},
        {application, "utmpDisplayId", "UtmpDisplayId", boolean(settings.utmpDisplayId),
         "record the display's number in utmp as well as its host"},

        {vt100, "locale", "Locale", string(settings.locale),
         "an encoding's name, or whether to follow the locale: true, medium, checkfont or false",
         "-lc=true, +lc=false, -en <encoding>"},
        {vt100, "localeFilter", "LocaleFilter", string(settings.localeFilter),
         "a program such as luit to convert encodings in place of iconv", "-lcc <path>"},
        {vt100, "utf8", "Utf8", keyword(settings.utf8, "false true always default"),
         "whether to use UTF-8 where the locale does not decide", "-u8=always, +u8=false"},
        {vt100, "wideChars", "WideChars", boolean(settings.wideChars),
         "let programs switch to UTF-8 from an 8-bit session", "-/+wc"},

        {vt100, "logging", "Logging", boolean(settings.logging), "log all output", "-/+l"},
        {vt100, "logInhibit", "LogInhibit", boolean(settings.logInhibit), "never log"},
        {vt100, "logFile", "Logfile", string(settings.logFile),
         "where the log goes: a file, - for standard output, or |command", "-lf <file>"},
    };
}

} // namespace glass::config
