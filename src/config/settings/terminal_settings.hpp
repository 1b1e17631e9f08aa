#pragma once

#include "config/setting.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "text/character_sets.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/options.hpp"

#include <string>

namespace glass::config {

enum class Utf8Title { off, on, always, byDefault };

/// The emulated terminal: its model, its modes at the start, and what programs may do.
struct TerminalSettings {
    /// What the resources set directly; terminalOptions() adds the rest.
    vt::Options options;

    bool jumpScroll = true;
    bool titeInhibit = false;
    bool cursorUnderLine = false;
    bool cursorBar = false;
    bool eightBitControl = false;
    bool mkWidth = false;
    Utf8Title utf8Title = Utf8Title::byDefault;
    const text::CharacterSet* keyboardDialect = text::findCharacterSet("B", false);
    int cursorOnTime = 600;
    int cursorOffTime = 300;
    int marginBellColumns = 10;
    std::string indicatorFormat = "%{version%}  %{position%}  %{unixtime%}";
};

Table tableOf(TerminalSettings& settings);

/// Makes the terminal's options. The colours, the keyboard and the encoding come from other groups
/// of settings.
vt::Options terminalOptions(const TerminalSettings& settings, const vt::ColourScheme& colours,
                            input::KeyboardState keyboard);

} // namespace glass::config
