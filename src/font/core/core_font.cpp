#include "font/core/core_font.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <iconv.h>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::font {
namespace {

/// The characters that 8-bit fonts traditionally have in their first 32 positions.
constexpr std::u32string_view lowCoreGlyphs = U"▮◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

/// The name that iconv has for the last two fields of a font's name.
std::string coreEncoding(std::string_view name) {
    const std::vector<std::string_view> fields = base::split(name, '-');
    if (fields.size() < 15) {
        return "iso8859-1";
    }
    const std::string last(fields.back());
    return last.starts_with("cp") ? last : std::string(fields[fields.size() - 2]) + "-" + last;
}

} // namespace

CoreFont::CoreFont(std::string name, Box box) : name_(std::move(name)), box_(box) {
    if (!isUnicode()) {
        readEncoding();
    }
}

void CoreFont::readEncoding() {
    const std::string encoding = coreEncoding(name_);
    iconv_t converter = encoding == "iso8859-1" ? nullptr : iconv_open("UTF-8", encoding.c_str());
    const bool known = converter != nullptr && reinterpret_cast<std::intptr_t>(converter) != -1;
    for (unsigned index = 0x80; index <= 0xff; ++index) {
        char byte = static_cast<char>(index);
        std::array<char, 8> text{};
        char* in = &byte;
        char* out = text.data();
        std::size_t inLeft = 1;
        std::size_t outLeft = text.size() - 1;
        if (!known) {
            indices_.emplace(index, index);
        } else if (iconv(converter, &in, &inLeft, &out, &outLeft) == 0 && text[0] != 0) {
            indices_.emplace(base::decodeUtf8(text.data()).code, index);
        }
    }
    if (known) {
        iconv_close(converter);
    }
    for (unsigned index = 1; index < lowCoreGlyphs.size(); ++index) {
        indices_.emplace(lowCoreGlyphs[index], index);
    }
}

std::optional<unsigned> CoreFont::indexOf(char32_t code) const {
    if (code < 0x80 || isUnicode()) {
        return code;
    }
    const auto found = indices_.find(code);
    return found != indices_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<int> CoreFont::advanceOf(char32_t code) const {
    const std::optional<unsigned> index = indexOf(code);
    return index ? advanceAt(*index) : std::nullopt;
}

} // namespace glass::font
