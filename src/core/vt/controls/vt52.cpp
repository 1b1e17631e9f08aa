#include "input/encoding/keyboard_state.hpp"
#include "text/character_sets.hpp"
#include "vt/conformance.hpp"
#include "vt/controls/erasure.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/options.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/charsets.hpp"
#include "vt/parts/page.hpp"
#include "vt/replies.hpp"
#include "vt/state.hpp"

#include <algorithm>
#include <span>

namespace glass::vt {
namespace {

void stepCursor(const Sequence& sequence, Page& page) {
    switch (sequence.final()) {
    case 'A': page.moveUp(1); break;
    case 'B': page.moveDown(1); break;
    case 'C': page.moveRight(1); break;
    case 'D': page.moveLeft(1); break;
    case 'H': page.moveTo({}); break;
    default: page.reverseIndex(); break;
    }
}

/// A row past the screen leaves the cursor on its own row.
void addressCursor(const Sequence& sequence, Page& page) {
    const int row = sequence.get(0);
    page.moveTo({row < page.screen().rows() ? row : page.position().row, sequence.get(1)});
}

void eraseToEnd(const Sequence& sequence, Page& page) {
    (sequence.final() == 'J' ? eraseInScreen : eraseInRow)(page, Extent::toEnd, false);
}

void selectVt52Graphics(const Sequence& sequence, Charsets& charsets) {
    charsets.left = 0;
    charsets.designated[0] =
        sequence.final() == 'F'
            ? &*std::ranges::find(text::allCharacterSets(), 0, &text::CharacterSet::level)
            : text::findCharacterSet("B", false);
}

void selectVt52Keypad(const Sequence& sequence, input::KeyboardState& keyboard) {
    keyboard.applicationKeypad = sequence.final() == '=';
}

void identifyVt52(const Conformance& conformance, Replies& replies) {
    replies.raw(conformance.highestLevel() == 0 ? "\033/K" : "\033/Z");
}

void leaveVt52(Conformance& conformance, ParserSettings& parser, input::KeyboardState& keyboard,
               Charsets& charsets, const Options& options) {
    if (conformance.highestLevel() > 0) {
        setLevel(1, conformance, parser, keyboard);
        charsets = Charsets(options.text.preferLatin1, parser.utf8);
    }
}

constexpr Control::Key vt52(char final) {
    return {ControlKind::vt52, static_cast<SequenceId>(final)};
}

constexpr Control vt52Table[] = {
    {vt52('A'), "", "Up", run<stepCursor>, 0},
    {vt52('B'), "", "Down", run<stepCursor>, 0},
    {vt52('C'), "", "Right", run<stepCursor>, 0},
    {vt52('D'), "", "Left", run<stepCursor>, 0},
    {vt52('H'), "", "Home", run<stepCursor>, 0},
    {vt52('I'), "", "Up, scrolling at the top", run<stepCursor>, 0},
    {vt52('Y'), "", "To the row and column in the next two bytes", run<addressCursor>, 0},
    {vt52('J'), "", "Erase to the end of the screen", run<eraseToEnd>, 0},
    {vt52('K'), "", "Erase to the end of the row", run<eraseToEnd>, 0},
    {vt52('F'), "", "Use the graphics characters", run<selectVt52Graphics>, 0},
    {vt52('G'), "", "Use ASCII", run<selectVt52Graphics>, 0},
    {vt52('='), "", "Application keypad", run<selectVt52Keypad>, 0},
    {vt52('>'), "", "Numeric keypad", run<selectVt52Keypad>, 0},
    {vt52('Z'), "", "Identify", run<identifyVt52>, 0},
    {vt52('<'), "", "Become a VT100", run<leaveVt52>, 0},
};

} // namespace

std::span<const Control> vt52Controls() {
    return vt52Table;
}

} // namespace glass::vt
