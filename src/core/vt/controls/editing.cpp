#include "base/geometry.hpp"
#include "grid/buffer.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "vt/conformance.hpp"
#include "vt/controls/erasure.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/graphics.hpp"
#include "vt/parts/mouse.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/prompt.hpp"
#include "vt/parts/registers.hpp"
#include "vt/parts/text_writer.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>

namespace glass::vt {
namespace {

bool isSelective(const Sequence& sequence) {
    return sequence.id >> 8 == '?';
}

void eraseInLine(const Sequence& sequence, Page& page, const Modes& modes) {
    page.cursorRow().addMarks(modes.bracketedPaste ? erasedMark : 0);
    if (sequence.get(0) <= 2) {
        eraseInRow(page, static_cast<Extent>(sequence.get(0)), isSelective(sequence));
    }
}

void eraseInDisplay(const Sequence& sequence, Page& page, grid::Buffer& buffer,
                    const Options& options, Graphics& graphics) {
    const int choice = sequence.get(0);
    const bool atHome = page.cursor.row == 0 && page.cursor.column == 0;
    if ((choice == 2 || (choice == 0 && atHome)) && !page.diverted()) {
        keepScreenInHistory(buffer, options.scrollOnClear);
        graphics.screenErased();
    }
    if (choice <= 2) {
        eraseInScreen(page, static_cast<Extent>(choice), isSelective(sequence));
        page.cursorRow().addMarks(choice == 0 && page.cursor.column == 0 ? clearedMark : 0);
    } else if (choice == 3 && options.eraseSavedLines) {
        buffer.history().clear();
    }
}

void eraseCharacters(const Sequence& sequence, Page& page) {
    grid::Row& row = page.cursorRow();
    const int end = std::min(page.cursor.column + sequence.positive(0), row.columns());
    eraseCells(row, page.cursor.column, end, page.blank(), page.protection == Protection::iso);
    page.cursor.wrapPending = false;
}

void shiftCharacters(Page& page, int count) {
    if (page.cursorInColumns()) {
        page.cursorRow().shift(page.cursor.column, page.margins().right + 1, count, page.blank());
        page.cursor.wrapPending = false;
    }
}

void insertCharacters(const Sequence& sequence, Page& page) {
    shiftCharacters(page, sequence.positive(0));
}

void deleteCharacters(const Sequence& sequence, Page& page) {
    shiftCharacters(page, -sequence.positive(0));
    page.cursorRow().setWrapped(false);
}

void shiftLines(Page& page, int count) {
    if (page.cursorInMargins()) {
        base::CellRect below = page.margins();
        below.top = page.cursor.row;
        page.screen().scroll(below, count, page.blank());
        page.cursor = {page.cursor.row, below.left};
    }
}

void insertLines(const Sequence& sequence, Page& page) {
    shiftLines(page, -sequence.positive(0));
}

void deleteLines(const Sequence& sequence, Page& page) {
    shiftLines(page, sequence.positive(0));
}

void shiftColumns(Page& page, int from, int count) {
    const base::CellRect& margins = page.margins();
    for (int row = margins.top; page.cursorInMargins() && row <= margins.bottom; ++row) {
        page.screen().row(row).shift(from, margins.right + 1, count, page.blank());
    }
}

void insertColumns(const Sequence& sequence, Page& page) {
    shiftColumns(page, page.cursor.column, sequence.positive(0));
}

void deleteColumns(const Sequence& sequence, Page& page) {
    shiftColumns(page, page.cursor.column, -sequence.positive(0));
}

void scrollLeft(const Sequence& sequence, Page& page) {
    shiftColumns(page, page.margins().left, -sequence.positive(0));
}

void scrollRight(const Sequence& sequence, Page& page) {
    shiftColumns(page, page.margins().left, sequence.positive(0));
}

void backIndex(Page& page) {
    if (page.cursor.column == page.margins().left) {
        shiftColumns(page, page.margins().left, 1);
    } else {
        page.moveLeft(1);
    }
}

void forwardIndex(Page& page) {
    if (page.cursor.column == page.margins().right) {
        shiftColumns(page, page.margins().left, -1);
    } else {
        page.moveRight(1);
    }
}

void scrollUp(const Sequence& sequence, Page& page) {
    page.scroll(sequence.positive(0));
}

void scrollDown(const Sequence& sequence, Page& page) {
    page.scroll(-sequence.positive(0));
}

/// SD and the start of highlight tracking are the same sequence, and are told apart by their
/// parameters.
void scrollDownOrHighlight(const Sequence& sequence, Page& page, Mouse& mouse) {
    if (sequence.count <= 1 && sequence.get(0, 1) != 0) {
        scrollDown(sequence, page);
    } else if (sequence.get(0) == 0) {
        mouse.beginHighlight(std::nullopt);
    } else {
        const base::CellRect area = page.screen().area();
        const auto row = [&](int value) { return std::clamp(value, 0, area.bottom); };
        const base::CellPosition start{row(sequence.positive(2) - 1),
                                       std::min(sequence.positive(1) - 1, area.right)};
        mouse.beginHighlight(Mouse::Highlight{start, start, row(sequence.positive(3) - 1),
                                              row(sequence.positive(4) - 2)});
    }
}

void repeatCharacter(const Sequence& sequence, TextWriter& writer, Flow& flow) {
    constexpr std::size_t effortPerCharacter = 64;
    writer.repeat(sequence.positive(0));
    flow.noteEffort(sequence.positive(0) * effortPerCharacter);
}

/// A VT100 shows its error character for both CAN and SUB. Later terminals show it only for SUB.
void showErrorCharacter(const Sequence& sequence, TextWriter& writer,
                        const Conformance& conformance) {
    if (conformance.highestLevel() == 1) {
        writer.write(U"▒");
    } else if (conformance.highestLevel() > 1 && sequence.final() == '\x1a') {
        writer.write(U"␦");
    }
}

void selectProtection(const Sequence& sequence, Page& page) {
    page.protection = Protection::dec;
    if (sequence.get(0) <= 2) {
        page.pen.set(grid::Attribute::guarded, sequence.get(0) == 1);
    }
}

void startGuardedArea(Page& page) {
    page.protection = Protection::iso;
    page.pen.set(grid::Attribute::guarded);
}

void endGuardedArea(Page& page) {
    page.pen.set(grid::Attribute::guarded, false);
}

constexpr Control editingTable[] = {
    {csi("K"), "EL", "Erase in the row", run<eraseInLine>},
    {csi("?K"), "DECSEL", "Erase in the row, but for protected cells", run<eraseInLine>},
    {csi("J"), "ED", "Erase in the screen, or the history", run<eraseInDisplay>},
    {csi("?J"), "DECSED", "Erase in the screen, but for protected cells", run<eraseInDisplay>},
    {csi("X"), "ECH", "Erase characters", run<eraseCharacters>},
    {csi("@"), "ICH", "Insert blanks", run<insertCharacters>},
    {csi("P"), "DCH", "Delete characters", run<deleteCharacters>},
    {csi("L"), "IL", "Insert rows", run<insertLines>},
    {csi("M"), "DL", "Delete rows", run<deleteLines>},
    {csi("'}"), "DECIC", "Insert columns", run<insertColumns>, 4},
    {csi("'~"), "DECDC", "Delete columns", run<deleteColumns>, 4},
    {csi("S"), "SU", "Scroll up", run<scrollUp>},
    {csi("T"), "SD, XTHIMOUSE", "Scroll down; with five parameters, start highlight tracking",
     run<scrollDownOrHighlight>},
    {csi("^"), "SD", "Scroll down", run<scrollDown>},
    {csi(" @"), "SL", "Scroll left", run<scrollLeft>},
    {csi(" A"), "SR", "Scroll right", run<scrollRight>},
    {esc("6"), "DECBI", "One column left, scrolling at the margin", run<backIndex>, 4},
    {esc("9"), "DECFI", "One column right, scrolling at the margin", run<forwardIndex>, 4},
    {csi("b"), "REP", "Repeat the last character", run<repeatCharacter>},
    {c0('\x18'), "CAN", "Abandon a sequence", run<showErrorCharacter>},
    {c0('\x1a'), "SUB", "Abandon a sequence and show an error character", run<showErrorCharacter>},
    {csi("\"q"), "DECSCA", "Protect what follows from selective erasure", run<selectProtection>},
    {esc("V"), "SPA", "Protect what follows from all erasure", run<startGuardedArea>},
    {esc("W"), "EPA", "End what SPA began", run<endGuardedArea>},
};

} // namespace

std::span<const Control> editingControls() {
    return editingTable;
}

} // namespace glass::vt
