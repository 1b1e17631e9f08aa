#include "widgets/stipple.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <fstream>
#include <ios>
#include <utility>
#include <vector>

namespace glass::widgets {
namespace {

constexpr int largestStipple = 256;

/// The number that follows a word, as in "#define gray_width 2".
int xbmMeasure(std::string_view text, std::string_view word) {
    const std::size_t found = text.find(word);
    if (found == std::string_view::npos) {
        return 0;
    }
    const std::string_view line = base::splitOnce(text.substr(found + word.size()), '\n').first;
    return base::parseInteger(base::trim(line)).value_or(0);
}

} // namespace

std::optional<font::Bitmap> namedStipple(std::string_view name) {
    constexpr std::pair<std::string_view, unsigned> known[] = {{"gray", 0b1001},
                                                               {"black", 0b1111},
                                                               {"None", 0b1111},
                                                               {"vlines2", 0b0101},
                                                               {"hlines2", 0b0011}};
    for (const auto& [knownName, bits] : known) {
        if (base::equalsIgnoringCase(name, knownName)) {
            font::Bitmap stipple({0, 0, 2, 2});
            for (std::size_t index = 0; index < stipple.pixels.size(); ++index) {
                stipple.pixels[index] = (bits >> index & 1) != 0 ? 255 : 0;
            }
            return stipple;
        }
    }
    return std::nullopt;
}

std::optional<font::Bitmap> parseXbm(std::string_view text) {
    const int width = xbmMeasure(text, "_width");
    const int height = xbmMeasure(text, "_height");
    const std::vector<std::string_view> bytes =
        base::split(base::splitOnce(base::splitOnce(text, '{').second, '}').first, ',');
    if (std::min(width, height) < 1 || std::max(width, height) > largestStipple) {
        return std::nullopt;
    }
    const int stride = (width + 7) / 8;
    if (std::ssize(bytes) < std::ptrdiff_t{stride} * height) {
        return std::nullopt;
    }
    font::Bitmap stipple({0, 0, width, height});
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            const std::optional<int> byte = base::parseInteger(
                base::splitOnce(base::trim(bytes[y * stride + x / 8]), 'x').second, 16);
            if (!byte) {
                return std::nullopt;
            }
            *stipple.at(x, y) = (*byte >> x % 8 & 1) != 0 ? 255 : 0;
        }
    }
    return stipple;
}

font::Bitmap loadStipple(const std::string& name) {
    std::optional<font::Bitmap> stipple = namedStipple(name.empty() ? "gray" : name);
    if (!stipple) {
        constexpr std::streamsize longestFile = 1 << 16;
        std::ifstream file(name.find('/') == std::string::npos ? "/usr/include/X11/bitmaps/" + name
                                                               : name);
        std::string text(longestFile, '\0');
        text.resize(file.read(text.data(), longestFile).gcount());
        stipple = parseXbm(text);
    }
    if (!stipple) {
        base::warn(fmt::format("scrollbar.thumb: cannot read a bitmap \"{}\"", name));
    }
    return stipple ? *stipple : namedStipple("gray").value_or(font::Bitmap({0, 0, 1, 1}));
}

} // namespace glass::widgets
