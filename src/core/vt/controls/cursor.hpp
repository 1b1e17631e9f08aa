#pragma once

#include "input/encoding/keyboard_state.hpp"
#include "vt/modes.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/printer.hpp"
#include "vt/parts/registers.hpp"

namespace glass::vt {

/// Carries out LF, VT and FF. It is in the header so that the dispatcher can inline it.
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
