#include "font/scalable/font_chain.hpp"

#include "config/settings/font_settings.hpp"
#include "font/scalable/face_check.hpp"
#include "font/scalable/marks.hpp"
#include "font/typeface.hpp"
#include "text/width.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>
#include <memory>
#include <utility>

namespace glass::font {
namespace {

constexpr std::string_view undrawable =
    "has colour glyphs that cannot be drawn here: they are damaged, or this system's FreeType and "
    "fcft lack their format; using another";

/// Whether Unicode shows this as a colour picture unless told otherwise.
bool wantsEmoji(std::u32string_view codes) {
    const char32_t first = codes[0];
    const bool isFlag = first >= 0x1f1e6 && first <= 0x1f1ff;
    const bool isPicture =
        text::width(first) == 2 && (first < 0x2e80 || (first >= 0x1f000 && first < 0x20000));
    return codes.find(textSelector) == std::u32string_view::npos &&
           (isFlag || isPicture || codes.find(emojiSelector) != std::u32string_view::npos);
}

/// This is fcft's own test: fontconfig gives the fonts that cover the emoji a special language.
bool isEmojiFont(const FcPattern* font) {
    FcLangSet* languages = nullptr;
    return font != nullptr && FcPatternGetLangSet(font, FC_LANG, 0, &languages) == FcResultMatch &&
           FcLangSetHasLang(languages, reinterpret_cast<const FcChar8*>("und-zsye")) == FcLangEqual;
}

/// Whether a font is bold or slanted where the primary font is not.
bool addsEmphasisTo(const FcPattern* font, const FcPattern* primary) {
    const auto weight = [](const FcPattern* which) {
        return std::max(patternNumber(which, FC_WEIGHT, FC_WEIGHT_REGULAR), FC_WEIGHT_MEDIUM);
    };
    const auto slants = [](const FcPattern* which) {
        return patternNumber(which, FC_SLANT, FC_SLANT_ROMAN) != FC_SLANT_ROMAN;
    };
    return weight(font) > weight(primary) || (slants(font) && !slants(primary));
}

std::string asXmlText(std::string_view text) {
    std::string escaped;
    for (const char character : text) {
        escaped += character == '&'   ? "&amp;"
                   : character == '<' ? "&lt;"
                   : character == '>' ? "&gt;"
                                      : std::string(1, character);
    }
    return escaped;
}

} // namespace

FontChain::Font::Font(FacePattern::Owned found, std::size_t asked)
    : match(std::move(found)), pattern(asked) {
    if (FcBool coloured = FcFalse; match) {
        FcPatternGetCharSet(match.get(), FC_CHARSET, 0, &characters);
        FcPatternGetBool(match.get(), FC_COLOR, 0, &coloured);
        colour = coloured == FcTrue;
    }
}

bool FontChain::Font::has(char32_t code) const {
    return characters != nullptr && FcCharSetHasChar(characters, code) != FcFalse;
}

bool FontChain::Font::hasAll(std::u32string_view codes) const {
    return has(codes[0]) && std::ranges::all_of(codes, [this](char32_t code) {
               return has(code) || isInvisibleMember(code);
           });
}

FontChain::FontChain(std::vector<std::string> patterns, FacePattern::Owned best, int fallbackLimit,
                     FcftFont::Options options, FontNotes& notes)
    : patterns_(std::move(patterns)), fallbackLimit_(fallbackLimit), options_(options),
      notes_(notes) {
    disarmBadFeatures(fonts_.emplace_back(std::move(best), 0).match.get());
    if (const fcft_font* font = usual_.emplace(patterns_, options_).get()) {
        notes_.report(patterns_.front() + " = " + (font->name != nullptr ? font->name : "?"),
                      font->max_advance.x, font->ascent, font->descent);
    }
}

/// A rule in fonts.conf can add a bad feature after the user's names were checked. fcft applies
/// those rules itself, so only a further rule can take the feature away again.
bool FontChain::disarmBadFeatures(const FcPattern* font) {
    bool any = false;
    for (const std::string& word : patternStrings(font, FC_FONT_FEATURES)) {
        if (!isFontFeature(word)) {
            notes_.warn(word, "fontfeatures in fontconfig's files", "is no OpenType feature");
            const std::string rule = fmt::format(
                "<fontconfig><match target='font'><test name='{0}'><string>{1}</string></test>"
                "<edit name='{0}' mode='delete'/></match></fontconfig>",
                FC_FONT_FEATURES, asXmlText(word));
            FcConfigParseAndLoadFromMemory(FcConfigGetCurrent(),
                                           reinterpret_cast<const FcChar8*>(rule.c_str()), FcFalse);
            any = true;
        }
    }
    return any;
}

/// In fcft's order: the best font of each of the user's patterns, then the rest for the first.
void FontChain::listFallbacks() {
    if (std::exchange(listed_, true)) {
        return;
    }
    bool rulesChanged = false;
    for (std::size_t index = 1; index < patterns_.size(); ++index) {
        rulesChanged |= disarmBadFeatures(
            fonts_.emplace_back(FacePattern::match(patterns_[index]), index).match.get());
    }
    const FacePattern::Owned query = FacePattern::query(patterns_.front());
    FcResult result{};
    // Trimming leaves out the fonts that add no character, so that they do not use up the limit.
    const std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)> sorted(
        query ? FcFontSort(nullptr, query.get(), FcTrue, nullptr, &result) : nullptr,
        FcFontSetDestroy);
    for (int index = 1; sorted && index < sorted->nfont; ++index) {
        Font font(
            {FcFontRenderPrepare(nullptr, query.get(), sorted->fonts[index]), FcPatternDestroy}, 0);
        rulesChanged |= disarmBadFeatures(font.match.get());
        if (index <= fallbackLimit_ || fallbackLimit_ == config::allFallbacks) {
            fonts_.push_back(std::move(font));
        }
    }
    if (rulesChanged) {
        // fcft would hand out the same font again while it is still loaded.
        usual_.reset();
        usual_.emplace(patterns_, options_);
    }
}

