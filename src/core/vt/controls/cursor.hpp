#pragma once

#include "input/encoding/keyboard_state.hpp"
#include "vt/modes.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/printer.hpp"
#include "vt/parts/registers.hpp"

namespace glass::vt {

/// LF, VT and FF. It is here so that the terminal can have it inline.
[[gnu::always_inline]] inline void feedLine(char code, Page& page, Printer& printer, Flow& flow,
                                            const Modes& modes,
                                            const input::KeyboardState& keyboard) {
    printer.leaveRow(page.cursorRow(), code);
    if (page.index() && modes.smoothScroll) [[unlikely]] {
        flow.stopForFrame();
    }
    if (keyboard.newLine) [[unlikely]] {
        page.carriageReturn();
    }
}

} // namespace glass::vt
