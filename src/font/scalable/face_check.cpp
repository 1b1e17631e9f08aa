#include "font/scalable/face_check.hpp"

#include "base/strings.hpp"
#include "font/scalable/face_pattern.hpp"
#include "font/scalable/font_rendering.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <fmt/format.h>
#include <fontconfig/fontconfig.h>
#include <hb.h>
#include <optional>

namespace glass::font {
namespace {

constexpr std::size_t longestFaceName = 2000;
constexpr double largestMatrixEntry = 4;

struct NumberLimits {
    const char* property;
    double lowest;
    double highest;
};

constexpr std::array numberLimits{
    NumberLimits{FC_SIZE, 0.1, 400},
    NumberLimits{FC_PIXEL_SIZE, 0.1, largestFacePixels},
    NumberLimits{FC_DPI, lowestDpi, highestDpi},
    NumberLimits{FC_SCALE, 0.1, 10},
    NumberLimits{FC_ASPECT, 0.1, 10},
    NumberLimits{"pixelsizefixupfactor", 0.01, 4},
    NumberLimits{FC_HINT_STYLE, FC_HINT_NONE, FC_HINT_FULL},
    NumberLimits{FC_RGBA, FC_RGBA_UNKNOWN, FC_RGBA_NONE},
    NumberLimits{FC_LCD_FILTER, FC_LCD_NONE, FC_LCD_LEGACY},
};

/// Splits as fontconfig does, where a backslash escapes the character after it.
std::vector<std::string_view> splitUnescaped(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    std::size_t start = 0;
    for (std::size_t place = 0; place < text.size(); ++place) {
        if (text[place] == '\\') {
            ++place;
        } else if (text[place] == separator) {
            pieces.push_back(text.substr(start, place - start));
            start = place + 1;
        }
    }
    pieces.push_back(text.substr(start));
    return pieces;
}

/// A backslash at the very end would escape the colon before whatever is appended.
std::string_view withoutLooseBackslash(std::string_view text) {
    const std::size_t backslashes = text.size() - (text.find_last_not_of('\\') + 1);
    return text.substr(0, text.size() - backslashes % 2);
}

/// fontconfig adds the members of a range one by one, so this is checked before it is parsed.
bool goesPastUnicode(std::string_view element) {
    const std::size_t valueStart = element.find_first_of("=_");
    std::string plain(element);
    std::erase(plain, '\\');
    if (valueStart == std::string_view::npos || !base::trim(plain).starts_with(FC_CHARSET)) {
        return false;
    }
    // The numbers are read as by strtol, so a second hyphen is a minus sign.
    std::erase(plain, '\t');
    std::string signs = plain;
    std::erase(signs, ' ');
    bool past = signs.find("--") != std::string::npos || signs.find("=-") != std::string::npos;
    for (std::size_t place = plain.find_first_of("=_"); place < plain.size(); ++place) {
        past |= plain[place] != '-' && std::strtoul(plain.c_str() + place, nullptr, 16) > 0x10ffff;
    }
    return past;
}

std::optional<double> numberIn(const FcValue& value) {
    return value.type == FcTypeDouble    ? std::optional(value.u.d)
           : value.type == FcTypeInteger ? std::optional<double>(value.u.i)
                                         : std::nullopt;
}

bool isUsableMatrix(const FcMatrix& matrix) {
    const auto modest = [](double entry) { return std::abs(entry) <= largestMatrixEntry; };
    return std::ranges::all_of(std::array{matrix.xx, matrix.xy, matrix.yx, matrix.yy}, modest) &&
           std::abs(matrix.xx * matrix.yy - matrix.xy * matrix.yx) >= 0.01;
}

constexpr std::string_view notAFeature =
    "an OpenType feature has a tag of four letters, such as zero, ss01 or -liga";

/// Why a parsed part of a pattern cannot be used; empty if it can.
std::string faultInValues(const FcPattern* part) {
    FcValue value;
    for (const auto& [property, lowest, highest] : numberLimits) {
        for (int index = 0; FcPatternGet(part, property, index, &value) == FcResultMatch; ++index) {
            // fontconfig keeps the value of a property that it does not know as a string.
            const std::optional<double> number =
                value.type == FcTypeString
                    ? std::strtod(reinterpret_cast<const char*>(value.u.s), nullptr)
                    : numberIn(value);
            if (const bool fits = number && *number >= lowest && *number <= highest; !fits) {
                return fmt::format("{} must be from {} to {}", property, lowest, highest);
            }
        }
    }
    FcMatrix* matrix = nullptr;
    for (int index = 0; FcPatternGetMatrix(part, FC_MATRIX, index, &matrix) == FcResultMatch;
         ++index) {
        if (!isUsableMatrix(*matrix)) {
            return fmt::format("a matrix has four numbers from -{0} to {0}, and must not flatten "
                               "the letters",
                               largestMatrixEntry);
        }
    }
    const std::vector<std::string> features = patternStrings(part, FC_FONT_FEATURES);
    return std::string(std::ranges::all_of(features, isFontFeature) ? "" : notAFeature);
}

/// Returns why the text between two colons cannot be used, or an empty string if it can.
std::string faultInElement(std::string_view element) {
    if (goesPastUnicode(element)) {
        return "a charset must lie within Unicode";
    }
    const FacePattern::Owned part = FacePattern::parse(":" + std::string(element));
    if (!part) {
        return "fontconfig cannot read it";
    }
    const bool isWord = element.find_first_of("=_") == std::string_view::npos;
    if (isWord && FcPatternObjectCount(part.get()) == 0) {
        return "fontconfig knows no such word";
    }
    return faultInValues(part.get());
}

std::string ignoring(std::string_view word, std::string_view reason) {
    return fmt::format("\"{}\" is ignored: {}", word, reason);
}

} // namespace

bool isFontFeature(std::string_view word) {
    hb_feature_t feature;
    return !word.empty() &&
           hb_feature_from_string(word.data(), static_cast<int>(word.size()), &feature) != 0;
}

CheckedName checkFaceName(std::string_view pattern) {
    if (pattern.size() > longestFaceName) {
        return {"", {fmt::format("a name of more than {} bytes is ignored", longestFaceName)}};
    }
    const std::vector<std::string_view> elements =
        splitUnescaped(withoutLooseBackslash(pattern), ':');
    CheckedName checked{std::string(elements.front())};

    // A size may follow the family, after a hyphen.
    if (const FacePattern::Owned head = FacePattern::parse(checked.safe)) {
        if (const std::string fault = faultInValues(head.get()); !fault.empty()) {
            checked.safe = splitUnescaped(elements.front(), '-').front();
            checked.faults.push_back(ignoring(elements.front().substr(checked.safe.size()), fault));
        }
    }
    for (std::size_t index = 1; index < elements.size(); ++index) {
        const std::string_view element = elements[index];
        if (base::trim(element).empty()) {
            continue;
        }
        if (const std::string fault = faultInElement(element); fault.empty()) {
            checked.safe.append(":").append(element);
        } else {
            checked.faults.push_back(ignoring(element, fault));
        }
    }
    return checked;
}

CheckedName checkFontFeatures(std::string_view tags) {
    std::string words(tags);
    std::ranges::replace_if(
        words, [](char character) { return character == ',' || character == '\t'; }, ' ');
    CheckedName checked;
    for (const std::string_view word : base::split(words, ' ')) {
        // HarfBuzz allows a range such as kern[3:5], whose colon would end the pattern's element.
        if (isFontFeature(word) && word.find_first_of(":\\") == std::string_view::npos) {
            checked.safe.append(":" FC_FONT_FEATURES "=").append(word);
        } else if (!word.empty()) {
            checked.faults.push_back(ignoring(word, notAFeature));
        }
    }
    return checked;
}

} // namespace glass::font
