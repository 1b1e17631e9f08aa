#include "base/transfer_encoding.hpp"

#include "base/utf8.hpp"

#include <array>
#include <cstddef>
#include <cstdint>

namespace glass::base {
namespace {

constexpr std::string_view base64Digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr std::string_view hexDigits = "0123456789ABCDEF";

constexpr std::array<std::int8_t, 256> base64Values = [] {
    std::array<std::int8_t, 256> values{};
    values.fill(-1);
    for (std::size_t i = 0; i < base64Digits.size(); ++i) {
        values[static_cast<unsigned char>(base64Digits[i])] = static_cast<std::int8_t>(i);
    }
    return values;
}();

std::size_t hexValue(char digit) {
    return hexDigits.find(digit >= 'a' ? static_cast<char>(digit - 'a' + 'A') : digit);
}

} // namespace

std::string encodeBase64(std::string_view bytes) {
    std::string text;
    text.reserve((bytes.size() + 2) / 3 * 4);
    std::uint32_t pending = 0;
    int bits = 0;
    for (const char byte : bytes) {
        pending = pending << 8 | static_cast<unsigned char>(byte);
        for (bits += 8; bits >= 6; bits -= 6) {
            text += base64Digits[pending >> (bits - 6) & 63];
        }
    }
    if (bits > 0) {
        text += base64Digits[pending << (6 - bits) & 63];
    }
    text.append((4 - text.size() % 4) % 4, '=');
    return text;
}

std::optional<std::string> decodeBase64(std::string_view text) {
    std::string bytes;
    bytes.reserve(text.size() / 4 * 3 + 2);
    std::uint32_t pending = 0;
    int bits = 0;
    for (const char digit : text) {
        const std::int8_t value = base64Values[static_cast<unsigned char>(digit)];
        if (value >= 0) {
            pending = pending << 6 | static_cast<std::uint32_t>(value);
            bits += 6;
            if (bits >= 8) {
                bits -= 8;
                bytes += static_cast<char>(pending >> bits);
            }
        } else if (digit == '=') {
            bits = 0;
        } else if (digit != '\n' && digit != '\r') {
            return std::nullopt;
        }
    }
    return bytes;
}

std::string encodeHex(std::string_view bytes) {
    std::string text;
    for (const char byte : bytes) {
        text += hexDigits[static_cast<unsigned char>(byte) >> 4];
        text += hexDigits[byte & 15];
    }
    return text;
}

std::optional<std::string> decodeHex(std::string_view text) {
    if (text.size() % 2 != 0) {
        return std::nullopt;
    }
    std::string bytes;
    for (std::size_t i = 0; i < text.size(); i += 2) {
        const std::size_t high = hexValue(text[i]);
        const std::size_t low = hexValue(text[i + 1]);
        if (high == std::string_view::npos || low == std::string_view::npos) {
            return std::nullopt;
        }
        bytes += static_cast<char>(high << 4 | low);
    }
    return bytes;
}

std::string escapeForXml(std::string_view text) {
    std::string escaped;
    for (const char32_t code : fromUtf8(text)) {
        if (code == '<' || code == '>' || code == '&') {
            escaped += code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&amp;";
        } else {
            const bool allowed = !isControl(code) && code != 0xfffe && code != 0xffff;
            appendUtf8(escaped, allowed ? code : replacementCharacter);
        }
    }
    return escaped;
}

} // namespace glass::base
