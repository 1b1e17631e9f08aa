#include "vt/state.hpp"

#include "base/members.hpp"
#include "vt/notices.hpp"
#include "vt/parts/prompt.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace glass::vt {
namespace {

/// A cursor with a wrap pending stands after its character, which is where reflow must keep it.
grid::Point pointOfCursor(const Cursor& cursor, grid::RowNumber top) {
    return {top + cursor.row, cursor.column + (cursor.wrapPending ? 1 : 0)};
}

Cursor cursorAtPoint(grid::Point point, grid::RowNumber top, base::GridSize size, bool mayWrap) {
    return {static_cast<int>(std::clamp<grid::RowNumber>(point.row - top, 0, size.rows - 1)),
            std::min(point.column, size.columns - 1), mayWrap && point.column == size.columns};
}

} // namespace

State::State(Options initial, const Host& ports, base::GridSize size)
    : options(std::move(initial)), host(ports), buffer(size, options.historyLimit) {
    keyboard.utf8 = parser.utf8;
    setLevel(conformance.level, conformance, parser, keyboard);
}

void State::reconfigure(Options fresh) {
    // The running program relies on the model and the encoding, and may be in a print job.
    fresh.terminalId = options.terminalId;
    fresh.parser.utf8 = options.parser.utf8;
    fresh.keyboard.utf8 = options.keyboard.utf8;
    fresh.printer.mode = options.printer.mode;
    const Options old = std::exchange(options, std::move(fresh));

    base::applyChanges(parser, old.parser, options.parser);
    base::applyChanges(modes, old.modes, options.modes);
    base::applyChanges(keyboard, old.keyboard, options.keyboard);
    base::applyChanges(permissions, old.permissions, options.permissions);
    base::applyChanges(cursorStyle, old.cursor, options.cursor);
    base::applyChanges(printer.options, old.printer, options.printer);
    base::applyChanges(mouse.options, old.mouse, options.mouse);
    base::applyChanges(titles.modes, old.titleModes, options.titleModes);
    base::applyChanges(areaRules.checksumExtension, old.checksumExtension,
                       options.checksumExtension);
    base::applyChanges(charsets.preferred, Charsets(old.text.preferLatin1, parser.utf8).preferred,
                       Charsets(options.text.preferLatin1, parser.utf8).preferred);
    // A VT100 sends 7-bit controls, whatever the new options say.
    setLevel(conformance.level, conformance, parser, keyboard);
    writer.updateWidths();
    buffer.history().setLimit(options.historyLimit);

    // The colours are replaced together, because a mixture of two schemes may be unreadable.
    if (options.colours != old.colours) {
        palette.colours = options.colours;
        if (modes.reportsColourScheme) {
            reportColourScheme(options.colours, replies);
        }
    }
}

void State::softReset() {
    statusLine.activate(false);
    page.resetMargins();
    page.pen = {};
    page.protection = Protection::none;
    charsets = Charsets(options.text.preferLatin1, parser.utf8);
    savedCursors.of(buffer.onAlternate()).reset();

    modes.insert = modes.origin = modes.sideMargins = modes.national = false;
    modes.reverseWrapAlways = false;
    modes.autoWrap = options.modes.autoWrap;
    modes.reverseWrap = options.modes.reverseWrap;
    cursorStyle = options.cursor;
    palette.colours.indexed = options.colours.indexed;
    areaRules.checksumExtension = options.checksumExtension;

    keyboard.locked = false;
    keyboard.applicationCursor = options.keyboard.applicationCursor;
    keyboard.applicationKeypad = options.keyboard.applicationKeypad;
    keyboard.modify = options.keyboard.modify;
    keyboard.format = options.keyboard.format;
    keyboard.otherKeysIgnoredModifiers = 0;
}

