#include "base/diagnostics.hpp"
#include "base/geometry.hpp"
#include "config/settings/font_settings.hpp"
#include "font/font_menu.hpp"
#include "render/drawing_doubles.hpp"

#include <cstdlib>
#include <gtest/gtest.h>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::render {
namespace {

/// A scalable font's cell is as high as its size in points.
struct FontMenuTest : testing::Test, font::FontLoader {
    std::unique_ptr<font::Typeface> load(const font::FaceRequest& request,
                                         const config::FontSettings&) override {
        face = request;
        const int height = static_cast<int>(request.points * request.zoom);
        return hasFaces ? std::make_unique<PatternTypeface>(base::PixelSize{5, height}) : nullptr;
    }
    std::unique_ptr<font::Typeface> load(const font::CoreFontRequest& request,
                                         const config::FontSettings&) override {
        core = request;
        return cells.contains(request.normal)
                   ? std::make_unique<PatternTypeface>(cells[request.normal])
                   : nullptr;
    }
    bool hasFace(const std::string& /*pattern*/) override { return true; }
    [[nodiscard]] bool hasCoreFonts() const override { return true; }
    std::string fullName(const std::string& name) override { return name; }
    font::InstalledFonts installedFonts() override { return {}; }
    int cellArea(const std::string& name) override {
        return cells.contains(name) ? cells[name].width * cells[name].height : 0;
    }

    font::FontMenu open(bool utf8 = true) { return {settings, utf8, *this, glyphs}; }
    [[nodiscard]] int height() const { return glyphs.metrics().cell.height; }

    std::map<std::string, base::PixelSize> cells{
        {"fixed", {6, 13}}, {"5x7", {5, 7}}, {"9x15", {9, 15}}, {"10x20", {10, 20}}};
    bool hasFaces = true;
    font::FaceRequest face;
    font::CoreFontRequest core;
    config::FontSettings settings;
    font::GlyphCache glyphs;
};

TEST_F(FontMenuTest, FallsBackUntilAFontLoads) {
    settings.faceName = "Some Face";
    settings.core.numbered[0] = "absent";
    hasFaces = false;
    font::FontMenu menu = open();
    EXPECT_EQ(height(), 13);
    EXPECT_TRUE(menu.select(font::FontSlot::standard));

    cells.clear();
    EXPECT_THROW(open(), base::Failure);
    hasFaces = true;
    settings.faceName.clear();
    EXPECT_TRUE(open().scalable());
}

TEST_F(FontMenuTest, ReadsPrefixesInFaceName) {
    settings.faceName = "x:9x15, xft:First:size=9,Second";
    font::FontMenu menu = open();
    EXPECT_EQ(face.patterns, (std::vector<std::string>{"First:size=9", "Second"}));
    EXPECT_TRUE(menu.setScalable(false));
    EXPECT_EQ(height(), 15);
    settings.renderFont = config::RenderFont::off;
    EXPECT_FALSE(open().scalable());
}

TEST_F(FontMenuTest, StepsThroughTheFontsThatExistBySize) {
    settings.initialFont = "2";
    font::FontMenu menu = open();
    EXPECT_FALSE(menu.step(-1));
    for (const int expected : {13, 15, 20}) {
        EXPECT_TRUE(menu.step(1));
        EXPECT_EQ(height(), expected);
    }
    EXPECT_FALSE(menu.step(1));
    EXPECT_FALSE(menu.select(font::FontSlot::font7));
    EXPECT_FALSE(menu.select(font::FontSlot::escape));
    EXPECT_EQ(menu.slot(), font::FontSlot::font6);
}

TEST_F(FontMenuTest, EveryZoomStepShowsAndCanBeUndone) {
    settings.faceName = "Face";
    settings.faceSizeStep = 10;
    font::FontMenu menu = open();
    for (const int direction : {1, -1}) {
        for (int last = height(); menu.step(direction); last = height()) {
            ASSERT_GT(direction * (height() - last), 0);
        }
        EXPECT_GT(std::abs(height() - 8), 4);
    }
    EXPECT_TRUE(menu.select(font::FontSlot::standard));
    EXPECT_EQ(height(), 8);
}

TEST_F(FontMenuTest, ScalableSlotsFollowTheirOwnSizeOrTheCoreFonts) {
    settings.faceName = "Face";
    settings.faceSizes[5] = 30;
    font::FontMenu menu = open();
    EXPECT_TRUE(menu.select(font::FontSlot::font5));
    EXPECT_EQ(height(), 30);
    EXPECT_TRUE(face.overridesPattern);
    EXPECT_TRUE(menu.select(font::FontSlot::font6));
    EXPECT_EQ(height(), 12);
}

TEST_F(FontMenuTest, LaysSetsOfCoreFontsOverEachOther) {
    settings.core.bold = "heavy";
    settings.utf8Core.numbered[0] = "9x15";
    font::FontMenu menu = open(false);
    EXPECT_EQ(height(), 13);
    EXPECT_TRUE(menu.setUtf8Fonts(true));
    EXPECT_EQ(height(), 15);
    EXPECT_TRUE(menu.loadCoreFonts({{"10x20"}}));
    EXPECT_EQ(height(), 20);
    EXPECT_EQ(core.bold, "heavy");
    EXPECT_TRUE(menu.loadCoreFonts({}));
    EXPECT_EQ(height(), 15);
}

TEST_F(FontMenuTest, ObeysAndAnswersTheControlSequence) {
    struct Case {
        std::string_view text;
        bool accepted;
        std::string_view font;
    };
    font::FontMenu menu = open();
    for (const Case& test :
         {Case{"#5", true, "9x15"}, Case{"#+", true, "10x20"}, Case{"#-2", true, "fixed"},
          Case{"5x7", true, "5x7"}, Case{"absent", false, "5x7"}, Case{"#99", false, "5x7"},
          Case{"#", true, "fixed"}, Case{"#3 10x20", true, "10x20"}, Case{"", false, "10x20"}}) {
        EXPECT_EQ(menu.setFromControl(test.text), test.accepted) << test.text;
        EXPECT_EQ(menu.describeForControl(""), test.font) << test.text;
    }
    EXPECT_EQ(menu.describeForControl("#8"), "#8 5x7");
    EXPECT_EQ(menu.describeForControl("8"), "#8 5x7");
    EXPECT_EQ(menu.describeForControl("#9"), std::nullopt);

    EXPECT_TRUE(menu.setScalable(true));
    EXPECT_FALSE(menu.setFromControl("Two\nLines"));
    EXPECT_TRUE(menu.setFromControl("Other Face"));
    EXPECT_EQ(face.patterns.front(), "Other Face");
}

} // namespace
} // namespace glass::render
