#include "font/scalable/face_pattern.hpp"

#include "base/strings.hpp"
#include "config/binding.hpp"
#include "font/scalable/face_check.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace glass::font {
namespace {

const FcChar8* fontconfigText(const char* text) {
    return reinterpret_cast<const FcChar8*>(text);
}

bool patternHas(const FcPattern* pattern, const char* property) {
    FcValue value;
    return FcPatternGet(pattern, property, 0, &value) == FcResultMatch;
}

bool isGenericFamily(const FcChar8* family) {
    return std::ranges::any_of(
        std::array{"mono", "monospace", "sans", "sans-serif", "serif", "emoji"},
        [family](const char* name) {
            return FcStrCmpIgnoreCase(family, fontconfigText(name)) == 0;
        });
}

bool isFamilyListed(const FcChar8* family) {
    FcPattern* query = FcPatternCreate();
    FcPatternAddString(query, FC_FAMILY, family);
    FcObjectSet* nothing = FcObjectSetCreate();
    FcFontSet* fonts = FcFontList(nullptr, query, nothing);
    const bool listed = fonts != nullptr && fonts->nfont > 0;
    if (fonts != nullptr) {
        FcFontSetDestroy(fonts);
    }
    FcObjectSetDestroy(nothing);
    FcPatternDestroy(query);
    return listed;
}

void addPreferences(FcPattern* pattern, const FontRendering& rendering) {
    for (const auto& [property, text] :
         {std::pair{FC_ANTIALIAS, &rendering.antialias}, std::pair{FC_HINTING, &rendering.hinting},
          std::pair{FC_AUTOHINT, &rendering.autohint}}) {
        const std::optional<bool> value = config::parseBoolean(base::trim(*text));
        if (value && !patternHas(pattern, property)) {
            FcPatternAddBool(pattern, property, *value ? FcTrue : FcFalse);
        }
    }
    for (const auto& [property, text] :
         {std::pair{FC_HINT_STYLE, &rendering.hintStyle}, std::pair{FC_RGBA, &rendering.rgba},
          std::pair{FC_LCD_FILTER, &rendering.lcdFilter}}) {
        const std::string word(base::trim(*text));
        std::optional<int> value = base::parseInteger(word);
        if (int constant = 0; FcNameConstant(fontconfigText(word.c_str()), &constant) != FcFalse) {
            value = constant;
        }
        if (value && !patternHas(pattern, property)) {
            FcPatternAddInteger(pattern, property, *value);
        }
    }
}

std::string unparsedPattern(FcPattern* pattern) {
    const std::unique_ptr<FcChar8, decltype(&FcStrFree)> text(FcNameUnparse(pattern), FcStrFree);
    return text ? reinterpret_cast<const char*>(text.get()) : "";
}

} // namespace

std::vector<std::string> patternStrings(const FcPattern* pattern, const char* property) {
    std::vector<std::string> values;
    FcChar8* text = nullptr;
    while (pattern != nullptr &&
           FcPatternGetString(pattern, property, static_cast<int>(values.size()), &text) ==
               FcResultMatch) {
        values.emplace_back(reinterpret_cast<const char*>(text));
    }
    return values;
}

std::string patternString(const FcPattern* pattern, const char* property) {
    const std::vector<std::string> values = patternStrings(pattern, property);
    return values.empty() ? "" : values.front();
}

int patternNumber(const FcPattern* pattern, const char* property, int usual) {
    if (pattern != nullptr) {
        FcPatternGetInteger(pattern, property, 0, &usual);
    }
    return usual;
}

FacePattern::Owned FacePattern::parse(const std::string& text) {
    return own(FcNameParse(fontconfigText(text.c_str())));
}

FacePattern::Owned FacePattern::query(const std::string& text) {
    Owned pattern = parse(text);
    if (pattern) {
        FcConfigSubstitute(nullptr, pattern.get(), FcMatchPattern);
        FcDefaultSubstitute(pattern.get());
    }
    return pattern;
}

