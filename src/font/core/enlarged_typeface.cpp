#include "font/core/enlarged_typeface.hpp"

#include "font/bitmap.hpp"

#include <optional>
#include <utility>

namespace glass::font {
namespace {

class EnlargedTypeface final : public Typeface {
public:
    EnlargedTypeface(std::unique_ptr<Typeface> plain, int factor)
        : plain_(std::move(plain)), factor_(factor) {}

    [[nodiscard]] FontMetrics metrics() const override {
        FontMetrics larger = plain_->metrics();
        for (int* length : {&larger.cell.width, &larger.cell.height, &larger.baseline,
                            &larger.underlineTop, &larger.strikeTop, &larger.lineThickness}) {
            *length *= factor_;
        }
        return larger;
    }
    std::optional<Bitmap> rasterise(const GlyphRequest& request) override {
        return plain_->rasterise(scaledUp(request));
    }
    std::optional<Bitmap> missingSign(const GlyphRequest& request) override {
        return plain_->missingSign(scaledUp(request));
    }
    [[nodiscard]] bool fillsCells() const override { return plain_->fillsCells(); }
    void forgetGlyphs() override { plain_->forgetGlyphs(); }

private:
    [[nodiscard]] GlyphRequest scaledUp(GlyphRequest request) const {
        request.scale *= factor_;
        return request;
    }

    std::unique_ptr<Typeface> plain_;
    int factor_;
};

} // namespace

std::unique_ptr<Typeface> enlarged(std::unique_ptr<Typeface> typeface, int factor) {
    if (!typeface || factor <= 1) {
        return typeface;
    }
    return std::make_unique<EnlargedTypeface>(std::move(typeface), factor);
}

} // namespace glass::font
