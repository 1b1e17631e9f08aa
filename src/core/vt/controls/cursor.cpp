#include "vt/controls/cursor.hpp"

#include "vt/cursor_style.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/saved_cursors.hpp"
#include "vt/parts/tab_stops.hpp"

#include <algorithm>
#include <span>

namespace glass::vt {
namespace {

void backspace(Page& page) {
    page.moveLeft(1);
}

void returnCarriage(Page& page) {
    page.carriageReturn();
}

void lineFeed(const Sequence& sequence, Page& page, Printer& printer, Flow& flow,
              const Modes& modes, const input::KeyboardState& keyboard) {
    feedLine(sequence.final(), page, printer, flow, modes, keyboard);
}

void indexDown(Page& page) {
    page.index();
}

void indexUp(Page& page) {
    page.reverseIndex();
}

void nextLine(Page& page) {
    page.index();
    page.carriageReturn();
}

void cursorUp(const Sequence& sequence, Page& page) {
    page.moveUp(sequence.positive(0));
}

void cursorDown(const Sequence& sequence, Page& page) {
    page.moveDown(sequence.positive(0));
}

void cursorRight(const Sequence& sequence, Page& page) {
    page.moveRight(sequence.positive(0));
}

void cursorLeft(const Sequence& sequence, Page& page) {
    page.moveLeft(sequence.positive(0));
}

void cursorToNextLine(const Sequence& sequence, Page& page) {
    page.moveDown(sequence.positive(0));
    page.carriageReturn();
}

void cursorToPreviousLine(const Sequence& sequence, Page& page) {
    page.moveUp(sequence.positive(0));
    page.carriageReturn();
}

void cursorToPosition(const Sequence& sequence, Page& page) {
    page.moveTo({sequence.positive(0) - 1, sequence.positive(1) - 1});
}

void cursorToColumn(const Sequence& sequence, Page& page) {
    page.moveTo({page.position().row, sequence.positive(0) - 1});
}

void cursorToRow(const Sequence& sequence, Page& page) {
    page.moveTo({sequence.positive(0) - 1, page.position().column});
}

void cursorByColumns(const Sequence& sequence, Page& page) {
    page.moveTo({page.position().row, page.position().column + sequence.positive(0)});
}

void cursorByRows(const Sequence& sequence, Page& page) {
    page.moveTo({page.position().row + sequence.positive(0), page.position().column});
}

void cursorToLowerLeft(Page& page, const Options& options) {
    if (options.hpLowerLeft) {
        page.moveTo({page.screen().rows() - 1, 0});
    }
}

void tabForward(const Sequence& sequence, Page& page, const TabStops& stops, const Modes& modes) {
    for (int count = std::min(sequence.positive(0), page.screen().columns()); count > 0; --count) {
        if (modes.moreFix && modes.autoWrap && page.cursor.wrapPending) {
            nextLine(page);
        }
        page.cursor.column =
            stops.next(page.cursor.column, std::min(page.rightLimit(), page.margins().right));
    }
}

void tabBackward(const Sequence& sequence, Page& page, const TabStops& stops) {
    for (int count = std::min(sequence.positive(0), page.screen().columns()); count > 0; --count) {
        page.cursor.column = stops.previous(page.cursor.column, page.addressable().left);
    }
}

void setTabStop(const Page& page, TabStops& stops) {
    stops.set(page.cursor.column, true);
}

void clearTabStops(const Sequence& sequence, const Page& page, TabStops& stops) {
    if (sequence.get(0) == 0) {
        stops.set(page.cursor.column, false);
    } else if (sequence.get(0) == 3) {
        stops.clearAll();
    }
}

void resetTabStops(const Sequence& sequence, TabStops& stops) {
    if (sequence.get(0) == 5) {
        stops.reset();
    }
}

void saveCursor(SavedCursors& saved) {
    saved.save();
}

void restoreCursor(const Sequence& sequence, SavedCursors& saved) {
    if (sequence.count == 0) {
        saved.restore();
    }
}

void setCursorStyle(const Sequence& sequence, CursorStyle& style, const Options& options) {
    const int choice = sequence.get(0);
    if (choice == 0) {
        // Programs send this as they exit, to restore the user's own cursor.
        style.shape = options.cursor.shape;
        style.programBlink = false;
    } else if (choice <= 6) {
        style.shape = static_cast<CursorShape>((choice - 1) / 2);
        style.programBlink = choice % 2 == 1;
    }
}

constexpr Control cursorTable[] = {
    {c0('\b'), "BS", "One column left", run<backspace>, 0},
    {c0('\t'), "HT", "To the next tab stop", run<tabForward>, 0},
    {c0('\n'), "LF", "One row down, scrolling at the margin", run<lineFeed>, 0},
    {c0('\v'), "VT", "As LF", run<lineFeed>, 0},
    {c0('\f'), "FF", "As LF", run<lineFeed>, 0},
    {c0('\r'), "CR", "To the left margin", run<returnCarriage>, 0},
    {esc("D"), "IND", "One row down, scrolling at the margin", run<indexDown>},
    {esc("M"), "RI", "One row up, scrolling at the margin", run<indexUp>},
    {esc("E"), "NEL", "To the start of the next row", run<nextLine>},
    {esc("F"), "", "To the lower left corner, with hpLowerleftBugCompat", run<cursorToLowerLeft>},
    {csi("A"), "CUU", "Up", run<cursorUp>},
    {csi("B"), "CUD", "Down", run<cursorDown>},
    {csi("C"), "CUF", "Right", run<cursorRight>},
    {csi("D"), "CUB", "Left", run<cursorLeft>},
    {csi("E"), "CNL", "Down, and to the left margin", run<cursorToNextLine>},
    {csi("F"), "CPL", "Up, and to the left margin", run<cursorToPreviousLine>},
    {csi("H"), "CUP", "To a row and column", run<cursorToPosition>},
    {csi("f"), "HVP", "To a row and column", run<cursorToPosition>},
    {csi("G"), "CHA", "To a column", run<cursorToColumn>},
    {csi("`"), "HPA", "To a column", run<cursorToColumn>},
    {csi("d"), "VPA", "To a row", run<cursorToRow>},
    {csi("a"), "HPR", "Right, past the margin", run<cursorByColumns>},
    {csi("e"), "VPR", "Down, past the margin", run<cursorByRows>},
    {csi("I"), "CHT", "Forward by tab stops", run<tabForward>},
    {csi("Z"), "CBT", "Back by tab stops", run<tabBackward>},
    {esc("H"), "HTS", "Set a tab stop", run<setTabStop>},
    {csi("g"), "TBC", "Clear one tab stop or all", run<clearTabStops>},
    {csi("?W"), "DECST8C", "Set a tab stop every eight columns", run<resetTabStops>},
    {esc("7"), "DECSC", "Save the cursor, pen and character sets", run<saveCursor>},
    {esc("8"), "DECRC", "Restore what DECSC saved", run<restoreCursor>},
    {csi("u"), "SCORC", "As DECRC", run<restoreCursor>},
    {csi(" q"), "DECSCUSR", "Choose the cursor's shape and blinking", run<setCursorStyle>},
};

} // namespace

std::span<const Control> cursorControls() {
    return cursorTable;
}

} // namespace glass::vt
