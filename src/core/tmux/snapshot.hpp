#pragma once

#include "tmux/parser.hpp"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace glass::tmux {

inline constexpr int mostRestoredLines = 50000;

/// The commands whose replies describe a pane, with up to so many lines of its history. They must
/// be sent as one sequence, so that the pane cannot change between them.
std::vector<std::string> snapshotCommands(int pane, int historyLines, const Parser& parser);

/// The output that gives a terminal of the pane's size that history, both screens, the cursor and
/// the modes, in place of its own. Gives nothing if the replies make no sense.
std::optional<std::string> replaySnapshot(std::span<const Reply> replies);

} // namespace glass::tmux
