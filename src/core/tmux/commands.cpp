#include "tmux/commands.hpp"

#include "base/transfer_encoding.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <utility>

namespace glass::tmux {
namespace {

/// tmux's parser has room for only so many arguments.
constexpr std::size_t keysInCommand = 256;
constexpr std::size_t pastedInCommand = 16384;

std::vector<std::string> pasteCommands(int pane, std::string_view text, std::string_view buffer) {
    std::vector<std::string> commands;
    for (std::size_t at = 0; at < text.size(); at += pastedInCommand) {
        commands.push_back(fmt::format("set-buffer {}-b {} -- {}", at > 0 ? "-a " : "",
                                       quote(buffer), quote(text.substr(at, pastedInCommand))));
    }
    if (!text.empty()) {
        commands.push_back(fmt::format("paste-buffer -dpr -b {} -t %{}", quote(buffer), pane));
    }
    return commands;
}

/// A program in tmux expects the keys of tmux's terminfo entry, which differ from xterm's in two.
std::string_view asTmuxSendsIt(std::string_view key) {
    if (key == "\033[H" || key == "\033OH") {
        return "\033[1~";
    }
    return key == "\033[F" || key == "\033OF" ? "\033[4~" : key;
}

} // namespace

std::string quote(std::string_view text) {
    std::string word = "\"";
    for (const char character : text) {
        const auto byte = static_cast<unsigned char>(character);
        if (byte >= ' ' && byte < '~' && byte != '"' && byte != '\\' && byte != '$') {
            word += character;
        } else if (byte != 0) {
            word += fmt::format("\\{:03o}", byte);
        }
    }
    return word + '"';
}

std::string quoteWithoutFormats(std::string_view text) {
    std::string doubled;
    for (const char character : text) {
        doubled.append(character == '#' ? 2 : 1, character);
    }
    return quote(doubled);
}

std::vector<std::string> inputCommands(int pane, std::string_view bytes,
                                       std::string_view pasteBuffer) {
    constexpr std::string_view opening = "\033[200~";
    constexpr std::string_view closing = "\033[201~";
    if (bytes.starts_with(opening) && bytes.ends_with(closing)) {
        bytes.remove_prefix(opening.size());
        bytes.remove_suffix(closing.size());
        return pasteCommands(pane, bytes, pasteBuffer);
    }
    bytes = asTmuxSendsIt(bytes);
    std::vector<std::string> commands;
    for (std::size_t at = 0; at < bytes.size(); at += keysInCommand) {
        std::string command = fmt::format("send-keys -t %{} -H", pane);
        const std::string digits = base::encodeHex(bytes.substr(at, keysInCommand));
        for (std::size_t digit = 0; digit < digits.size(); digit += 2) {
            command.append(" ").append(digits, digit, 2);
        }
        commands.push_back(std::move(command));
    }
    return commands;
}

} // namespace glass::tmux
