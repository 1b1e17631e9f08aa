#include "app/pane/terminal_options.hpp"

#include "config/settings/graphics_settings.hpp"
#include "config/settings/keyboard_settings.hpp"
#include "config/settings/terminal_settings.hpp"

namespace glass::app {

vt::Options optionsFor(const config::Settings& settings, const io::Encoding& encoding,
                       const io::Session& session) {
    vt::Options options = config::terminalOptions(
        settings.terminal, settings.colours.scheme,
        config::initialKeyboardState(settings.keyboard, session.eraseCharacter()));
    options.keyboard.terminfoName = session.term();
    options.parser.utf8 = encoding.utf8;
    options.text.boldIsBright = settings.appearance.boldColours;
    options.text.utf8Fixed = !encoding.switchable;
    config::applyGraphics(settings.graphics, options);
    options.printer = settings.printing.options;
    // With no printer, all output would vanish.
    if (settings.printing.command.empty() && options.printer.mode == vt::PrinterMode::controller) {
        options.printer.mode = vt::PrinterMode::normal;
    }
    options.permissions.sendEventsAllowed = settings.window.allowSendEvents;
    return options;
}

} // namespace glass::app
