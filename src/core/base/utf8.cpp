#include "base/utf8.hpp"

#include <cstdint>
#include <cstring>

#include <algorithm>
#include <array>

namespace glass::base {

void appendUtf8(std::string& text, char32_t code) {
    std::array<char, longestUtf8> bytes{};
    text.append(bytes.data(), encodeUtf8(code, bytes.data()));
}

std::string toUtf8(std::u32string_view text) {
    std::string bytes;
    for (const char32_t code : text) {
        appendUtf8(bytes, code);
    }
    return bytes;
}

std::u32string fromUtf8(std::string_view text) {
    std::u32string codes;
    while (!text.empty()) {
        const DecodedUtf8 next = decodeUtf8(text);
        codes += next.code;
        text.remove_prefix(next.length);
    }
    return codes;
}

bool isValidUtf8(std::string_view text) {
    while (!text.empty()) {
        const DecodedUtf8 next = decodeUtf8(text);
        if (next.outcome != DecodedUtf8::Outcome::valid) {
            return false;
        }
        text.remove_prefix(next.length);
    }
    return true;
}

bool isAscii(std::string_view text) {
    std::uint64_t bits = 0;
    for (std::uint64_t word = 0; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
        std::memcpy(&word, text.data(), sizeof word);
        bits |= word;
    }
    for (const char byte : text) {
        bits |= static_cast<unsigned char>(byte);
    }
    return (bits & 0x8080808080808080) == 0;
}

bool hasControls(std::string_view text) {
    return std::ranges::any_of(fromUtf8(text), isControl);
}

std::string_view startOfUtf8(std::string_view text, std::size_t bytes) {
    while (bytes > 0 && bytes < text.size() && (text[bytes] & 0xc0) == 0x80) {
        --bytes;
    }
    return text.substr(0, bytes);
}

std::string latin1ToUtf8(std::string_view text) {
    std::string bytes;
    for (const char c : text) {
        appendUtf8(bytes, static_cast<unsigned char>(c));
    }
    return bytes;
}

std::string utf8ToLatin1(std::string_view text, std::string_view substitute) {
    std::string bytes;
    for (const char32_t code : fromUtf8(text)) {
        if (code <= 0xff) {
            bytes += static_cast<char>(code);
        } else {
            bytes += substitute;
        }
    }
    return bytes;
}

std::string utf8OrLatin1(std::string_view text) {
    return isValidUtf8(text) ? std::string(text) : latin1ToUtf8(text);
}

} // namespace glass::base
