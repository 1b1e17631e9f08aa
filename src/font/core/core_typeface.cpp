#include "font/core/core_typeface.hpp"

#include "base/strings.hpp"
#include "font/bitmap.hpp"
#include "font/core/core_font.hpp"
#include "text/graphemes.hpp"

#include <algorithm>
#include <compare>
#include <cstdlib>
#include <initializer_list>
#include <map>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::font {
namespace {

/// Places in a font's full name, which starts with a hyphen.
enum XlfdField : std::size_t {
    xlfdWeight = 3,
    xlfdSlant = 4,
    xlfdSetWidth = 5,
    xlfdAddedStyle = 6,
    xlfdAverageWidth = 12,
    xlfdRegistry = 13,
    xlfdEncoding = 14,
    xlfdFieldCount = 15,
};

/// The name with some fields changed; empty if it is not a full name.
std::string changeXlfd(const std::string& name,
                       std::initializer_list<std::pair<XlfdField, std::string_view>> changes) {
    std::vector<std::string_view> fields = base::split(name, '-');
    if (fields.size() != xlfdFieldCount) {
        return {};
    }
    for (const auto& [field, value] : changes) {
        fields[field] = value;
    }
    std::string result;
    for (std::size_t field = 1; field < fields.size(); ++field) {
        result.append("-").append(fields[field]);
    }
    return result;
}

std::string unicodeEditionOf(const std::string& name) {
    return changeXlfd(name, {{xlfdRegistry, "iso10646"}, {xlfdEncoding, "1"}});
}

/// Lines, blocks and the pieces of large signs must meet their neighbours.
bool staysUpright(char32_t code) {
    return (code >= 0x2500 && code <= 0x259f) || (code >= 0x239b && code <= 0x23bd) ||
           code == 0x2320 || code == 0x2321 || (code >= 0x2800 && code <= 0x28ff) ||
           (code >= 0xe0b0 && code <= 0xe0bf);
}

struct CoreVariant {
    bool bold = false;
    bool italic = false;
    bool wide = false;
    /// The ISO 10646 edition of an 8-bit font, for the characters that it lacks.
    bool unicode = false;
    auto operator<=>(const CoreVariant&) const = default;
};

class CoreTypeface final : public Typeface {
public:
    CoreTypeface(CoreFontSource& source, std::unique_ptr<CoreFont> normal, CoreFontRequest request,
                 const config::FontSettings& settings, FontNotes& notes)
        : source_(source), request_(std::move(request)), notes_(notes), normal_(*normal),
          overstrike_(settings.boldMode),
          alwaysOverstrike_(settings.boldMode && settings.alwaysBoldMode),
          anyBoldSize_(settings.freeBoldBox), ownMissingSign_(settings.assumeAllChars),
          wideFillsGaps_(settings.utf8Latin1 && !request_.wide.empty() && !normal_.isUnicode()) {
        report(*normal);
        fonts_[{}] = std::move(normal);

        const CoreFont::Box& box = normal_.box();
        int width = box.width;
        // Only a font with letters of one width, and others that are wider, can be packed.
        if (const auto narrow = normal_.advanceOf('i');
            settings.forcePackedFont && narrow > 0 && narrow == normal_.advanceOf('W')) {
            width = *narrow;
        }
        const int height = box.ascent + box.descent;
        metrics_ = withLineSpacing({{width, height},
                                    box.ascent,
                                    box.ascent + (box.descent > 1 ? 1 : 0),
                                    box.ascent - 3 * box.ascent / 8,
                                    std::max(1, height / 16)},
                                   settings);
        fillsCells_ = metrics_.cell.height == height;
    }

    [[nodiscard]] FontMetrics metrics() const override { return metrics_; }
    [[nodiscard]] bool fillsCells() const override { return fillsCells_; }

    void forgetGlyphs() override {
        for (const auto& [variant, font] : fonts_) {
            if (font) {
                font->forgetGlyphs();
            }
        }
    }

    std::optional<Bitmap> rasterise(const GlyphRequest& request) override {
        char32_t letter = request.codes[0];
        std::optional<CoreVariant> variant = variantWith(letter, request);
        Bitmap marks;
        for (const char32_t mark : request.codes.substr(1)) {
            // A bitmap font has a better letter with its accent than the two drawn over each other.
            const std::optional<char32_t> composed = text::compose(letter, mark);
            const auto whole =
                composed && marks.bounds.empty() ? variantWith(*composed, request) : std::nullopt;
            const std::optional<CoreVariant> apart = variantWith(mark, request);
            if (whole && (!variant || !apart ||
                          (whole->bold == variant->bold && whole->italic == variant->italic))) {
                letter = *composed;
                variant = whole;
            } else if (apart) {
                marks = merged(marks, character(mark, *apart, request));
            }
        }
        if (!variant) {
            return std::nullopt;
        }
        return inCell(merged(character(letter, *variant, request), marks), request);
    }

