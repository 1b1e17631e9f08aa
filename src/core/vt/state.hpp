#pragma once

#include "base/geometry.hpp"
#include "grid/buffer.hpp"
#include "grid/decorations.hpp"
#include "grid/point.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "vt/conformance.hpp"
#include "vt/cursor_style.hpp"
#include "vt/dialect.hpp"
#include "vt/dispatch/operations.hpp"
#include "vt/host.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/parser/sgr_cache.hpp"
#include "vt/parser/string_receiver.hpp"
#include "vt/parts/charsets.hpp"
#include "vt/parts/graphics.hpp"
#include "vt/parts/mouse.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/pictures.hpp"
#include "vt/parts/printer.hpp"
#include "vt/parts/registers.hpp"
#include "vt/parts/saved_cursors.hpp"
#include "vt/parts/soft_charsets.hpp"
#include "vt/parts/status_line.hpp"
#include "vt/parts/tab_stops.hpp"
#include "vt/parts/text_writer.hpp"
#include "vt/parts/titles.hpp"
#include "vt/permissions.hpp"
#include "vt/replies.hpp"

#include <concepts>
#include <span>
#include <tuple>

namespace glass::vt {

/// Owns the parts of a terminal and ties them together. Control functions do not take this: each
/// names the parts that it needs as its parameters (see control.hpp).
struct State {
    State(Options initial, const Host& ports, base::GridSize size);
    State(const State&) = delete;
    State& operator=(const State&) = delete;

    /// See Terminal::reconfigure().
    void reconfigure(Options fresh);
    void softReset();
    void fullReset(bool clearHistory);
    /// Resizes the screens. `points` lie in the history or the normal screen, and move with their
    /// text.
    void resize(base::GridSize size, std::span<grid::Point* const> points);

    /// Switches screens, and with them the kitty keyboard flags, which each screen has for itself.
    void showAlternate(bool alternate);

    /// Finds a part by its type, for base::inject. The State itself is not one of them.
    template <class Part>
    Part& part() {
        return std::get<Part&>(std::tie(
            options, flow, conformance, parser, modes, keyboard, permissions, cursorStyle, buffer,
            decorations, page, charsets, softCharsets, tabStops, savedCursors, replies, printer,
            writer, mouse, statusLine, titles, palette, penStack, bellVolumes, areaRules, keyRules,
            savedModes, propertyNames, shell, pictures, graphics, openedString, resets,
            modeSwitches, standardControls, *host.alerts, *host.labels, *host.window, *host.fonts,
            *host.selections, *host.printer, *host.pointer, *host.settings, *host.colourNames));
    }
    /// Only a dialect's own control functions may ask for it.
    template <class Part>
        requires std::derived_from<Part, Dialect>
    Part& part() {
        return static_cast<Part&>(*dialect);
    }

    Options options;
    Host host;
    Flow flow;
    Conformance conformance{options.terminalId};
    ParserSettings parser = options.parser;
    Modes modes = options.modes;
    input::KeyboardState keyboard = options.keyboard;
    Permissions permissions = options.permissions;
    CursorStyle cursorStyle = options.cursor;
    grid::Buffer buffer;
    grid::Decorations decorations;
    Page page{buffer, modes, options.text};
    Charsets charsets{options.text.preferLatin1, parser.utf8};
    SoftCharsets softCharsets;
    TabStops tabStops;
    SavedCursors savedCursors{buffer, page, modes, charsets};
    Replies replies{host.replies, keyboard};
    Printer printer{host.printer, options.printer, parser};
    TextWriter writer{page, charsets, printer, modes, parser, options.text};
    Mouse mouse{replies, page, permissions, options.mouse};
    StatusLine statusLine{page};
    Titles titles{host.labels, options.titleModes};
    Palette palette{options.colours};
    PenStack penStack;
    BellVolumes bellVolumes;
    AreaRules areaRules{0, options.checksumExtension};
    KeyRules keyRules;
    SavedModes savedModes;
    PropertyNames propertyNames;
    Shell shell;
    Pictures pictures{buffer, page, host.window, flow};
    Graphics graphics{options, modes, buffer, pictures, replies};
    OpenedString openedString;
    Dialect* dialect = nullptr;
    SgrCache sgrCache;
    Resets resets{*this};
    ModeSwitches modeSwitches{*this};
    StandardControls standardControls{*this};
};

/// Changes the conformance level, and with it how input is parsed and what keys send.
void setLevel(int level, Conformance& conformance, ParserSettings& parser,
              input::KeyboardState& keyboard);

} // namespace glass::vt
