#include "config/settings/print_settings.hpp"

#include "config/binding.hpp"

#include <string_view>

namespace glass::config {

Table tableOf(PrintSettings& settings) {
    using namespace widget;
    vt::PrinterOptions& options = settings.options;
    constexpr std::string_view attributes = "none video colour|color";
    // clang-format off
    return {
        {vt100, "printerCommand", "PrinterCommand", verbatim(settings.command),
         "the shell command that is given what is printed"},
        {vt100, "printerControlMode", "PrinterControlMode", keyword(options.mode, "normal autoprint controller"),
         "whether each row is printed as the cursor leaves it, or all output goes to the printer"},
        {vt100, "printAttributes", "PrintAttributes", keyword(options.attributes, attributes),
         "the attributes that are printed, as SGR sequences"},
        {vt100, "printerAutoClose", "PrinterAutoClose", boolean(options.autoClose),
         "end the printer's command after each job"},
        {vt100, "printerExtent", "PrinterExtent", boolean(options.wholeScreen),
         "print the whole screen, and not only the scrolling region"},
        {vt100, "printerFormFeed", "PrinterFormFeed", boolean(options.formFeed),
         "print a form feed after each page"},
        {vt100, "printerNewLine", "PrinterNewLine", boolean(options.newLine),
         "print a newline after a row that wrapped too"},
        {vt100, "printRawChars", "PrintRawChars", boolean(options.nonCharacters),
         "print Unicode's non-characters too"},
        {application, "printFileImmediate", "PrintFileImmediate", string(settings.immediate.prefix),
         "the start of the name of the file that print-immediate writes"},
        {application, "printModeImmediate", "PrintModeImmediate", keyword(settings.immediate.attributes, attributes),
         "the attributes that it has"},
        {application, "printOptsImmediate", "PrintOptsImmediate", integer(settings.immediate.parts, 0, 15),
         "what it has: the sum of 1 for the current screen, 2 the normal, 4 the alternate, 8 the history"},
        {application, "printFileOnXError", "PrintFileOnXError", string(settings.onError.prefix),
         "the start of the name of a file to print to if the X server fails"},
        {application, "printModeOnXError", "PrintModeOnXError", keyword(settings.onError.attributes, attributes),
         "the attributes that it has"},
        {application, "printOptsOnXError", "PrintOptsOnXError", integer(settings.onError.parts, 0, 15),
         "what it has, as for printOptsImmediate"},
    };
    // clang-format on
}

} // namespace glass::config
