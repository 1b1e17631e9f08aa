#include "config/preprocessor/tokens.hpp"

#include <algorithm>

namespace glass::config {
namespace {

constexpr std::string_view unbreakableBlank = "\xc2\xa0";

bool isDecimalDigit(char c) {
    return c >= '0' && c <= '9';
}

bool isNameCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDecimalDigit(c) || c == '_' ||
           c == '$' || (c & 0x80) != 0;
}

/// No-break spaces count, since they come with what is copied from web pages.
std::size_t blanksLength(std::string_view text) {
    std::size_t length = 0;
    for (;;) {
        length = std::min(text.find_first_not_of(" \t\r\v\f", length), text.size());
        if (!text.substr(length).starts_with(unbreakableBlank)) {
            return length;
        }
        length += unbreakableBlank.size();
    }
}

/// C counts "80x24" and "1d1f21" as numbers at this stage, so no macro is looked for in them.
std::size_t numberLength(std::string_view text) {
    if (!isDecimalDigit(text[text.size() > 1 && text[0] == '.' ? 1 : 0])) {
        return 0;
    }
    std::size_t length = 1;
    for (; length < text.size() && !text.substr(length).starts_with(unbreakableBlank); ++length) {
        const char c = text[length];
        const bool signsExponent =
            (c == '+' || c == '-') &&
            std::string_view("eEpP").find(text[length - 1]) != std::string_view::npos;
        if (!isNameCharacter(c) && c != '.' && !signsExponent) {
            break;
        }
    }
    return length;
}

std::size_t punctuationLength(std::string_view text) {
    for (const std::string_view word :
         {"...", "##", "&&", "||", "==", "!=", "<=", ">=", "<<", ">>"}) {
        if (text.starts_with(word)) {
            return word.size();
        }
    }
    return 1;
}

bool wouldRunTogether(const Token& left, const Token& right) {
    using enum Token::Kind;
    const char next = right.text.front();
    const bool isQuoted =
        right.kind == literal && right.text.size() > 1 && right.text.back() == next;
    if (left.kind == name) {
        return right.kind == name || isQuoted ||
               (right.kind == number && std::ranges::all_of(right.text, isNameCharacter));
    }
    if (left.kind == number) {
        return right.kind == name || right.kind == number || (isQuoted && next == '\'') ||
               next == '.' || next == '+' || next == '-';
    }
    if ((left.text == "\\" && right.kind == name) || (left.text == "." && right.kind == number)) {
        return true;
    }
    // These pairs begin C's longer operators, digraphs and comments.
    constexpr std::string_view pairs = "== != >= <= += -= *= /= %= &= |= ^= >> << <% <: ++ -- -> "
                                       "// /* %: %> && || :: :> .. ## #%";
    return left.text.size() == 1 && pairs.find(left.text + next) != std::string_view::npos;
}

} // namespace

std::size_t literalLength(std::string_view text) {
    for (std::size_t at = 1; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
        if (text[at] == text.front()) {
            return at + 1;
        }
    }
    return text.size();
}

std::string_view leadingName(std::string_view text) {
    std::size_t length = 0;
    while (length < text.size() && isNameCharacter(text[length]) && !isDecimalDigit(text[0]) &&
           !text.substr(length).starts_with(unbreakableBlank)) {
        ++length;
    }
    return text.substr(0, length);
}

Tokens tokenise(std::string_view line) {
    using enum Token::Kind;
    Tokens tokens;
    for (;;) {
        const std::string_view space = line.substr(0, blanksLength(line));
        line.remove_prefix(space.size());
        if (line.empty()) {
            return tokens;
        }
        const auto take = [&](Token::Kind kind, std::size_t length) {
            if (length > 0) {
                tokens.push_back({kind, std::string(line.substr(0, length)), std::string(space)});
                line.remove_prefix(length);
            }
            return length > 0;
        };
        if (line.front() == '"' || line.front() == '\'') {
            take(literal, literalLength(line));
        } else if (!take(name, leadingName(line).size()) && !take(number, numberLength(line))) {
            take(punctuation, punctuationLength(line));
        }
    }
}

std::string spell(const Tokens& tokens) {
    std::string text;
    const Token* previous = nullptr;
    for (const Token& token : tokens) {
        if (previous != nullptr) {
            const bool needsBlank =
                token.space.empty() && token.followsSeam && wouldRunTogether(*previous, token);
            text += needsBlank ? " " : token.space;
        }
        text += token.text;
        previous = &token;
    }
    return text;
}

} // namespace glass::config
