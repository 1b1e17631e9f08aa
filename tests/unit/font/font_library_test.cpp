#include "base/geometry.hpp"
#include "config/settings/font_settings.hpp"
#include "font/bitmap.hpp"
#include "font/font_library.hpp"
#include "font/font_loader.hpp"
#include "font/font_menu.hpp"
#include "font/glyph_cache.hpp"
#include "font/installed_fonts.hpp"

#include <gmock/gmock.h>
#include <string>
#include <vector>

namespace glass::font {
namespace {

struct FontsWithoutDisplay : testing::Test {
    std::vector<std::string> faults;
    FontLibrary library{nullptr, {}, [this](const std::string& text) { faults.push_back(text); }};
    config::FontSettings settings;
};

TEST_F(FontsWithoutDisplay, ScalableFontsAreListedAndDrawn) {
    const auto typeface = library.load(FaceRequest{{"DejaVu Sans Mono"}, {}, 12}, settings);
    ASSERT_TRUE(typeface);
    EXPECT_EQ(typeface->metrics().cell, (base::PixelSize{10, 19}));
    EXPECT_FALSE(typeface->rasterise({.codes = U"A"}).value_or(Bitmap{}).bounds.empty());
    EXPECT_THAT(faults, testing::IsEmpty());

    const InstalledFonts installed = library.installedFonts();
    EXPECT_THAT(installed.core, testing::IsEmpty());
    EXPECT_THAT(installed.scalable, testing::Contains(testing::Field(&InstalledFonts::Face::family,
                                                                     "DejaVu Sans Mono")));
}

TEST_F(FontsWithoutDisplay, AScalableFontOfItsSizeStandsInForACoreFont) {
    settings.core.numbered[0] = "-misc-fixed-medium-r-normal--15-140-75-75-c-90-iso10646-1";
    GlyphCache glyphs;
    testing::internal::CaptureStderr();
    FontMenu menu(settings, true, library, glyphs);
    EXPECT_THAT(testing::internal::GetCapturedStderr(),
                testing::HasSubstr("needs X's bitmap fonts"));
    EXPECT_NEAR(glyphs.metrics().cell.height, 15, 2);

    settings.fontWarnings = 0;
    settings.core.numbered[0] = "9x15bold";
    FontMenu quiet(settings, true, library, glyphs);
    EXPECT_TRUE(quiet.step(1));
    EXPECT_EQ(quiet.slot(), FontSlot::font6);
    EXPECT_NEAR(glyphs.metrics().cell.height, 20, 2);
}

} // namespace
} // namespace glass::font