    std::optional<Bitmap> missingSign(const GlyphRequest& request) override {
        CoreFont* font = ownMissingSign_ ? fontFor({.wide = request.cells > 1}) : nullptr;
        const Bitmap sign = font != nullptr ? font->defaultGlyph() : Bitmap{};
        return cropped(sign, sign.bounds).bounds.empty() ? std::nullopt
                                                         : std::optional(inCell(sign, request));
    }

private:
    [[nodiscard]] Bitmap inCell(Bitmap glyph, const GlyphRequest& request) const {
        glyph.bounds.y += metrics_.baseline;
        return magnified(glyph, request.scale);
    }

    [[nodiscard]] bool isWide(char32_t code, const GlyphRequest& request) const {
        return request.cells > 1 || (wideFillsGaps_ && code > 0xff);
    }

    /// Returns the variant that has the character and is closest to the request.
    std::optional<CoreVariant> variantWith(char32_t code, const GlyphRequest& request) {
        const bool bold = isBold(request.style) && !alwaysOverstrike_;
        const bool italic = isItalic(request.style);
        const bool wide = isWide(code, request);
        for (const CoreVariant variant :
             {CoreVariant{bold, italic, wide}, CoreVariant{false, italic, wide},
              CoreVariant{bold, false, wide}, CoreVariant{false, false, wide}, CoreVariant{},
              CoreVariant{bold, false, false, true}, CoreVariant{.unicode = true}}) {
            if (const CoreFont* font = fontFor(variant); font != nullptr && font->advanceOf(code)) {
                return variant;
            }
        }
        return std::nullopt;
    }

    /// Draws the character, and synthesises any part of the style that the variant lacks.
    Bitmap character(char32_t code, CoreVariant variant, const GlyphRequest& request) {
        CoreFont& font = *fontFor(variant);
        const int advance = font.advanceOf(code).value_or(0);
        Bitmap bitmap = font.glyph(code);
        const int room = metrics_.cell.width * request.cells;
        if (advance == 0 && bitmap.bounds.x < 0) {
            bitmap.bounds.x += room;
        } else if (isWide(code, request) && advance <= metrics_.cell.width) {
            bitmap.bounds.x += (room - advance) / 2;
        }
        if (isBold(request.style) && !variant.bold && !variant.italic && overstrike_) {
            bitmap = merged(bitmap, moved(bitmap, {1, 0}));
        }
        if (isItalic(request.style) && !variant.italic && !normalSlants_ && !refusesItalic_ &&
            !staysUpright(code)) {
            // The pivot is near the middle of the small letters, so that they stay in their cells.
            bitmap = slanted(bitmap, -normal_.box().ascent / 3);
        }
        return bitmap;
    }

    CoreFont* fontFor(CoreVariant variant) {
        const auto [entry, added] = fonts_.try_emplace(variant);
        if (added) {
            entry->second = openNamed(variant);
            if (!entry->second) {
                entry->second = openDerived(variant);
            }
        }
        return entry->second.get();
    }

    std::unique_ptr<CoreFont> openNamed(CoreVariant variant) {
        using Named = std::pair<std::string, std::string_view>;
        const Named italic = variant.bold ? Named(request_.boldItalic, "boldItalicFont")
                                          : Named(request_.italic, "italicFont");
        const auto [name, resource] = variant.italic  ? italic
                                      : !variant.wide ? Named(request_.bold, "boldFont")
                                      : variant.bold  ? Named(request_.wideBold, "wideBoldFont")
                                                      : Named(request_.wide, "wideFont");
        if (name.empty() || (variant.italic && variant.wide) || variant.unicode) {
            return nullptr;
        }
        std::unique_ptr<CoreFont> font = source_.open(name);
        if (!font || (!variant.wide && !anyBoldSize_ && !hasNormalSize(*font))) {
            notes_.warn(name, resource,
                        font ? "differs in size from the normal font" : "cannot be loaded");
            return nullptr;
        }
        report(*font);
        // Naming the normal font as the bold one is how users ask for no bold font at all, and
        // likewise for italic.
        const bool isNormal = font->name() == normal_.name();
        refusesBold_ |= isNormal && !variant.wide && !variant.italic;
        refusesItalic_ |= isNormal && variant.italic;
        return isNormal ? nullptr : std::move(font);
    }

