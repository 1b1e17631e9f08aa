#include "font/graphics_font.hpp"

#include "font/bitmap.hpp"
#include "text/character_sets.hpp"

#include <optional>
#include <utility>

namespace glass::font {
namespace {

/// Characters that Latin-1 has too, such as the degree sign, count as ordinary text.
bool isDecGraphic(char32_t code) {
    static const text::CharacterSet& set = *text::findCharacterSet("0", false);
    for (char32_t place = U'`'; place <= U'~' && code > 0xff; ++place) {
        if (set.map(place) == code) {
            return true;
        }
    }
    return false;
}

class TextAndGraphics final : public Typeface {
public:
    TextAndGraphics(std::unique_ptr<Typeface> text, std::unique_ptr<Typeface> graphics)
        : text_(std::move(text)), graphics_(std::move(graphics)) {}

    [[nodiscard]] FontMetrics metrics() const override { return text_->metrics(); }
    [[nodiscard]] bool fillsCells() const override { return text_->fillsCells(); }
    std::optional<Bitmap> missingSign(const GlyphRequest& request) override {
        return text_->missingSign(request);
    }

    std::optional<Bitmap> rasterise(const GlyphRequest& request) override {
        std::optional<Bitmap> glyph =
            isDecGraphic(request.codes[0]) ? graphics_->rasterise(request) : std::nullopt;
        if (!glyph) {
            return text_->rasterise(request);
        }
        glyph->bounds.y += (metrics().baseline - graphics_->metrics().baseline) * request.scale;
        return glyph;
    }

    void forgetGlyphs() override {
        text_->forgetGlyphs();
        graphics_->forgetGlyphs();
    }

private:
    std::unique_ptr<Typeface> text_;
    std::unique_ptr<Typeface> graphics_;
};

} // namespace

std::unique_ptr<Typeface> withGraphicsFont(std::unique_ptr<Typeface> text,
                                           std::unique_ptr<Typeface> graphics) {
    if (!text || !graphics) {
        return text;
    }
    return std::make_unique<TextAndGraphics>(std::move(text), std::move(graphics));
}

} // namespace glass::font
