#include "xwsh/iris_ansi.hpp"

#include "grid/rows/style.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/conformance.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/parser/sequence.hpp"
#include "xwsh/commands.hpp"

#include <algorithm>
#include <utility>

namespace glass::xwsh {
namespace {

using vt::ControlKind;
using vt::Sequence;
using vt::State;

/// Does what a terminal without the dialect would.
void runUsual(State& state, const Sequence& sequence, ControlKind kind = ControlKind::csi) {
    static const vt::ControlTable usual;
    usual.find(kind, sequence.id)->handler(state, sequence);
}

void eraseWithoutColour(State& state, const Sequence& sequence) {
    const grid::Style pen = std::exchange(state.page.pen, {});
    runUsual(state, sequence);
    state.page.pen = pen;
}

/// Bold and half intensity exclude each other, and 21 and 22 each end one of them.
void selectRendition(State& state, const Sequence& sequence) {
    constexpr int primaryFont = 10;
    grid::Style& pen = state.page.pen;
    bool bold = pen.has(grid::Attribute::bold);
    bool half = pen.has(grid::Attribute::faint);
    Sequence rest = sequence;
    for (int i = 0; i < std::max(sequence.count, 1); ++i) {
        const int code = sequence.get(i);
        if (sequence.isSubParameter(i) || sequence.isSubParameter(i + 1)) {
            continue;
        }
        if (code == 38 || code == 48 || code == 58) {
            const int model = sequence.get(i + 1);
            i += model == 2 ? 4 : model == 5 ? 2 : 1;
        } else if (code <= 2) {
            bold = code == 1;
            half = code == 2;
        } else if (code == 21 || code == 22) {
            (code == 21 ? bold : half) = false;
            rest.values[i] = primaryFont;
        }
    }
    runUsual(state, rest);
    pen.set(grid::Attribute::bold, bold);
    pen.set(grid::Attribute::faint, half);
}

void clearOrResetTabs(State& state, const Sequence& sequence) {
    sequence.get(0) == 100 ? state.tabStops.reset() : runUsual(state, sequence);
}

void reportStatusOrColour(State& state, const Sequence& sequence) {
    if (!reportColour(state, sequence.get(0))) {
        runUsual(state, sequence);
    }
}

void identify(State& state, const Sequence& /*sequence*/) {
    state.replies.csi("?1;2c");
}

void identifyIfVt100(State& state, const Sequence& sequence) {
    if (dialectOf(state).options.vt100 && sequence.get(0) == 0) {
        identify(state, sequence);
    }
}

void reportLine(State& state, const Sequence& sequence) {
    const vt::Conformance own = std::exchange(state.conformance, vt::Conformance(100));
    runUsual(state, sequence);
    state.conformance = own;
}

void lockDisplay(State& state, bool locked) {
    state.page.setSavesRows(!locked);
    dialectOf(state).display.setLocked(locked);
}

void switchOwnModes(State& state, const Sequence& sequence) {
    const bool on = sequence.final() == 'h';
    for (const int mode : sequence.parameters()) {
        if (mode == 6) {
            lockDisplay(state, on);
        } else if (mode == 9) {
            dialectOf(state).display.setVisualBell(on);
        }
    }
}

void switchDecModes(State& state, const Sequence& sequence) {
    const bool reversed = state.modes.reverseScreen;
    runUsual(state, sequence);
    if (std::ranges::count(sequence.parameters(), 1) > 0) {
        dialectOf(state).keyboard.followCursorMode(sequence.final() == 'h');
    }
    if (reversed != state.modes.reverseScreen) {
        vt::ColourScheme& scheme = state.palette.colours;
        std::swap(scheme[vt::DynamicColour::highlight], scheme[vt::DynamicColour::highlightText]);
    }
}

void switchKeypad(State& state, const Sequence& sequence) {
    runUsual(state, sequence, ControlKind::escape);
    dialectOf(state).keyboard.followKeypadMode(sequence.final() == '=');
}

void saveCursorAndWrap(State& state, const Sequence& sequence) {
    runUsual(state, sequence, ControlKind::escape);
    dialectOf(state).savedAutoWrap = state.modes.autoWrap;
}

void restoreCursorAndWrap(State& state, const Sequence& sequence) {
    runUsual(state, sequence, ControlKind::escape);
    state.modes.autoWrap = dialectOf(state).savedAutoWrap.value_or(state.modes.autoWrap);
}

using vt::csi;
using vt::esc;

constexpr vt::Control irisAnsiTable[] = {
    {csi("m"), "SGR", "Set attributes and colours", selectRendition, 1, true},
    {csi("@"), "ICH", "Insert blanks, in the default colours", eraseWithoutColour},
    {csi("L"), "IL", "Insert lines, likewise", eraseWithoutColour},
    {csi("M"), "DL", "Delete lines, likewise", eraseWithoutColour},
    {csi("g"), "TBC", "Clear tab stops, or with 100 reset them", clearOrResetTabs},
    {csi("n"), "DSR", "Report the status, the cursor or a colour", reportStatusOrColour},
    {csi("c"), "DA1", "Report being a VT100, if it is one", identifyIfVt100},
    {esc("Z"), "DECID", "Report being a VT100", identify},
    {csi("x"), "DECREQTPARM", "Report the line's settings", reportLine},
    {csi("=h"), "", "Lock the display, or make the bell visual", switchOwnModes},
    {csi("=l"), "", "Undo that", switchOwnModes},
    {csi("?h"), "DECSET", "Set modes, and apply their key maps", switchDecModes},
    {csi("?l"), "DECRST", "Reset them, likewise", switchDecModes},
    {esc("="), "DECKPAM", "Application keypad, with its key map", switchKeypad},
    {esc(">"), "DECKPNM", "Numeric keypad, with its key map", switchKeypad},
    {esc("7"), "DECSC", "Save the cursor and DECAWM", saveCursorAndWrap},
    {esc("8"), "DECRC", "Restore them", restoreCursorAndWrap},
    {csi("/y"), "", "Command the window, the colours or the keys", runCommand},
    {vt::dcs(".y"), "", "Set a title, a colour or a key's string", takeDeviceString},
};

} // namespace

std::span<const vt::Control> IrisAnsi::controls() const {
    return irisAnsiTable;
}

void IrisAnsi::reset() {
    savedAutoWrap.reset();
    keyboard.reset();
    display.setLocked(false);
}

} // namespace glass::xwsh
