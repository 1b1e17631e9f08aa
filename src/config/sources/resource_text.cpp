#include "config/sources/resource_text.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <langinfo.h>

namespace glass::config {
namespace {

constexpr std::string_view byteOrderMark = "\xef\xbb\xbf";
constexpr std::string_view noBreakSpace = "\xc2\xa0";

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
    const auto unitAt = [&](std::size_t at) -> char32_t {
        const auto first = static_cast<unsigned char>(bytes[at]);
        const auto second = static_cast<unsigned char>(bytes[at + 1]);
        return bigEndian ? first << 8 | second : second << 8 | first;
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t code = unitAt(at);
        if (code >> 10 == 0x36 && at + 3 < bytes.size() && unitAt(at + 2) >> 10 == 0x37) {
            at += 2;
            code = 0x10000 + ((code & 0x3ff) << 10 | (unitAt(at) & 0x3ff));
        }
        base::appendUtf8(text, code >> 11 == 0x1b ? base::replacementCharacter : code);
    }
    return text;
}

bool localeHasLegacyEncoding() {
    const std::string_view encoding = ::nl_langinfo(CODESET);
    return encoding != "UTF-8" && encoding != "ANSI_X3.4-1968" && !encoding.ends_with("ASCII");
}

std::string inUsualEncoding(std::string_view line) {
    return localeHasLegacyEncoding() ? std::string(line) : base::utf8OrLatin1(line);
}

bool isPattern(std::string_view text) {
    return !text.empty() && text.find_first_of(".*?", text.size() - 1) == std::string_view::npos &&
           text.find_first_of("<>()=\"\\") == std::string_view::npos;
}

bool endsInEscape(std::string_view text) {
    return (text.size() - (text.find_last_not_of('\\') + 1)) % 2 == 1;
}

/// Whether a line looks like a new statement, and not like the continuation of a value.
bool startsAfresh(std::string_view line) {
    line = withoutPadding(line);
    const std::string_view pattern = base::splitOnce(line, ':').first;
    return line.empty() || (line.starts_with('!') && line.find('<') == std::string_view::npos) ||
           (pattern != line && isPattern(pattern) &&
            pattern.find_first_of(".*") != std::string_view::npos);
}

std::string unescape(std::string_view text) {
    std::string value;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '\\' || at + 1 == text.size()) {
            value += text[at];
            continue;
        }
        const std::string_view digits = text.substr(++at, 3);
        if (digits.size() == 3 && digits.find_first_not_of("01234567") == std::string_view::npos) {
            value += static_cast<char>(*base::parseInteger(digits, 8));
            at += 2;
        } else {
            value += text[at] == 'n' ? '\n' : text[at];
        }
    }
    return value;
}

/// The file that a line starting with "#" includes, if any.
std::string_view includedFile(std::string_view line) {
    constexpr std::string_view directive = "include";
    line = base::trim(line.substr(1));
    if (!line.starts_with(directive)) {
        return {};
    }
    line = base::trim(line.substr(directive.size()));
    return line.starts_with('"') ? base::splitOnce(line.substr(1), '"').first : std::string_view();
}

} // namespace

std::string withPlainLines(std::string_view bytes) {
    const bool big = bytes.starts_with("\xfe\xff") || (bytes.size() > 1 && bytes[0] == 0);
    const bool little = bytes.starts_with("\xff\xfe") || (bytes.size() > 1 && bytes[1] == 0);
    std::string text = big || little ? fromUtf16(bytes, big) : std::string(bytes);
    if (text.find('\n') == std::string::npos) {
        std::ranges::replace(text, '\r', '\n');
    }
    return text;
}

std::string_view withoutPadding(std::string_view text) {
    for (;;) {
        text = base::trim(text);
        // xrdb sorts its lines, so a file's byte-order mark can end up in the middle of the text.
        if (text.starts_with(byteOrderMark)) {
            text.remove_prefix(byteOrderMark.size());
        } else if (text.starts_with(noBreakSpace)) {
            text.remove_prefix(noBreakSpace.size());
        } else if (text.ends_with(noBreakSpace)) {
            text.remove_suffix(noBreakSpace.size());
        } else {
            return text;
        }
    }
}

