#include "base/geometry.hpp"
#include "font/bitmap.hpp"
#include "font/font_library.hpp"
#include "font/font_loader.hpp"
#include "font/scalable/colr_gradient.hpp"
#include "font/scalable/face_check.hpp"
#include "font/typeface.hpp"

#include <gmock/gmock.h>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>

namespace glass::font {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::StartsWith;

TEST(FaceNames, GoodOnesPassUnchanged) {
    for (const char* name :
         {"Fira Code", "Hack-11.5:bold:italic", "Foo\\-Bar\\:x:style=Bold Oblique", ":size=12",
          "Mono:fontfeatures=-liga:fontfeatures=ss01 on:fontfeatures=cv01=2", "Fira-Code",
          "Mono:matrix=1 0.2 0 1:dpi=144:pixelsize=600", "Mono:charset=20-7e 1f600",
          "Mono:hintstyle=hintslight:rgba=rgb:lcdfilter=lcddefault:antialias=false:mine=1"}) {
        const CheckedName checked = checkFaceName(name);
        EXPECT_EQ(checked.safe, name);
        EXPECT_THAT(checked.faults, IsEmpty()) << name;
    }
}

TEST(FaceNames, ABadWordIsNamedAndTheRestIsKept) {
    for (const std::string word : {"fontfeatures=slashed-zero",
                                   "fontfeatures=",
                                   "fontfeatures=zero,toolong",
                                   "fontfeatures_toolong",
                                   " fontfeatures=toolong",
                                   "font\\features=toolong",
                                   "size=0",
                                   "size=-3",
                                   "size=nan",
                                   "size=12pt",
                                   "size=1e9",
                                   "pixelsize=inf",
                                   "pixelsize=9,1e9",
                                   "dpi=0",
                                   "dpi=1e9",
                                   "scale=1e9",
                                   "pixelsizefixupfactor=1000",
                                   "matrix=1000 0 0 1000",
                                   "matrix=0 0 0 0",
                                   "matrix=nan 0 0 1",
                                   "charset=0-ffffffff",
                                   "charset=0--1",
                                   "charset=zz",
                                   "rgba=99",
                                   "hintstyle=-1",
                                   "bolt"}) {
        const CheckedName checked = checkFaceName("Hack:bold:" + word + ":size=9");
        EXPECT_EQ(checked.safe, "Hack:bold:size=9") << word;
        EXPECT_THAT(checked.faults, ElementsAre(StartsWith('"' + word + '"')));
    }
    EXPECT_EQ(checkFaceName("Hack-99999:bold").safe, "Hack:bold");
    EXPECT_EQ(checkFaceName("Hack\\").safe, "Hack");
    EXPECT_THAT(checkFaceName(std::string(5000, 'a')).faults, testing::SizeIs(1));
}

TEST(FaceNames, FeaturesCannotAddOtherProperties) {
    const CheckedName checked = checkFontFeatures("zero,\t-liga  slashed-zero ss01:size=900");
    EXPECT_EQ(checked.safe, ":fontfeatures=zero:fontfeatures=-liga");
    EXPECT_THAT(checked.faults,
                ElementsAre(StartsWith("\"slashed-zero\""), StartsWith("\"ss01:size=900\"")));
}

class Marks : public testing::TestWithParam<const char*> {
protected:
    Bitmap draw(std::u32string_view codes, FontStyle style = FontStyle::regular) {
        return typeface_->rasterise({codes, style}).value_or(Bitmap{});
    }
    [[nodiscard]] FontMetrics metrics() const { return typeface_->metrics(); }

