#include "config/values/tty_modes.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>
#include <termios.h>
#include <unistd.h>

namespace glass::config {
namespace {

struct TtyKeyword {
    std::string_view name;
    int slot;
};

/// The slot of a character that only other systems have. It is accepted so that shared resource
/// files still load.
constexpr int noTtySlot = -1;

constexpr auto ttyKeywords = std::to_array<TtyKeyword>({
    {"eof", VEOF},       {"eol", VEOL},        {"eol2", VEOL2},       {"erase", VERASE},
    {"flush", VDISCARD}, {"intr", VINTR},      {"kill", VKILL},       {"lnext", VLNEXT},
    {"quit", VQUIT},     {"rprnt", VREPRINT},  {"start", VSTART},     {"stop", VSTOP},
    {"susp", VSUSP},     {"swtch", VSWTC},     {"weras", VWERASE},    {"werase", VWERASE},
    {"brk", noTtySlot},  {"dsusp", noTtySlot}, {"erase2", noTtySlot}, {"status", noTtySlot},
});

std::string_view takeTtyWord(std::string_view& text) {
    text = base::trim(text);
    const std::string_view word = text.substr(0, text.find_first_of(" \t\r\n"));
    text.remove_prefix(word.size());
    return word;
}

std::optional<int> parseTtyCharacter(std::string_view word) {
    if (word == "^-" || word == "undef") {
        return _POSIX_VDISABLE;
    }
    if (word.size() == 1) {
        return static_cast<unsigned char>(word[0]);
    }
    if (word.size() == 2 && word[0] == '^') {
        return word[1] == '?' ? 0x7f : word[1] & 0x1f;
    }
    const auto code = word.starts_with('\\') ? base::parseInteger(word.substr(1), 8) : std::nullopt;
    return code >= 0 && code <= 0xff ? code : std::nullopt;
}

} // namespace

std::optional<TtyModes> parseTtyModes(std::string_view text) {
    TtyModes modes;
    for (auto word = takeTtyWord(text); !word.empty(); word = takeTtyWord(text)) {
        if (word == "tabs" || word == "-tabs") {
            modes.expandTabs = word == "-tabs";
            continue;
        }
        const auto* keyword = std::ranges::find(ttyKeywords, word, &TtyKeyword::name);
        const auto value = parseTtyCharacter(takeTtyWord(text));
        if (keyword == ttyKeywords.end() || !value) {
            return std::nullopt;
        }
        if (keyword->slot != noTtySlot) {
            modes.characters.push_back({keyword->slot, static_cast<unsigned char>(*value)});
        }
    }
    return modes;
}

std::string printTtyModes(const TtyModes& modes) {
    std::string text;
    for (const auto [slot, value] : modes.characters) {
        text += fmt::format("{} \\{:03o} ",
                            std::ranges::find(ttyKeywords, slot, &TtyKeyword::slot)->name, value);
    }
    if (modes.expandTabs) {
        text += *modes.expandTabs ? "-tabs" : "tabs";
    }
    return std::string(base::trim(text));
}

} // namespace glass::config