void State::fullReset(bool clearHistory) {
    const bool leavesWideColumns = modes.wideColumns && modes.allowColumnSwitch;
    const bool hadStatusLine = statusLine.shown();
    softReset();
    statusLine.setType(StatusLine::Type::none);
    keyRules = {};
    showAlternate(false);
    page.cursor = {};
    buffer.normalScreen().clear({});
    buffer.alternateScreen().clear({});
    if (clearHistory) {
        buffer.history().clear();
        decorations.forgetAll();
    }
    savedCursors.of(false).reset();
    tabStops.reset();
    softCharsets.clear();
    graphics.reset();
    mouse.reset(options.mouse);

    // The user can also set these modes from the menus, so a reset keeps them.
    const Modes kept = std::exchange(modes, options.modes);
    modes.allowColumnSwitch = kept.allowColumnSwitch;
    modes.allowAlternateScreen = kept.allowAlternateScreen;
    modes.moreFix = kept.moreFix;
    modes.marginBell = kept.marginBell;

    keyboard.backarrowSendsBackspace = options.keyboard.backarrowSendsBackspace;
    keyboard.eightBitControls = options.keyboard.eightBitControls;
    keyboard.newLine = false;
    keyboard.autoRepeat = true;
    keyboard.userKeys.clear();
    shell.atPrompt = false;
    titles.modes = options.titleModes;
    penStack = {};
    bellVolumes = {};
    areaRules.extent = 0;
    setLevel(conformance.highestLevel(), conformance, parser, keyboard);

    page.setSavesRows(true);
    if (dialect != nullptr) {
        dialect->reset();
    }

    if (options.bellOnReset) {
        host.alerts->ringBell(0);
    }
    if (leavesWideColumns || hadStatusLine) {
        host.window->resizeGrid(
            {leavesWideColumns ? 80 : buffer.size().columns, buffer.size().rows});
    }
}

void State::showAlternate(bool alternate) {
    page.showAlternate(alternate);
    keyboard.kittyFlags = keyRules.kittyFlags[alternate ? 1 : 0].back();
}

void State::resize(base::GridSize size, std::span<grid::Point* const> points) {
    // A row of one column could not hold a wide character, which would be lost.
    size.columns = std::max(size.columns, options.resize.reflow ? 2 : 1);
    if (size == buffer.size()) {
        return;
    }
    const bool onStatusLine = statusLine.active();
    statusLine.activate(false);
    const bool alternate = buffer.onAlternate();
    const bool reflows = options.resize.reflow;
    if (reflows && !alternate && size.columns != buffer.size().columns &&
        willRedrawPrompt(shell, modes.bracketedPaste)) {
        keepPromptFromReflow(page, shell, size.columns);
    }
    const auto pointOf = [&](const Cursor& cursor) {
        return pointOfCursor(reflows ? cursor : Cursor{cursor.row, cursor.column},
                             buffer.screenTop());
    };

    // While the alternate screen is shown, the normal screen's cursor is the one that mode 1049
    // saved.
    std::optional<SavedCursors::Saved>& saved = savedCursors.of(false);
    grid::Point savedPoint = pointOf(saved ? saved->cursor : page.cursor);
    grid::Point normalPoint = alternate ? savedPoint : pointOf(page.cursor);
    base::CellPosition alternatePosition{alternate ? page.cursor.row : 0, page.cursor.column};
    std::vector<grid::Point*> moved(points.begin(), points.end());
    moved.push_back(&savedPoint);
    buffer.resize(size, options.resize, normalPoint, alternatePosition, moved);

    if (saved) {
        saved->cursor = cursorAtPoint(savedPoint, buffer.screenTop(), size, reflows);
    }
    page.cursor =
        alternate ? cursorAtPoint({alternatePosition.row, alternatePosition.column}, 0, size, false)
                  : cursorAtPoint(normalPoint, buffer.screenTop(), size, reflows);
    page.resetMargins();
    modes.origin = false;
    statusLine.resize(size.columns);
    statusLine.activate(onStatusLine);
}

void setLevel(int level, Conformance& conformance, ParserSettings& parser,
              input::KeyboardState& keyboard) {
    conformance.level = level;
    parser.vt52 = keyboard.vt52 = level == 0;
    keyboard.eightBitControls &= level >= 2;
}

} // namespace glass::vt
