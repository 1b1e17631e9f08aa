#include "vt/dispatch/mode_table.hpp"

#include "base/geometry.hpp"
#include "grid/rows/row.hpp"
#include "grid/screen.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "input/encoding/mouse_encoder.hpp"
#include "vt/controls/erasure.hpp"
#include "vt/cursor_style.hpp"
#include "vt/modes.hpp"
#include "vt/notices.hpp"
#include "vt/options.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/parts/charsets.hpp"
#include "vt/parts/mouse.hpp"
#include "vt/parts/prompt.hpp"
#include "vt/permissions.hpp"
#include "vt/state.hpp"

#include <algorithm>
#include <utility>

namespace glass::vt {
namespace {

template <class Part>
bool& memberOf(State& state, bool Part::* member) {
    return state.part<Part>().*member;
}

/// A mode that is one bool in one of the state's parts.
template <auto Member>
constexpr Mode::Access flag{[](State& state) { return memberOf(state, Member); },
                            [](State& state, bool on) { memberOf(state, Member) = on; }};

template <PrivateMode Number>
constexpr Mode::Access ofApplication{
    [](State& state) { return state.host.settings->applicationMode(Number); },
    [](State& state, bool on) { state.host.settings->setApplicationMode(Number, on); }};

template <bool PrinterOptions::* Member>
constexpr Mode::Access printerFlag{
    [](State& state) { return state.printer.options.*Member; },
    [](State& state, bool on) { state.printer.options.*Member = on; }};

/// Resetting any kind of tracking turns off whichever is on.
template <MouseTracking Kind>
constexpr Mode::Access tracking{
    [](State& state) { return state.mouse.requestedTracking() == Kind; },
    [](State& state, bool on) { state.mouse.setTracking(on ? Kind : MouseTracking::off); }};

template <input::MouseEncoding Kind>
constexpr Mode::Access mouseEncoding{[](State& state) { return state.mouse.encoding == Kind; },
                                     [](State& state, bool on) {
                                         if (on || state.mouse.encoding == Kind) {
                                             state.mouse.encoding =
                                                 on ? Kind : input::MouseEncoding::bytes;
                                         }
                                     }};

template <input::KeyboardType Kind>
constexpr Mode::Access keyboardType{
    [](State& state) { return state.keyboard.type == Kind; },
    [](State& state, bool on) { state.keyboard.type = on ? Kind : input::KeyboardType::pc; }};

constexpr Mode::Access ansiMode{
    [](State& state) { return state.conformance.level > 0; },
    [](State& state, bool on) {
        state.charsets = Charsets(state.options.text.preferLatin1, state.parser.utf8);
        if (!on) {
            setLevel(0, state.conformance, state.parser, state.keyboard);
        }
    }};

void switchColumns(State& state, bool wide) {
    if (!state.modes.allowColumnSwitch || !state.permissions.allows(WindowOp::columnMode)) {
        return;
    }
    state.modes.wideColumns = wide;
    state.statusLine.activate(false);
    state.statusLine.clear();
    if (!state.modes.keepOnColumnSwitch) {
        state.page.screen().clear(state.page.blank());
    }
    state.page.resetMargins();
    state.page.moveTo({});
    state.host.window->resizeGrid({wide ? 132 : 80, state.buffer.size().rows});
}

void setOrigin(State& state, bool on) {
    state.modes.origin = on;
    state.page.moveTo({});
}

void allowSideMargins(State& state, bool on) {
    state.modes.sideMargins = on;
    grid::Screen& screen = state.page.screen();
    if (on) {
        for (int row = 0; row < screen.rows(); ++row) {
            screen.row(row).setLineSize(grid::LineSize::single);
        }
    } else {
        const base::CellRect margins = state.page.margins();
        state.page.setMargins({margins.top, 0, margins.bottom, screen.columns() - 1});
    }
}

void setEightBitMeta(State& state, bool on) {
    state.keyboard.eightBitMeta = on && state.keyboard.eightBitMetaAllowed;
}

void setDeleteIsDel(State& state, bool on) {
    state.keyboard.deleteIsDel = state.keyboard.legacyDeleteIsDel = on;
}

void setSizeReports(State& state, bool on) {
    state.modes.reportsSize = on;
    if (on) {
        reportSize(state.buffer.size(), state.host.window->cellSize(), state.replies);
    }
}

void setSynchronised(State& state, bool on) {
    // The next update may begin in the same read, and then there would be no moment to draw.
    if (std::exchange(state.modes.synchronised, on) && !on) {
        state.flow.stopForFrame();
    }
}

void setBracketedPaste(State& state, bool on) {
    state.modes.bracketedPaste = on;
    if (on && state.options.resize.reflow && !state.buffer.onAlternate()) {
        noteLineEditor(state.page, state.shell);
    }
}

bool onAlternateScreen(State& state) {
    return state.buffer.onAlternate();
}

void switchScreen(State& state, bool alternate) {
    if (state.modes.allowAlternateScreen) {
        state.showAlternate(alternate);
    } else if (alternate && state.options.scrollOnInhibitedSwitch != ExtraScroll::off) {
        keepScreenInHistory(state.buffer, state.options.scrollOnInhibitedSwitch);
        state.buffer.screen().clear(state.page.blank());
    }
}

void switchScreenClearingAfter(State& state, bool alternate) {
    if (!alternate && state.buffer.onAlternate() && state.modes.allowAlternateScreen) {
        eraseInScreen(state.page, Extent::all, false);
    }
    switchScreen(state, alternate);
}

void saveOrRestoreCursor(State& state, bool save) {
    if (state.modes.allowAlternateScreen) {
        save ? state.savedCursors.save() : state.savedCursors.restore();
    }
}

void switchScreenWithCursor(State& state, bool alternate) {
    if (alternate) {
        saveOrRestoreCursor(state, true);
        switchScreen(state, true);
        if (state.buffer.onAlternate()) {
            eraseInScreen(state.page, Extent::all, false);
        }
    } else {
        switchScreen(state, false);
        saveOrRestoreCursor(state, false);
    }
}

void allowAlternateScreen(State& state, bool on) {
    if (!on) {
        state.showAlternate(false);
    }
    state.modes.allowAlternateScreen = on;
}

using Keys = input::KeyboardState;
using Encoding = input::MouseEncoding;

constexpr Mode ansiModes[] = {
    {2, "KAM", "Lock the keyboard", flag<&Keys::locked>},
    {4, "IRM", "Insert, and do not overwrite", flag<&Modes::insert>},
    {12, "SRM", "Do not echo keys locally", flag<&Modes::noLocalEcho>},
    {20, "LNM", "LF returns the carriage too, and Return sends CR LF", flag<&Keys::newLine>},
};

constexpr Mode decModes[] = {
    {1, "DECCKM", "Application cursor keys", flag<&Keys::applicationCursor>},
    {2, "DECANM", "ANSI mode; reset enters VT52 mode", ansiMode},
    {3,
     "DECCOLM",
     "132 columns, if mode 40 allows",
     {flag<&Modes::wideColumns>.get, switchColumns}},
    {4, "DECSCLM", "Smooth scroll: show every row", flag<&Modes::smoothScroll>},
    {5, "DECSCNM", "Reverse video", flag<&Modes::reverseScreen>},
    {6, "DECOM", "Positions are relative to the margins", {flag<&Modes::origin>.get, setOrigin}},
    {7, "DECAWM", "Wrap at the right margin", flag<&Modes::autoWrap>},
    {8, "DECARM", "Held keys repeat", flag<&Keys::autoRepeat>},
    {9, "", "Report button presses (X10)", tracking<MouseTracking::x10>},
    {10, "", "Show the toolbar", ofApplication<PrivateMode::toolbar>},
    {12, "", "Blink the cursor", flag<&CursorStyle::programBlink>},
    {13, "", "The user's cursorBlink", {[](State& state) {
         return state.cursorStyle.userBlinks();
     }}},
    {14, "", "The user's cursorBlinkXOR", {flag<&CursorStyle::blinkInverts>.get}},
    {18, "DECPFF", "Print a form feed after a page", printerFlag<&PrinterOptions::formFeed>},
    {19, "DECPEX", "Print the whole screen", printerFlag<&PrinterOptions::wholeScreen>},
    {25, "DECTCEM", "Show the cursor", flag<&CursorStyle::visible>},
    {30, "", "Show the scrollbar", ofApplication<PrivateMode::scrollbar>},
    {35, "", "Allow the keys that change the font's size", ofApplication<PrivateMode::shiftFonts>},
    {38, "DECTEK", "Enter Tektronix mode", ofApplication<PrivateMode::tektronix>},
    {40, "", "Allow DECCOLM", flag<&Modes::allowColumnSwitch>},
    {41, "", "A tab carries out a pending wrap", flag<&Modes::moreFix>},
    {42, "DECNRCM", "National character sets", flag<&Modes::national>, 2},
    {44, "", "Margin bell", flag<&Modes::marginBell>},
    {45, "XTREVWRAP", "Back up into a row that wrapped", flag<&Modes::reverseWrap>},
    {46,
     "XTLOGGING",
     "Logging, which only the user starts",
     {ofApplication<PrivateMode::logging>.get}},
    {47, "", "Alternate screen", {onAlternateScreen, switchScreen}},
    {66, "DECNKM", "Application keypad", flag<&Keys::applicationKeypad>},
    {67, "DECBKM", "Backspace sends BS, not DEL", flag<&Keys::backarrowSendsBackspace>},
    {69, "DECLRMM", "Allow side margins", {flag<&Modes::sideMargins>.get, allowSideMargins}, 4},
    {80, "DECSDM", "Sixel images go to the top left and do not scroll", flag<&Modes::sixelDisplay>},
    {95, "DECNCSM", "DECCOLM keeps the screen", flag<&Modes::keepOnColumnSwitch>, 5},
    {1000, "", "Report presses and releases", tracking<MouseTracking::click>},
    {1001, "", "Highlight tracking", tracking<MouseTracking::highlight>},
    {1002, "", "Report motion with a button held", tracking<MouseTracking::buttonMotion>},
    {1003, "", "Report all motion", tracking<MouseTracking::anyMotion>},
    {1004, "", "Report the focus", flag<&Mouse::reportsFocus>},
    {1005, "", "Mouse reports in UTF-8", mouseEncoding<Encoding::utf8>},
    {1006, "", "Mouse reports in SGR's form", mouseEncoding<Encoding::sgr>},
    {1007,
     "",
     "The wheel sends cursor keys on the alternate screen",
     {[](State& state) { return state.mouse.options.alternateScroll; },
      [](State& state, bool on) { state.mouse.options.alternateScroll = on; }}},
    {1010, "", "Output scrolls to the bottom", ofApplication<PrivateMode::scrollOnOutput>},
    {1011, "", "A key scrolls to the bottom", ofApplication<PrivateMode::scrollOnKey>},
    {1014, "", "Fast scroll", ofApplication<PrivateMode::fastScroll>},
    {1015, "", "Mouse reports in urxvt's form", mouseEncoding<Encoding::urxvt>},
    {1016, "", "Mouse reports in pixels", mouseEncoding<Encoding::sgrPixels>},
    {1020, "", "UTF-8 is in use", {flag<&ParserSettings::utf8>.get}},
    {1021, "", "Ambiguous characters are wide", {[](State& state) {
         return state.options.text.ambiguousIsWide;
     }}},
    {1022, "", "Variation selectors change an emoji's width", {[](State& state) {
         return state.options.text.emojiSelectors || state.modes.graphemeClusters;
     }}},
    {1023, "", "Private-use characters are narrow", {[](State& state) {
         return !state.options.text.ambiguousIsWide || state.options.text.privateIsNarrow;
     }}},
    {1034, "", "Meta sets the eighth bit", {flag<&Keys::eightBitMeta>.get, setEightBitMeta}},
    {1035, "", "Alt and Num Lock are modifiers", flag<&Keys::numLock>},
    {1036, "", "Meta sends ESC", flag<&Keys::metaSendsEscape>},
    {1037, "", "Delete sends DEL", {flag<&Keys::deleteIsDel>.get, setDeleteIsDel}},
    {1039, "", "Alt sends ESC", flag<&Keys::altSendsEscape>},
    {1040, "", "Keep the selection without its highlight",
     ofApplication<PrivateMode::keepSelection>},
    {1041, "", "Select to CLIPBOARD", ofApplication<PrivateMode::selectToClipboard>},
    {1042, "", "The bell marks the window urgent", ofApplication<PrivateMode::bellIsUrgent>},
    {1043, "", "The bell raises the window", ofApplication<PrivateMode::popOnBell>},
    {1044, "", "Reuse what was last copied to CLIPBOARD",
     ofApplication<PrivateMode::keepClipboard>},
    {1045, "XTREVWRAP2", "Back up into any row", flag<&Modes::reverseWrapAlways>},
    {1046,
     "",
     "Allow the alternate screen",
     {flag<&Modes::allowAlternateScreen>.get, allowAlternateScreen}},
    {1047,
     "",
     "Alternate screen, cleared on leaving",
     {onAlternateScreen, switchScreenClearingAfter}},
    {1048,
     "",
     "Save the cursor; reset restores it",
     {[](State& state) { return state.savedCursors.of(state.buffer.onAlternate()).has_value(); },
      saveOrRestoreCursor}},
    {1049,
     "",
     "Save the cursor and use a cleared alternate screen",
     {onAlternateScreen, switchScreenWithCursor}},
    {1050, "", "Function keys from terminfo", keyboardType<input::KeyboardType::tcap>},
    {1051, "", "Sun function keys", keyboardType<input::KeyboardType::sun>},
    {1052, "", "HP function keys", keyboardType<input::KeyboardType::hp>},
    {1053, "", "SCO function keys", keyboardType<input::KeyboardType::sco>},
    {1060, "", "X11R6 function keys", keyboardType<input::KeyboardType::legacy>},
    {1061, "", "VT220 keyboard", keyboardType<input::KeyboardType::vt220>},
    {1070, "", "Each image has colour registers of its own", flag<&Modes::privateColours>},
    {2001, "", "A click moves readline's cursor", flag<&Modes::clickMovesCursor>},
    {2002, "", "A paste moves readline's cursor first", flag<&Modes::pasteMovesCursor>},
    {2003, "", "A double click of button 3 deletes the selection",
     flag<&Modes::doubleClickDeletes>},
    {2004, "", "Bracketed paste", {flag<&Modes::bracketedPaste>.get, setBracketedPaste}},
    {2005, "", "Quote each pasted character", flag<&Modes::pasteQuotesCharacters>},
    {2006, "", "Paste newlines as they are", flag<&Modes::pasteKeepsNewlines>},
    {2026,
     "",
     "Hold back drawing, for a second at most",
     {flag<&Modes::synchronised>.get, setSynchronised}},
    {2027, "", "A grapheme cluster takes one or two columns", flag<&Modes::graphemeClusters>},
    {2031, "", "Report changes between dark and light", flag<&Modes::reportsColourScheme>},
    {2048, "", "Report changes of size", {flag<&Modes::reportsSize>.get, setSizeReports}},
    {8452, "", "A sixel image leaves the cursor to its right", flag<&Modes::sixelCursorRight>},
};

constexpr int inertAnsiModes[] = {1, 3, 5, 7, 10, 11, 13, 14, 15, 16, 17, 18, 19};
constexpr int inertDecModes[] = {11,  16,  34,  36,  43,  53,  57,  58,  59,  60,  61,  64,  68,
                                 70,  73,  81,  83,  85,  90,  96,  97,  98,  99,  100, 101, 102,
                                 103, 104, 106, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117};

} // namespace

std::span<const Mode> modesOf(ModeKind kind) {
    return kind == ModeKind::ansi ? std::span<const Mode>(ansiModes) : decModes;
}

const Mode* findMode(ModeKind kind, int number) {
    const std::span<const Mode> modes = modesOf(kind);
    const auto found = std::ranges::lower_bound(modes, number, {}, &Mode::number);
    return found != modes.end() && found->number == number ? &*found : nullptr;
}

std::span<const int> inertModesOf(ModeKind kind) {
    return kind == ModeKind::ansi ? std::span<const int>(inertAnsiModes) : inertDecModes;
}

} // namespace glass::vt