FacePattern::Owned FacePattern::match(const std::string& text) {
    const Owned pattern = query(text);
    FcResult result{};
    return own(pattern ? FcFontMatch(nullptr, pattern.get(), &result) : nullptr);
}

std::string FacePattern::withFileOf(const std::string& text, const FcPattern* font) {
    const Owned pattern = parse(text);
    if (!pattern) {
        return text;
    }
    // A file may hold several fonts, which these tell apart.
    for (const char* property : {FC_FILE, FC_FAMILY, FC_STYLE}) {
        FcPatternDel(pattern.get(), property);
        FcPatternAddString(pattern.get(), property,
                           fontconfigText(patternString(font, property).c_str()));
    }
    return unparsedPattern(pattern.get());
}

FacePattern::FacePattern(const std::string& text) {
    CheckedName checked = checkFaceName(text);
    pattern_ = parse(checked.safe);
    wellFormed_ = pattern_ != nullptr;
    faults_ = std::move(checked.faults);
    if (!pattern_) {
        pattern_ = own(FcPatternCreate());
    }
}

bool FacePattern::isInstalled() const {
    FcChar8* family = nullptr;
    if (FcPatternGetString(pattern_.get(), FC_FAMILY, 0, &family) != FcResultMatch) {
        return wellFormed_;
    }
    if (isGenericFamily(family) || isFamilyListed(family)) {
        return true;
    }
    // Aliases are bound strongly, and the defaults that are added to every pattern weakly.
    const Owned expanded = own(FcPatternDuplicate(pattern_.get()));
    FcConfigSubstitute(nullptr, expanded.get(), FcMatchPattern);
    FcValue value;
    FcValueBinding binding{};
    for (int index = 0; FcPatternGetWithBinding(expanded.get(), FC_FAMILY, index, &value,
                                                &binding) == FcResultMatch;
         ++index) {
        if (binding != FcValueBindingWeak && value.type == FcTypeString &&
            isFamilyListed(value.u.s)) {
            return true;
        }
    }
    return false;
}

void FacePattern::setFamily(const char* family) {
    FcPatternDel(pattern_.get(), FC_FAMILY);
    FcPatternAddString(pattern_.get(), FC_FAMILY, fontconfigText(family));
}

std::optional<double> FacePattern::size(double dpi) const {
    double value = 0;
    if (FcPatternGetDouble(pattern_.get(), FC_PIXEL_SIZE, 0, &value) == FcResultMatch) {
        return value;
    }
    if (FcPatternGetDouble(pattern_.get(), FC_SIZE, 0, &value) == FcResultMatch) {
        FcPatternGetDouble(pattern_.get(), FC_DPI, 0, &dpi);
        return value * dpi / 72;
    }
    return std::nullopt;
}

std::string FacePattern::spell(double pixels, FontStyle style,
                               const FontRendering& rendering) const {
    const Owned copy = own(FcPatternDuplicate(pattern_.get()));
    FcPattern* pattern = copy.get();
    for (const char* property : {FC_SIZE, FC_PIXEL_SIZE, FC_DPI}) {
        FcPatternDel(pattern, property);
    }
    FcPatternAddDouble(pattern, FC_PIXEL_SIZE, pixels);
    FcPatternAddDouble(pattern, FC_DPI, rendering.dpi);
    const auto replace = [pattern](const char* property, int value) {
        // A style's name would outweigh the weight and the slant.
        FcPatternDel(pattern, FC_STYLE);
        FcPatternDel(pattern, property);
        FcPatternAddInteger(pattern, property, value);
    };
    if (isBold(style)) {
        replace(FC_WEIGHT, FC_WEIGHT_BOLD);
    }
    if (isItalic(style)) {
        replace(FC_SLANT, FC_SLANT_ITALIC);
    }
    if (!patternHas(pattern, FC_FAMILY)) {
        FcPatternAddString(pattern, FC_FAMILY, fontconfigText("monospace"));
    }
    addPreferences(pattern, rendering);
    return unparsedPattern(pattern);
}

} // namespace glass::font
