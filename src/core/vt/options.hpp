#pragma once

#include "base/geometry.hpp"
#include "grid/resize_policy.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "text/width_rules.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/cursor_style.hpp"
#include "vt/modes.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/permissions.hpp"

#include <string>

namespace glass::vt {

struct TextOptions {
    bool ambiguousIsWide = false;
    /// Whether private-use characters stay narrow when ambiguous characters are wide.
    bool privateIsNarrow = false;
    /// Whether U+FE0E and U+FE0F change an emoji's width outside grapheme mode too.
    bool emojiSelectors = false;
    text::SystemWidths systemWidths;
    /// How many combining marks one cell keeps, outside grapheme mode.
    int combiningMarks = 2;
    bool precompose = true;
    /// Whether ISO 2022 character sets apply in UTF-8 too (vt100Graphics).
    bool characterSetsInUtf8 = true;
    /// Whether the user-preferred set starts as Latin-1, and not as DEC Supplemental.
    bool preferLatin1 = true;
    /// Whether programs are kept from switching UTF-8 off.
    bool utf8Fixed = true;
    /// Whether direct colours are kept exact, and not matched to the palette.
    bool directColours = true;
    /// Whether bold text is shown, and so reported, in the bright form of its colour (boldColors).
    bool boldIsBright = false;
    /// Whether writing the last column moves the cursor to the next row, without waiting for more.
    bool wrapsAtOnce = false;
};

enum class PrintAttributes { none, video, colour };
enum class PrinterMode { normal, autoPrint, controller };

struct PrinterOptions {
    PrinterMode mode = PrinterMode::normal;
    PrintAttributes attributes = PrintAttributes::video;
    bool wholeScreen = false; // DECPEX
    bool formFeed = false;    // DECPFF
    /// Whether a wrapped row ends in a newline like any other.
    bool newLine = true;
    bool autoClose = false;
    bool nonCharacters = false;
};

/// Whether Shift with a button goes to the program, and not to the selection (shiftEscape).
enum class ShiftEscape { off, on, always, never };

struct MouseOptions {
    bool alternateScroll = false;
    ShiftEscape shiftEscape = ShiftEscape::off;
    /// When typing hides the pointer: 0 never, 1 unless it is tracked, 2 and 3 always.
    int pointerMode = 1;
};

struct GraphicsOptions {
    /// Stands for the size of the model's screen.
    static constexpr base::PixelSize automatic{};

    /// The DEC model whose graphics are emulated, such as 340. With 0, `terminalId` decides.
    int model = 0;
    /// 0 for as many colour registers as the model has.
    int registers = 0;
    base::PixelSize maxSize{1000, 1000};
    base::PixelSize regisSize = automatic;
    /// Whether a sixel image is shown row by row as it arrives.
    bool incremental = false;
    bool kitty = false;
    /// Whether ReGIS answers. Its reports end in a carriage return, which a shell takes for Enter.
    bool regisReports = true;
};

/// Whether a screen that is about to be cleared goes to the history first.
enum class ExtraScroll { off, on, trim };

/// What resources decide: the state after a reset, and what programs cannot change.
struct Options {
    /// The DEC model, such as 420.
    int terminalId = 420;
    int historyLimit = 1024;
    grid::ResizePolicy resize;
    ParserSettings parser;
    Modes modes;
    input::KeyboardState keyboard;
    CursorStyle cursor;
    ColourScheme colours;
    TextOptions text;
    PrinterOptions printer;
    MouseOptions mouse;
    GraphicsOptions graphics;
    Permissions permissions;

    std::string answerback;
    /// The selections, by their letters, that OSC 52 means when it names none.
    std::string unnamedSelections = "s0";
    int checksumExtension = 0;
    int titleModes = 0;

    bool dynamicColours = true;
    bool bellOnReset = true;
    bool eraseSavedLines = true;
    bool hpLowerLeft = false;
    ExtraScroll scrollOnClear = ExtraScroll::off;
    ExtraScroll scrollOnInhibitedSwitch = ExtraScroll::off;
    /// The longest control string that is kept, and the longest text that a reply carries.
    int longestString = 600'000;
    int longestReply = 1024;
    /// The largest window that a program may ask for, as a multiple of the display's size.
    int resizeLimit = 1;
};

} // namespace glass::vt