std::string withoutBlanks(std::string text) {
    std::erase_if(text, [](char c) { return c == ' ' || c == '\t'; });
    return text;
}

void ResourceLines::findLine() {
    line_ = rest_.substr(0, rest_.find('\n'));
    visible_ = withoutPadding(line_);
}

void ResourceLines::skipLine() {
    skipBytes(std::min(line_.size() + 1, rest_.size()));
}

void ResourceLines::skipBytes(std::size_t count) {
    number_ += static_cast<int>(std::ranges::count(rest_.substr(0, count), '\n'));
    rest_.remove_prefix(count);
    if (count >= line_.size() || visible_.empty()) {
        findLine();
        return;
    }
    // A long line of many comments must not be measured again after each.
    line_.remove_prefix(count);
    const std::ptrdiff_t left = visible_.data() + visible_.size() - line_.data();
    visible_ = withoutPadding(line_.substr(0, std::max<std::ptrdiff_t>(left, 0)));
}

void ResourceLines::skipComment() {
    for (bool goesOn = true; goesOn;) {
        goesOn = endsInEscape(peek());
        skipLine();
        goesOn = goesOn && !startsAfresh(line_) && !peek().starts_with('#');
    }
}

std::string ResourceLines::takeContinued() {
    std::string joined;
    for (;;) {
        const std::string_view line = line_.substr(0, line_.find_last_not_of('\r') + 1);
        const std::string_view bare = line.substr(0, line.find_last_not_of(" \t") + 1);
        skipLine();
        if (!endsInEscape(bare)) {
            return inUsualEncoding(joined.append(bare));
        }
        // A blank after a backslash may be intended, or may be a stray one after a continuation.
        if (bare != line && startsAfresh(line_)) {
            return inUsualEncoding(joined.append(bare).append("040"));
        }
        joined.append(bare, 0, bare.size() - 1);
    }
}

Statement parseStatement(std::string_view line, int number) {
    const auto [before, after] = base::splitOnce(line, ':');
    const std::string_view pattern = withoutPadding(before);
    if (before.size() < line.size() && isPattern(pattern)) {
        return {Statement::Kind::resource, number, std::string(pattern),
                unescape(withoutPadding(after))};
    }
    return {Statement::Kind::malformed, number, std::string(withoutPadding(line)), {}};
}

std::vector<Statement> parseResourceText(std::string_view bytes) {
    const std::string text = withPlainLines(bytes);
    std::vector<Statement> statements;
    for (ResourceLines lines(text); !lines.atEnd();) {
        const int number = lines.number();
        const std::string_view first = lines.peek();
        if (!first.empty() && first[0] != '!' && first[0] != '#') {
            statements.push_back(parseStatement(lines.takeContinued(), number));
            continue;
        }
        if (first.starts_with('#') && !includedFile(first).empty()) {
            statements.push_back(
                {Statement::Kind::include, number, std::string(includedFile(first)), {}});
        }
        lines.skipLine();
    }
    return statements;
}

std::string plainText(std::string_view bytes) {
    const std::string lines = withPlainLines(bytes);
    std::string text;
    for (const std::string_view line : base::split(lines, '\n')) {
        text.append(withoutPadding(inUsualEncoding(line))).push_back('\n');
    }
    return text;
}

std::string escapeResourceValue(std::string_view value) {
    std::string text;
    for (const char& c : value) {
        const bool outerBlank = c == ' ' && (&c == &value.front() || &c == &value.back());
        if (c == '\n' || c == '\\') {
            text += c == '\n' ? "\\n" : "\\\\";
        } else if (static_cast<unsigned char>(c) < ' ' || c == '\x7f' || outerBlank) {
            text += fmt::format("\\{:03o}", static_cast<int>(c));
        } else {
            text += c;
        }
    }
    return text;
}

} // namespace glass::config
