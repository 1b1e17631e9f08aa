#pragma once

#include "vt/headless.hpp"
#include "vt/terminal.hpp"

namespace glass::fuzz {

/// The cursor and the margins are on the screen, and its rows are sound.
void checkScreen(const vt::Terminal& terminal);
/// The history keeps to its limit, and the rows at its ends are sound.
void checkHistory(const vt::Terminal& terminal);
/// The two have the same text, styles and cursor, and have made the same requests.
void checkAlike(const vt::Headless& one, const vt::Headless& other);
void checkThatResetRestores(vt::Headless& headless);

} // namespace glass::fuzz
