#include "platform/clipboard_text.hpp"

#include "base/strings.hpp"
#include "base/uri.hpp"
#include "base/utf8.hpp"
#include "text/width.hpp"

#include <fmt/format.h>
#include <optional>

namespace glass::platform {

namespace {

constexpr std::string_view safeInShell =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._-+,:@";

std::optional<std::string> localPathOf(std::string_view uri, std::string_view host) {
    const std::optional<base::FileUri> file = base::parseFileUri(uri);
    return file && file->isOn(host) ? std::optional(file->path) : std::nullopt;
}

} // namespace

std::string quoteForShell(std::string_view word) {
    if (word.find_first_not_of(safeInShell) == std::string_view::npos) {
        return word.empty() ? "''" : std::string(word);
    }
    std::string quoted;
    bool inside = false;
    while (!word.empty()) {
        const base::DecodedUtf8 next = base::decodeUtf8(word);
        const std::string_view bytes = word.substr(0, next.length);
        word.remove_prefix(next.length);

        const bool unprintable =
            next.outcome != base::DecodedUtf8::Outcome::valid || base::isControl(next.code);
        // Shells disagree about a backslash inside quotes, but not outside them.
        const bool escaped = next.code == '\'' || next.code == '\\';
        if (inside == (unprintable || escaped)) {
            quoted += '\'';
            inside = !inside;
        }
        if (unprintable) {
            for (const unsigned char byte : bytes) {
                quoted += fmt::format("$'\\{:03o}'", byte);
            }
        } else {
            quoted.append(escaped ? "\\" : "").append(bytes);
        }
    }
    return inside ? quoted + '\'' : quoted;
}

std::string urisForShell(std::string_view list, std::string_view host) {
    std::string words;
    // Some programs end the list as a C string.
    for (const std::string_view line : base::split(base::splitOnce(list, '\0').first, '\n')) {
        const std::string_view uri = base::trim(line);
        if (!uri.empty() && !uri.starts_with('#')) {
            words += quoteForShell(localPathOf(uri, host).value_or(std::string(uri))) + ' ';
        }
    }
    return words;
}

std::string limitToLatin1(std::string_view text, std::string_view substitute) {
    std::string limited;
    for (const char32_t code : base::fromUtf8(text)) {
        if (code <= 0xff) {
            base::appendUtf8(limited, code);
        } else if (const int width = glass::text::width(code); width != 0) {
            limited.append(substitute).append(width == 2 ? " " : "");
        }
    }
    return limited;
}

} // namespace glass::platform