FontChain::Font* FontChain::firstWith(char32_t code) {
    if (!primaryHas(code)) {
        listFallbacks();
    }
    const auto found =
        std::ranges::find_if(fonts_, [code](const Font& font) { return font.has(code); });
    return found != fonts_.end() ? &*found : nullptr;
}

/// fontconfig ranks a family's bold and italic above other families. For a character that only
/// those have, fcft would therefore use the wrong style.
FontChain::Font* FontChain::bestWith(char32_t code) {
    Font* first = firstWith(code);
    const FcPattern* primary = fonts_.front().match.get();
    if (first == nullptr || first->pattern > 0 || !addsEmphasisTo(first->match.get(), primary)) {
        return first;
    }
    const auto plainer = std::ranges::find_if(fonts_, [&](const Font& font) {
        return font.has(code) && !font.colour && !addsEmphasisTo(font.match.get(), primary);
    });
    return plainer != fonts_.end() ? &*plainer : first;
}

bool FontChain::fontOfBaseHas(char32_t base, char32_t other) {
    const Font* font = bestWith(base);
    return font != nullptr && font->has(other);
}

ShapedText FontChain::shape(std::u32string_view codes) {
    const bool emoji = wantsEmoji(codes);
    if (const Font& primary = fonts_.front();
        !emoji && !primary.colour &&
        std::ranges::all_of(codes, [&](char32_t code) { return primary.has(code); })) {
        return usual_->shape(codes);
    }
    listFallbacks();
    if (std::ranges::none_of(fonts_, [codes](const Font& font) { return font.hasAll(codes); })) {
        return {};
    }
    if (Font* best = bestWith(codes[0]);
        !emoji && best != firstWith(codes[0]) && best->hasAll(codes)) {
        return shapeIn(*best, codes);
    }
    ShapedText usual = usual_->shape(codes);
    // fcft finds no text form in a font that it counts as an emoji font, even one without colour.
    if (codes.find(textSelector) != std::u32string_view::npos &&
        (hasColour(usual) || !hasInk(usual))) {
        if (ShapedText plain = shapeWithoutColour(codes[0]); hasInk(plain)) {
            return plain;
        }
    }
    if (hasColour(usual) || (hasInk(usual) && (!emoji || userChoseEmojiFont(codes[0])))) {
        return usual;
    }
    if (ShapedText colour = shapeInColour(codes); !colour.empty()) {
        return colour;
    }
    const auto isColourSource = [&](const Font& font) { return font.colour && font.has(codes[0]); };
    return !hasInk(usual) && std::ranges::any_of(fonts_, isColourSource)
               ? shapeWithoutColour(codes[0])
               : usual;
}

