#include "config/settings/xwsh_settings.hpp"

#include "config/binding.hpp"
#include "config/configuration.hpp"
#include "config/settings.hpp"
#include "config/settings/font_settings.hpp"

#include <cstddef>
#include <string_view>

namespace glass::config {
namespace {

/// Measures the second offset of "80x24+10+20" from the other edge.
void invertVerticalOffset(std::string& geometry) {
    constexpr std::string_view signs = "+-";
    const std::size_t x = geometry.find_first_of("0123456789", geometry.find_first_of(signs));
    if (const std::size_t y = geometry.find_first_of(signs, x); y != std::string::npos) {
        geometry[y] = geometry[y] == '+' ? '-' : '+';
    }
}

} // namespace

Table tableOf(XwshSettings& settings) {
    using widget::application;
    return {
        {application, "autoFork", "AutoFork", boolean(settings.autoFork),
         "go into the background at the start", "-autofork=true"},
        {application, "noKeyboard", "NoKeyboard", boolean(settings.noKeyboard),
         "ignore the keyboard", "-nokeyboard=true"},
        {application, "invertY", "InvertY", boolean(settings.invertY),
         "measure the geometry's vertical offset from the opposite edge"},
        {application, "initSequence", "InitSequence", verbatim(settings.initSequence),
         "text and control sequences to carry out before the program's output"},
        {application, "redirect", "Redirect", string(settings.redirectDevice),
         "where set-redirect sends the program's output", "-redirect <device>"},

        {application, "irisAnsi", "IrisAnsi", boolean(settings.irisAnsi),
         "have xwsh's control sequences and keyboard, as the settings after this one need"},
        {application, "vt100", "Vt100", boolean(settings.vt100), "be a VT100, with TERM=vt100"},
        {application, "vt100Wrap", "Vt100Wrap", boolean(settings.vt100Wrap),
         "wrap as a VT100 does, with TERM=iris-ansi-nowrap"},
        {application, "decAsciiFont", "DecAsciiFont", string(settings.decAsciiFont),
         "the core font under vt100"},
        {application, "decGraphicsFont", "DecGraphicsFont", string(settings.decGraphicsFont),
         "the core font for line drawing under vt100"},
        {application, "display", "Display", string(settings.display),
         "the X server that the xwsh profile uses without -display"},
        {application, "irisKeyboard", "IrisKeyboard", keyword(settings.keyboard, "ibmrt xlib"),
         "whether keys send what the IBM RT's do; xwsh calls this keyboardType"},
        {application, "metaKeyMask", "MetaKeyMask", integer(settings.metaKeyMask),
         "the X modifier bits that set a character's eighth bit"},
        {application, "bindKey2DCS", "BindKey2DCS", boolean(settings.programsBindKeys),
         "let programs bind keys to strings and functions"},
        {application, "keyMapFile", "KeyMapFile", string(settings.keyMapFile),
         "a file of key mappings"},
        {application, "keyMapFileAfter", "KeyMapFileAfter", boolean(settings.keyMapFileAfter),
         "apply that file after the three keyMapping resources"},
        {application, "keyMapping0", "KeyMapping0", verbatim(settings.keyMappings[0]),
         "the key mappings to apply first"},
        {application, "keyMapping1", "KeyMapping1", verbatim(settings.keyMappings[1]),
         "those to apply second"},
        {application, "keyMapping2", "KeyMapping2", verbatim(settings.keyMappings[2]),
         "those to apply third"},
        {application, "ckmeKeyMap", "CkmeKeyMap", verbatim(settings.cursorModeMaps[1]),
         "those to apply when a program asks for application cursor keys"},
        {application, "ckmdKeyMap", "CkmdKeyMap", verbatim(settings.cursorModeMaps[0]),
         "those for normal cursor keys"},
        {application, "kpamKeyMap", "KpamKeyMap", verbatim(settings.keypadModeMaps[1]),
         "those for the application keypad"},
        {application, "kpnmKeyMap", "KpnmKeyMap", verbatim(settings.keypadModeMaps[0]),
         "those for the numeric keypad"},
    };
}

void settleXwsh(Configuration& configuration) {
    Settings& settings = configuration.settings;
    const XwshSettings& own = settings.xwsh;
    if (own.invertY) {
        invertVerticalOffset(settings.window.geometry);
    }
    if (!own.irisAnsi) {
        return;
    }
    settings.terminal.options.text.wrapsAtOnce = !own.vt100 && !own.vt100Wrap;
    if (!configuration.wasGiven("termName")) {
        settings.process.termName = own.vt100       ? "vt100"
                                    : own.vt100Wrap ? "iris-ansi-nowrap"
                                                    : "iris-ansi";
    }
    if (own.vt100) {
        settings.fonts.core = FontSettings().core;
        settings.fonts.utf8Core = {};
        settings.fonts.graphicsFont = own.decGraphicsFont;
        if (!own.decAsciiFont.empty()) {
            settings.fonts.core.numbered[0] = own.decAsciiFont;
        }
    }
}

} // namespace glass::config