    std::unique_ptr<CoreFont> openDerived(CoreVariant variant) {
        if ((variant.unicode && normal_.isUnicode()) || (variant.bold && refusesBold_) ||
            (variant.italic && refusesItalic_)) {
            return nullptr;
        }
        // One property is changed at a time, so that a font derived from one that the user named
        // resembles it.
        CoreVariant plainer = variant;
        (variant.italic ? plainer.italic
         : variant.bold ? plainer.bold
         : variant.wide ? plainer.wide
                        : plainer.unicode) = false;
        const CoreFont* plain = fontFor(plainer);
        if (plain == nullptr) {
            return nullptr;
        }
        for (const std::string& name : derivedNames(plain->name(), variant)) {
            std::unique_ptr<CoreFont> font = source_.open(name);
            // An oblique font of another size, stretched by the server, is harder to read than our
            // slant.
            const bool stretched = font && variant.italic && font->isScaled() && !plain->isScaled();
            if (font && !stretched && font->name() != plain->name() &&
                (variant.wide || anyBoldSize_ || hasNormalSize(*font))) {
                report(*font);
                return font;
            }
            notes_.warnOfDerived(name);
        }
        return nullptr;
    }

    [[nodiscard]] std::vector<std::string> derivedNames(const std::string& name,
                                                        CoreVariant variant) const {
        if (variant.italic) {
            return {changeXlfd(name, {{xlfdSlant, "o"}}), changeXlfd(name, {{xlfdSlant, "i"}})};
        }
        if (variant.bold) {
            return {changeXlfd(name, {{xlfdWeight, "bold"}})};
        }
        const std::string unicode = unicodeEditionOf(name);
        if (!variant.wide) {
            return {unicode};
        }
        const std::string tenths = std::to_string(20 * metrics_.cell.width);
        const auto widened = [&](std::string_view style) {
            return changeXlfd(
                unicode,
                {{xlfdSetWidth, "*"}, {xlfdAddedStyle, style}, {xlfdAverageWidth, tenths}});
        };
        return {widened("ja"), widened("*")};
    }

    [[nodiscard]] bool hasNormalSize(const CoreFont& font) const {
        const CoreFont::Box& box = font.box();
        const CoreFont::Box& normal = normal_.box();
        return box.ascent + box.descent == normal.ascent + normal.descent &&
               std::abs(box.width - normal.width) <= 1;
    }

    void report(const CoreFont& font) const {
        const CoreFont::Box& box = font.box();
        notes_.report(font.name(), box.width, box.ascent, box.descent);
    }

    CoreFontSource& source_;
    CoreFontRequest request_;
    FontNotes& notes_;
    const CoreFont& normal_;
    bool overstrike_;
    bool alwaysOverstrike_;
    bool anyBoldSize_;
    bool ownMissingSign_;
    /// Whether narrow characters beyond Latin-1 come from the wide font.
    bool wideFillsGaps_;
    bool refusesBold_ = false;
    bool refusesItalic_ = false;
    bool normalSlants_ = normal_.name().find("-o-") != std::string::npos ||
                         normal_.name().find("-i-") != std::string::npos;
    bool fillsCells_;
    FontMetrics metrics_;
    /// Each is looked for when it is first needed; null if there is none.
    std::map<CoreVariant, std::unique_ptr<CoreFont>> fonts_;
};

} // namespace

std::unique_ptr<Typeface> loadCoreTypeface(CoreFontSource& source, const CoreFontRequest& request,
                                           const config::FontSettings& settings, FontNotes& notes) {
    std::unique_ptr<CoreFont> normal = source.open(request.normal);
    if (!normal || normal->box().width <= 0 || normal->box().ascent + normal->box().descent <= 0) {
        notes.warnOfMain(request.normal, request.resource,
                         normal ? "has no size" : "cannot be loaded");
        return nullptr;
    }
    return std::make_unique<CoreTypeface>(source, std::move(normal), request, settings, notes);
}

bool hasUnicodeEdition(CoreFontSource& source, const std::string& name) {
    const std::unique_ptr<CoreFont> font = source.open(name);
    return font && source.open(unicodeEditionOf(font->name()));
}

} // namespace glass::font
