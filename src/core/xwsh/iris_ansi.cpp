#include "xwsh/iris_ansi.hpp"

#include "grid/rows/style.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/conformance.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/operations.hpp"
#include "vt/modes.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/registers.hpp"
#include "vt/parts/tab_stops.hpp"
#include "vt/permissions.hpp"
#include "vt/replies.hpp"
#include "xwsh/commands.hpp"

#include <algorithm>
#include <utility>

namespace glass::xwsh {
namespace {

using vt::ControlKind;
using vt::Sequence;
using vt::StandardControls;

void eraseWithoutColour(const Sequence& sequence, vt::Page& page, StandardControls& standard) {
    const grid::Style pen = std::exchange(page.pen, {});
    standard.run(sequence);
    page.pen = pen;
}

/// Bold and half intensity exclude each other, and 21 and 22 each end one of them.
void selectRendition(const Sequence& sequence, vt::Page& page, StandardControls& standard) {
    constexpr int primaryFont = 10;
    grid::Style& pen = page.pen;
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
    standard.run(rest);
    pen.set(grid::Attribute::bold, bold);
    pen.set(grid::Attribute::faint, half);
}

void clearOrResetTabs(const Sequence& sequence, vt::TabStops& tabStops,
                      StandardControls& standard) {
    sequence.get(0) == 100 ? tabStops.reset() : standard.run(sequence);
}

void reportStatusOrColour(const Sequence& sequence, vt::Palette& palette,
                          const vt::Permissions& permissions, vt::Replies& replies,
                          StandardControls& standard) {
    if (!reportColour(sequence.get(0), palette.colours, permissions, replies)) {
        standard.run(sequence);
    }
}

void identify(vt::Replies& replies) {
    replies.csi("?1;2c");
}

void identifyIfVt100(const Sequence& sequence, const IrisAnsi& dialect, vt::Replies& replies) {
    if (dialect.options.vt100 && sequence.get(0) == 0) {
        identify(replies);
    }
}

void reportLine(const Sequence& sequence, vt::Conformance& conformance,
                StandardControls& standard) {
    const vt::Conformance own = std::exchange(conformance, vt::Conformance(100));
    standard.run(sequence);
    conformance = own;
}

void lockDisplay(IrisAnsi& dialect, vt::Page& page, bool locked) {
    page.setSavesRows(!locked);
    dialect.display.setLocked(locked);
}

void switchOwnModes(const Sequence& sequence, IrisAnsi& dialect, vt::Page& page) {
    const bool on = sequence.final() == 'h';
    for (const int mode : sequence.parameters()) {
        if (mode == 6) {
            lockDisplay(dialect, page, on);
        } else if (mode == 9) {
            dialect.display.setVisualBell(on);
        }
    }
}

void switchDecModes(const Sequence& sequence, IrisAnsi& dialect, const vt::Modes& modes,
                    vt::Palette& palette, StandardControls& standard) {
    const bool reversed = modes.reverseScreen;
    standard.run(sequence);
    if (std::ranges::count(sequence.parameters(), 1) > 0) {
        dialect.keyboard.followCursorMode(sequence.final() == 'h');
    }
    if (reversed != modes.reverseScreen) {
        vt::ColourScheme& scheme = palette.colours;
        std::swap(scheme[vt::DynamicColour::highlight], scheme[vt::DynamicColour::highlightText]);
    }
}

void switchKeypad(const Sequence& sequence, IrisAnsi& dialect, StandardControls& standard) {
    standard.run(sequence, ControlKind::escape);
    dialect.keyboard.followKeypadMode(sequence.final() == '=');
}

void saveCursorAndWrap(const Sequence& sequence, IrisAnsi& dialect, const vt::Modes& modes,
                       StandardControls& standard) {
    standard.run(sequence, ControlKind::escape);
    dialect.savedAutoWrap = modes.autoWrap;
}

void restoreCursorAndWrap(const Sequence& sequence, const IrisAnsi& dialect, vt::Modes& modes,
                          StandardControls& standard) {
    standard.run(sequence, ControlKind::escape);
    modes.autoWrap = dialect.savedAutoWrap.value_or(modes.autoWrap);
}

using vt::csi;
using vt::esc;
using vt::run;

constexpr vt::Control irisAnsiTable[] = {
    {csi("m"), "SGR", "Set attributes and colours", run<selectRendition>, 1, true},
    {csi("@"), "ICH", "Insert blanks, in the default colours", run<eraseWithoutColour>},
    {csi("L"), "IL", "Insert lines, likewise", run<eraseWithoutColour>},
    {csi("M"), "DL", "Delete lines, likewise", run<eraseWithoutColour>},
    {csi("g"), "TBC", "Clear tab stops, or with 100 reset them", run<clearOrResetTabs>},
    {csi("n"), "DSR", "Report the status, the cursor or a colour", run<reportStatusOrColour>},
    {csi("c"), "DA1", "Report being a VT100, if it is one", run<identifyIfVt100>},
    {esc("Z"), "DECID", "Report being a VT100", run<identify>},
    {csi("x"), "DECREQTPARM", "Report the line's settings", run<reportLine>},
    {csi("=h"), "", "Lock the display, or make the bell visual", run<switchOwnModes>},
    {csi("=l"), "", "Undo that", run<switchOwnModes>},
    {csi("?h"), "DECSET", "Set modes, and apply their key maps", run<switchDecModes>},
    {csi("?l"), "DECRST", "Reset them, likewise", run<switchDecModes>},
    {esc("="), "DECKPAM", "Application keypad, with its key map", run<switchKeypad>},
    {esc(">"), "DECKPNM", "Numeric keypad, with its key map", run<switchKeypad>},
    {esc("7"), "DECSC", "Save the cursor and DECAWM", run<saveCursorAndWrap>},
    {esc("8"), "DECRC", "Restore them", run<restoreCursorAndWrap>},
    {csi("/y"), "", "Command the window, the colours or the keys", run<runCommand>},
    {vt::dcs(".y"), "", "Set a title, a colour or a key's string", run<takeDeviceString>},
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
