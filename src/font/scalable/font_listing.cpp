#include "font/scalable/font_listing.hpp"

#include "font/scalable/face_pattern.hpp"

#include <fmt/format.h>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace glass::font {
namespace {

/// The pattern gives the weight and slant instead of the style's name, so that bold and italic can
/// still be derived.
std::string patternOfListed(const FcPattern* font) {
    std::string pattern;
    for (const char character : patternString(font, FC_FAMILY)) {
        pattern += std::string_view("\\-:,").find(character) == std::string_view::npos ? "" : "\\";
        pattern += character;
    }
    constexpr std::pair<const char*, int> traits[] = {
        {FC_WEIGHT, FC_WEIGHT_REGULAR}, {FC_SLANT, FC_SLANT_ROMAN}, {FC_WIDTH, FC_WIDTH_NORMAL}};
    for (const auto& [property, usual] : traits) {
        if (const int value = patternNumber(font, property, usual); value != usual) {
            pattern += fmt::format(":{}={}", property, value);
        }
    }
    return pattern;
}

} // namespace

std::vector<InstalledFonts::Face> listScalableFonts() {
    const FacePattern::Owned wanted(
        FcNameParse(reinterpret_cast<const FcChar8*>(":scalable=true:charset=41 61")),
        FcPatternDestroy);
    const std::unique_ptr<FcObjectSet, decltype(&FcObjectSetDestroy)> properties(
        FcObjectSetBuild(FC_FAMILY, FC_STYLE, FC_WEIGHT, FC_SLANT, FC_WIDTH, FC_SPACING, nullptr),
        FcObjectSetDestroy);
    const std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)> found(
        FcFontList(nullptr, wanted.get(), properties.get()), FcFontSetDestroy);
    std::vector<InstalledFonts::Face> faces;
    for (int index = 0; found && index < found->nfont; ++index) {
        const FcPattern* font = found->fonts[index];
        faces.push_back({patternString(font, FC_FAMILY), patternString(font, FC_STYLE),
                         patternOfListed(font),
                         patternNumber(font, FC_SPACING, FC_PROPORTIONAL) < FC_DUAL});
    }
    if (!faces.empty()) {
        faces.push_back({"monospace", "Regular", "monospace"});
    }
    return faces;
}

} // namespace glass::font
