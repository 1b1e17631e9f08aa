#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glass::tmux {

/// One argument of a command, whatever the text holds. A null byte cannot be passed, and is left
/// out.
std::string quote(std::string_view text);
/// The same for an argument in which tmux would expand formats such as "#{pid}" and "#(command)".
std::string quoteWithoutFormats(std::string_view text);

/// The commands that give a pane's program what was typed, pasted or reported.
///
/// A bracketed paste is left to tmux to bracket, since it knows whether the program has asked for
/// that, and does not tell a client that attaches later. It goes through the buffer `pasteBuffer`.
std::vector<std::string> inputCommands(int pane, std::string_view bytes,
                                       std::string_view pasteBuffer);

} // namespace glass::tmux
