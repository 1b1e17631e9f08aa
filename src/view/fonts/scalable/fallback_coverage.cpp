#include "view/fonts/scalable/fallback_coverage.hpp"

#include "view/fonts/scalable/face_pattern.hpp"

namespace glass::view {

FallbackCoverage::FallbackCoverage(std::span<const std::string> patterns, int fallbacks) {
    for (const std::string& pattern : patterns) {
        addBestFonts(pattern, 1 + (&pattern == patterns.data() ? fallbacks : 0));
    }
}

void FallbackCoverage::addBestFonts(const std::string& pattern, int count) {
    const auto query = FacePattern::query(pattern);
    FcResult result{};
    // Trimming leaves out the fonts that add no character, so that they do not use up the count.
    const std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)> fonts(
        query ? FcFontSort(nullptr, query.get(), FcTrue, nullptr, &result) : nullptr,
        FcFontSetDestroy);
    for (int index = 0; fonts && index < fonts->nfont && index < count; ++index) {
        if (FcCharSet* own = nullptr;
            FcPatternGetCharSet(fonts->fonts[index], FC_CHARSET, 0, &own) == FcResultMatch) {
            FcCharSetMerge(characters_.get(), own, nullptr);
        }
    }
}

} // namespace glass::view
