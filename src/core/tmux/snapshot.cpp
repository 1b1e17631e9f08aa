#include "tmux/snapshot.hpp"

#include "base/strings.hpp"
#include "tmux/layout.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <map>
#include <string_view>

namespace glass::tmux {
namespace {

/// The replies, in the order of their commands.
enum Part : std::size_t { unfinished, variables, history, seam, screen, hiddenScreen, partCount };

struct ModeVariable {
    std::string_view name;
    int mode;
};
constexpr ModeVariable modeVariables[] = {{"keypad_cursor_flag", 1},
                                          {"origin_flag", 6},
                                          {"wrap_flag", 7},
                                          {"cursor_flag", 25},
                                          {"mouse_standard_flag", 1000},
                                          {"mouse_button_flag", 1002},
                                          {"mouse_all_flag", 1003},
                                          {"mouse_utf8_flag", 1005},
                                          {"mouse_sgr_flag", 1006}};
constexpr std::string_view otherVariables[] = {
    "alternate_on", "alternate_saved_x",   "alternate_saved_y",  "cursor_x",    "cursor_y",
    "cursor_shape", "cursor_blinking",     "history_size",       "insert_flag", "keypad_flag",
    "pane_tabs",    "scroll_region_lower", "scroll_region_upper"};

/// A variable that this version of tmux does not have is empty.
class Variables {
public:
    explicit Variables(std::string_view line) {
        for (const std::string_view word : base::split(line, ' ')) {
            values_.insert(base::splitOnce(word, '='));
        }
    }

    [[nodiscard]] std::string_view text(std::string_view name) const {
        const auto found = values_.find(name);
        return found == values_.end() ? "" : found->second;
    }
    [[nodiscard]] int number(std::string_view name) const {
        return std::clamp(base::parseInteger(text(name)).value_or(0), 0, longestSide);
    }
    [[nodiscard]] bool on(std::string_view name) const { return number(name) != 0; }

private:
    std::map<std::string_view, std::string_view> values_;
};

/// tmux carries the colours on from line to line, and draws lines from G1.
void addLines(std::string& output, const std::vector<std::string>& lines) {
    bool styled = false;
    for (const std::string& line : lines) {
        if (&line != &lines.front()) {
            // A row that scrolls in would take the background colour, so that is put aside.
            output += styled ? "\r\0337\033[m\n\0338\033[B" : "\r\n";
        }
        output += line;
        styled = styled || line.find('\033') != std::string::npos;
    }
    output += "\033[m\017";
}

std::string cursorTo(int row, int column) {
    return fmt::format("\033[{};{}H", row + 1, column + 1);
}

void addModes(std::string& output, const Variables& state) {
    output += "\033[3g";
    for (const std::string_view stop : base::split(state.text("pane_tabs"), ',')) {
        output += fmt::format("\033[{}G\033H",
                              std::clamp(base::parseInteger(stop).value_or(0), 0, longestSide) + 1);
    }
    const int top = state.number("scroll_region_upper");
    output += fmt::format("\033[{};{}r", top + 1, state.number("scroll_region_lower") + 1);
    // Resetting one of the mouse's modes ends the others too, so all resets come first.
    for (const bool on : {false, true}) {
        for (const auto& [name, mode] : modeVariables) {
            output += state.on(name) == on ? fmt::format("\033[?{}{}", mode, on ? 'h' : 'l') : "";
        }
    }
    output += state.on("insert_flag") ? "\033[4h" : "";
    output += state.on("keypad_flag") ? "\033=" : "\033>";
    // Whether a paste keeps its brackets is for tmux to say: see inputCommands().
    output += "\033[?2004h";
    int style = 2;
    for (const std::string_view shape : {"block", "underline", "bar"}) {
        if (state.text("cursor_shape") == shape) {
            output += fmt::format("\033[{} q", style - (state.on("cursor_blinking") ? 1 : 0));
        }
        style += 2;
    }
    output += cursorTo(std::max(0, state.number("cursor_y") - (state.on("origin_flag") ? top : 0)),
                       state.number("cursor_x"));
}

} // namespace

std::vector<std::string> snapshotCommands(int pane, int historyLines, const Parser& parser) {
    std::string format;
    for (const ModeVariable& variable : modeVariables) {
        format += fmt::format("{0}=#{{{0}}} ", variable.name);
    }
    for (const std::string_view name : otherVariables) {
        format += fmt::format("{0}=#{{{0}}} ", name);
    }
    const auto capture = [&](std::string_view options) {
        return parser.fenced(fmt::format("capture-pane -t %{} -peJ{}", pane, options));
    };
    // If the pane has gone, the first command fails, and so none of those in fences can.
    return {fmt::format("capture-pane -t %{} -pPC", pane),
            fmt::format("display-message -t %{} -p '{}'", pane, format),
            capture(fmt::format(" -S -{} -E -1", std::clamp(historyLines, 1, mostRestoredLines))),
            capture(" -S -1 -E 0"),
            capture(""),
            capture("aq")};
}

std::optional<std::string> replaySnapshot(std::span<const Reply> replies) {
    if (replies.size() < partCount || replies[variables].lines.empty()) {
        return std::nullopt;
    }
    const Variables state(replies[variables].lines.front());
    // This cancels any sequence that was cut off, resets the modes and erases everything.
    std::string output = "\030\033[?2026l\033[?1049l\033[!p\033[?7h\033[H\033[2J\033[3J\033)0";
    if (state.on("history_size")) {
        addLines(output, replies[history].lines);
        // The rows on either side of the seam come as one line if the first wraps into the second.
        output += replies[seam].lines.size() == 1 ? "" : "\r\n";
    }
    if (state.on("alternate_on")) {
        addLines(output, replies[hiddenScreen].lines);
        output += cursorTo(state.number("alternate_saved_y"), state.number("alternate_saved_x"));
        output += "\033)B\033[?1049h\033)0\033[H";
    }
    addLines(output, replies[screen].lines);
    output += "\033)B\033[H\0337";
    addModes(output, state);
    // The program may be in the middle of a sequence, whose end is still to come.
    for (const std::string& line : replies[unfinished].lines) {
        output += unescape(line);
    }
    return output;
}

} // namespace glass::tmux