/// Someone who names a font of black and white emoji wants to see those.
bool FontChain::userChoseEmojiFont(char32_t code) const {
    return std::ranges::any_of(fonts_, [&](const Font& font) {
        const bool named = font.pattern > 0 || &font == &fonts_.front();
        return named && !font.colour && isEmojiFont(font.match.get()) && font.has(code);
    });
}

ShapedText FontChain::shapeIn(Font& font, std::u32string_view codes) {
    if (!font.alone) {
        const std::array pattern{
            FacePattern::withFileOf(patterns_[font.pattern], font.match.get())};
        // Other rules may apply to this pattern, and a reload may have replaced them all.
        disarmBadFeatures(FacePattern::match(pattern[0]).get());
        font.alone.emplace(pattern, options_);
        font.alone->setPresentation(isEmojiFont(font.match.get()));
    }
    return font.alone->shape(codes);
}

/// Shapes the text with the first colour font that we or fcft can draw.
ShapedText FontChain::shapeInColour(std::u32string_view codes) {
    for (Font& font : fonts_) {
        if (!font.colour || !font.hasAll(codes)) {
            continue;
        }
        if (!font.painted) {
            font.painted.emplace(font.match.get());
        }
        ShapedText text = font.painted->shape(codes);
        if (!hasInk(text)) {
            text = shapeIn(font, codes);
        }
        if (hasColour(text)) {
            return text;
        }
        if (wantsEmoji(codes) && !hasInk(text)) {
            notes_.warn(patternString(font.match.get(), FC_FAMILY), "emoji", undrawable);
        }
    }
    return {};
}

ShapedText FontChain::shapeWithoutColour(char32_t code) {
    const auto font = std::ranges::find_if(
        fonts_, [code](const Font& other) { return !other.colour && other.has(code); });
    return font != fonts_.end() ? shapeIn(*font, {&code, 1}) : ShapedText{};
}

std::string faultInColourFont(const std::string& pattern) {
    constexpr int samples = 8;
    const std::array names{FacePattern(pattern).spell(16, FontStyle::regular, {})};
    const FacePattern::Owned match = FacePattern::match(names[0]);
    FcBool colour = FcFalse;
    FcCharSet* characters = nullptr;
    if (!match || FcPatternGetBool(match.get(), FC_COLOR, 0, &colour) != FcResultMatch ||
        colour != FcTrue ||
        FcPatternGetCharSet(match.get(), FC_CHARSET, 0, &characters) != FcResultMatch) {
        return {};
    }
    const ColrFont painted(match.get());
    const FcftFont usual(names, {});
    // Emoji come first, since an emoji font's digits and signs are often blank on purpose.
    int tried = 0;
    for (char32_t code = 0x1faff; code > U' ' && tried < samples; --code) {
        if (FcCharSetHasChar(characters, code) != FcFalse && text::width(code) > 0) {
            if (hasInk(painted.shape({&code, 1})) || hasInk(usual.shape({&code, 1}))) {
                return {};
            }
            ++tried;
        }
    }
    return std::string(tried > 0 ? undrawable : "");
}

} // namespace glass::font
