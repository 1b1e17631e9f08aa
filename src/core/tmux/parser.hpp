#pragma once

#include "tmux/layout.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

/// The protocol of tmux's control mode.
namespace glass::tmux {

/// What the command prints before the protocol starts, such as a prompt for a password.
struct Preamble {
    std::string bytes;
    bool operator==(const Preamble&) const = default;
};
struct Started {
    bool operator==(const Started&) const = default;
};
/// What one command has printed.
struct Reply {
    std::vector<std::string> lines;
    bool failed = false;
    /// If not, the command came from tmux's command line or from a hook.
    bool requested = false;
    bool operator==(const Reply&) const = default;
};
struct Output {
    int pane = 0;
    std::string bytes;
    bool operator==(const Output&) const = default;
};
/// tmux has dropped some of a pane's output, and sends no more until it is asked to.
struct Paused {
    int pane = 0;
    bool operator==(const Paused&) const = default;
};
struct LayoutChanged {
    int window = 0;
    Layout layout;
    /// This differs from the other while a pane is zoomed.
    Layout visible;
    bool operator==(const LayoutChanged&) const = default;
};
/// Something else about the session's windows or panes has changed.
struct SessionChanged {
    bool operator==(const SessionChanged&) const = default;
};
/// A line that is not of the protocol, such as an error from ssh.
struct StrayLine {
    std::string text;
    bool operator==(const StrayLine&) const = default;
};
/// No event follows this one.
struct Exit {
    std::string reason;
    bool operator==(const Exit&) const = default;
};

using Event = std::variant<Preamble, Started, Reply, Output, Paused, LayoutChanged, SessionChanged,
                           StrayLine, Exit>;

/// Turns what a client in control mode prints into events. The bytes may be split anywhere.
class Parser {
public:
    static constexpr std::size_t usualLimit = std::size_t{64} << 20;

    /// `secret` is a word that no pane can know: see fenced(). A line or a reply of more than
    /// `limit` bytes ends the protocol.
    explicit Parser(std::string_view secret, std::size_t limit = usualLimit);

    std::vector<Event> feed(std::string_view bytes);

    /// Wraps a command that prints a pane's text, and must not fail. tmux does not escape that
    /// text, so a line of it could pass for the end of the reply, and the next for a notification.
    /// The result counts as one command, and has one reply.
    [[nodiscard]] std::string fenced(std::string_view command) const;

private:
    enum class Stage { preamble, protocol, ended };

    /// Returns what is left for the protocol.
    std::string_view readPreamble(std::string_view bytes, std::vector<Event>& events);
    void readLine(std::string_view line, std::vector<Event>& events);
    void readReplyLine(std::string_view line, std::vector<Event>& events);
    void closeFence();

    std::string fenceStart_;
    std::string fenceEnd_;
    std::size_t limit_;
    Stage stage_ = Stage::preamble;
    /// An unfinished line, or in the preamble what may be the protocol's first bytes.
    std::string held_;
    bool atLineStart_ = true;

    std::optional<Reply> reply_;
    /// What followed "%begin ", which the reply's last line repeats.
    std::string guard_;
    std::size_t replyBytes_ = 0;
    bool inFence_ = false;
};

/// Undoes tmux's escapes, each of which is a backslash and three octal digits.
std::string unescape(std::string_view text);

} // namespace glass::tmux
