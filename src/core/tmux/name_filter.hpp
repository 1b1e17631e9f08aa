#pragma once

#include <string>
#include <string_view>

namespace glass::tmux {

/// Takes "ESC k NAME ST" out of a pane's output. Shells name tmux's window with it, and a terminal
/// of xterm's kind would show the name as text.
class NameFilter {
public:
    /// The output may be split anywhere.
    std::string filter(std::string_view bytes);

private:
    enum class State { text, escape, name };
    State state_ = State::text;
};

} // namespace glass::tmux