    /// Every pixel of the letter is still there, and what was added lies within the row.
    void expectLetterKept(char32_t letter, const std::u32string& marks, FontStyle style) {
        SCOPED_TRACE(testing::PrintToString(std::tuple(letter, marks, style)));
        const base::PixelRect row{-100, 0, 200, metrics().cell.height};
        const Bitmap plain = cropped(draw({&letter, 1}, style), row);
        const Bitmap marked = cropped(draw(letter + marks, style), row);
        EXPECT_TRUE(merged(marked, plain) == marked);
        EXPECT_FALSE(marked == plain);
    }

private:
    FontLibrary library_{nullptr, {}, [](const std::string& fault) { ADD_FAILURE() << fault; }};
    std::unique_ptr<Typeface> typeface_ = library_.load(FaceRequest{{GetParam()}, {}, 14}, {});
};

TEST_P(Marks, NeverChangeTheirLetter) {
    for (const FontStyle style :
         {FontStyle::regular, FontStyle::bold, FontStyle::italic, FontStyle::boldItalic}) {
        // Unicode has no accented forms of these letters.
        for (const char32_t letter : std::u32string_view(U"qQ7\u0444\u05d2")) {
            for (const char32_t* marks :
                 {U"\u0302", U"\u0336", U"\u0338", U"\u0323", U"\u0361", U"\u20d7", U"\u20dd",
                  U"\u0301\u0308\u0303", U"\u0316\u0351\u0317\u0343"}) {
                expectLetterKept(letter, marks, style);
            }
        }
        expectLetterKept(U'H', U"\u0336", style);
        expectLetterKept(U'x', U"\u0302", style);
        expectLetterKept(U'\u05e9', U"\u05b8", style);
        expectLetterKept(U'q', U"\u05b8", style);
    }
}

TEST_P(Marks, SpellingDoesNotMatter) {
    for (const auto& [apart, together] : {std::pair{U"e\u0301", U"\u00e9"},
                                          {U"x\u0308", U"\u1e8d"},
                                          {U"e\u0302\u0323", U"\u1ec7"},
                                          {U"\u00ea\u0323", U"\u1ec7"},
                                          {U"a\ufe0f", U"a"},
                                          {U"a\u200d", U"a"}}) {
        EXPECT_TRUE(draw(apart) == draw(together)) << testing::PrintToString(together);
    }
}

TEST_P(Marks, StackAboveTheLetterAndStrikeThroughTheWholeCell) {
    EXPECT_LT(draw(U"q\u0301").bounds.y, draw(U"q").bounds.y - 1);
    EXPECT_LT(draw(U"q\u0304\u0304").bounds.y, draw(U"q\u0304").bounds.y);
    const base::PixelRect struck = draw(U".\u0336").bounds;
    EXPECT_EQ(struck.x, 0);
    EXPECT_EQ(struck.width, metrics().cell.width);
}

INSTANTIATE_TEST_SUITE_P(Fonts, Marks, testing::Values("DejaVu Sans Mono", "Fira Code"));

TEST(ColourGradients, ExtendBeyondTheirStops) {
    using enum ColourLine::Extend;
    const auto blueAt = [](ColourLine::Extend extend, double position) {
        return ColourLine{{{0.5, {0, 0, 0, 255}}, {1.5, {200, 0, 0, 255}}}, extend}.at(position) &
               0xff;
    };
    EXPECT_EQ(blueAt(pad, 0.75), 50U);
    EXPECT_EQ(blueAt(pad, 1.75), 200U);
    EXPECT_EQ(blueAt(repeat, 1.75), 50U);
    EXPECT_EQ(blueAt(reflect, 1.75), 150U);
    EXPECT_EQ(blueAt(reflect, 0.25), 50U);
}

TEST(ColourGradients, GiveEachPointItsPosition) {
    EXPECT_EQ((LinearGradient{{0, 0}, {8, 0}, {8, 8}}({6, 4})), 0.25);
    EXPECT_EQ((RadialGradient{{0, 0}, 0, {0, 0}, 10}({3, 4})), 0.5);
    EXPECT_EQ((RadialGradient{{0, 0}, 1, {10, 0}, 1}({5, 4})), std::nullopt);
    EXPECT_EQ((SweepGradient{{1, 1}, 0, 2}({1, 0})), 0.75);
}

} // namespace
} // namespace glass::font
