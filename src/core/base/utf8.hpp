#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace glass::base {

inline constexpr char32_t replacementCharacter = 0xfffd;
inline constexpr std::size_t longestUtf8 = 4;

/// Whether the code is a C0 control, DEL or a C1 control.
constexpr bool isControl(char32_t code) {
    return code < U' ' || (code >= U'\x7f' && code < 0xa0);
}

constexpr std::size_t utf8Length(char32_t code) {
    return 1 + std::size_t{code >= 0x80} + std::size_t{code >= 0x800} +
           std::size_t{code >= 0x10000};
}

/// Writes one to four bytes and returns their end.
inline char* encodeUtf8(char32_t code, char* out) {
    const auto put = [&out](char32_t bits) { *out++ = static_cast<char>(bits); };
    if (code < 0x80) {
        put(code);
        return out;
    }
    if (code < 0x800) {
        put(0xc0 | code >> 6);
    } else {
        if (code < 0x10000) {
            put(0xe0 | code >> 12);
        } else {
            put(0xf0 | code >> 18);
            put(0x80 | (code >> 12 & 0x3f));
        }
        put(0x80 | (code >> 6 & 0x3f));
    }
    put(0x80 | (code & 0x3f));
    return out;
}

struct DecodedUtf8 {
    enum class Outcome { valid, invalid, truncated };

    /// U+FFFD unless the outcome is valid.
    char32_t code;
    /// How many bytes were consumed: the longest start of a well-formed sequence, and at least one.
    int length;
    Outcome outcome;
};

/// Decodes the first character of a text that is not empty.
[[gnu::always_inline]] inline DecodedUtf8 decodeUtf8(std::string_view text) {
    using enum DecodedUtf8::Outcome;
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) {
        return {lead, 1, valid};
    }
    if (lead < 0xc2 || lead > 0xf4) {
        return {replacementCharacter, 1, invalid};
    }
    const int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
    int low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
    int high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
    char32_t code = lead & (0x7f >> length);
    for (int i = 1; i < length; ++i) {
        if (static_cast<std::size_t>(i) == text.size()) {
            return {replacementCharacter, i, truncated};
        }
        const auto next = static_cast<unsigned char>(text[i]);
        if (next < low || next > high) {
            return {replacementCharacter, i, invalid};
        }
        code = code << 6 | (next & 0x3f);
        low = 0x80;
        high = 0xbf;
    }
    return {code, length, valid};
}

void appendUtf8(std::string& text, char32_t code);
std::string toUtf8(std::u32string_view text);

/// Each ill-formed part becomes U+FFFD.
std::u32string fromUtf8(std::string_view text);
bool isValidUtf8(std::string_view text);
bool isAscii(std::string_view text);
bool hasControls(std::string_view text);
/// Cuts the text to at most `bytes` bytes, without splitting a character.
std::string_view startOfUtf8(std::string_view text, std::size_t bytes);

std::string latin1ToUtf8(std::string_view text);
/// Returns the text unchanged if it is UTF-8, and otherwise converts it from Latin-1.
std::string utf8OrLatin1(std::string_view text);

/// Each character that Latin-1 lacks becomes `substitute`.
std::string utf8ToLatin1(std::string_view text, std::string_view substitute = "?");

} // namespace glass::base
