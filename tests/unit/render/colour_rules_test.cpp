#include "base/colour.hpp"
#include "config/settings/appearance_settings.hpp"
#include "font/typeface.hpp"
#include "grid/rows/style.hpp"
#include "render/colour_groups.hpp"
#include "render/colour_rules.hpp"
#include "render/painter.hpp"
#include "vt/colour_scheme.hpp"

#include <array>
#include <cstdint>
#include <gtest/gtest.h>
#include <optional>
#include <utility>
#include <vector>

namespace glass::render {
namespace {

using PackedPair = std::pair<std::uint32_t, std::uint32_t>;

grid::Style styleWith(grid::Attribute attribute, grid::Colour foreground = {}) {
    grid::Style style;
    style.foreground = foreground;
    style.set(attribute);
    return style;
}

struct ColourRulesTest : testing::Test {
    [[nodiscard]] ResolvedStyle resolveStyle(const grid::Style& style,
                                             bool selected = false) const {
        return ColourRules(scheme, settings, false).resolveStyle(style, selected);
    }
    [[nodiscard]] PackedPair colours(const grid::Style& style, bool selected = false) const {
        const ResolvedStyle result = resolveStyle(style, selected);
        return {result.foreground.packed(), result.background.packed()};
    }

    vt::ColourScheme scheme;
    config::AppearanceSettings settings;
};

TEST_F(ColourRulesTest, BoldBrightensOnlyTheFirstEightColours) {
    const grid::Style red = styleWith(grid::Attribute::bold, grid::Colour::ansi(1));
    EXPECT_EQ(colours(red).first, 0xff0000);
    EXPECT_EQ(colours(styleWith(grid::Attribute::bold, grid::Colour::indexed(1))).first, 0xcd0000);
    settings.boldColours = false;
    EXPECT_EQ(colours(red).first, 0xcd0000);
    settings.colourMode = false;
    EXPECT_EQ(colours(red).first, 0);
}

TEST_F(ColourRulesTest, FaintIsAbsoluteOrRelative) {
    const grid::Style style =
        styleWith(grid::Attribute::faint, grid::Colour::direct({153, 0, 255}));
    EXPECT_EQ(colours(style).first, 0x6600aa);
    settings.faintIsRelative = true;
    EXPECT_EQ(colours(style).first, 0xcc7fff);
}

TEST_F(ColourRulesTest, AttributeColoursReplaceTheirAttributes) {
    scheme.attribute.fill(base::Rgb{0, 0, 9});
    scheme.attributeInUse.fill(true);
    const grid::Style bold = styleWith(grid::Attribute::bold);
    EXPECT_EQ(colours(bold).first, 9);
    EXPECT_EQ(resolveStyle(bold).font, font::FontStyle::regular);
    settings.veryBoldColours = 4;
    EXPECT_EQ(resolveStyle(bold).font, font::FontStyle::bold);
    EXPECT_EQ(colours(styleWith(grid::Attribute::inverse)), PackedPair(0, 9));

    const grid::Style red = styleWith(grid::Attribute::italic, grid::Colour::ansi(1));
    EXPECT_EQ(colours(red).first, 0xcd0000);
    scheme.attributesOverrideAnsi = true;
    EXPECT_EQ(colours(red).first, 9);
}

TEST_F(ColourRulesTest, UnderliningCanBeDroppedOrShownInItalics) {
    grid::Style style;
    style.setUnderline(grid::Underline::curly);
    EXPECT_EQ(resolveStyle(style).underline, grid::Underline::curly);
    settings.underline = false;
    EXPECT_EQ(resolveStyle(style).underline, grid::Underline::none);
    settings.italicForUnderline = true;
    EXPECT_EQ(resolveStyle(style).font, font::FontStyle::italic);
}

TEST_F(ColourRulesTest, HighlightsAsTheManualsTableSays) {
    constexpr std::uint32_t fg = 0;
    constexpr std::uint32_t bg = 0xffffff;
    constexpr std::uint32_t text = 1;
    constexpr std::uint32_t behind = 2;
    struct Case {
        std::optional<bool> mode;
        bool reverse;
        /// With neither colour set, the text's, the background's, and both.
        std::array<PackedPair, 4> expected;
    };
    for (const Case& test :
         {Case{false, false, {{{bg, fg}, {bg, fg}, {fg, behind}, {fg, behind}}}},
          Case{false, true, {{{bg, fg}, {bg, fg}, {fg, behind}, {fg, behind}}}},
          Case{true, false, {{{bg, fg}, {text, fg}, {bg, behind}, {text, behind}}}},
          Case{true, true, {{{bg, fg}, {text, fg}, {fg, behind}, {text, behind}}}},
          Case{{}, false, {{{bg, fg}, {bg, fg}, {fg, behind}, {text, behind}}}},
          Case{{}, true, {{{bg, fg}, {bg, fg}, {fg, behind}, {text, behind}}}}}) {
        settings.highlightColourMode = test.mode;
        settings.highlightReverse = test.reverse;
        for (int given = 0; given < 4; ++given) {
            scheme[vt::DynamicColour::highlightText] =
                base::Rgb::fromPacked(given % 2 == 1 ? text : bg);
            scheme[vt::DynamicColour::highlight] = base::Rgb::fromPacked(given >= 2 ? behind : fg);
            EXPECT_EQ(colours({}, true), test.expected[given]);
        }
    }
}

TEST_F(ColourRulesTest, TheCursorNeverVanishes) {
    const base::Rgb red{255, 0, 0};
    const base::Rgb blue{0, 0, 255};
    const ColourRules rules(scheme, settings, false);
    EXPECT_EQ(rules.cursorOn({blue, red}), blue);
    EXPECT_NE(rules.cursorOn({red, red}), red);
    scheme[vt::DynamicColour::cursor] = red;
    EXPECT_EQ(rules.cursorOn({blue, {}}), red);
    EXPECT_EQ(rules.cursorOn({blue, red}), blue);
}

TEST(ColourGroups, ChainsEachItemToOthersOfItsColour) {
    std::vector<Fill> fills;
    fills.reserve(1000);
    for (std::uint32_t item = 0; item < 1000; ++item) {
        fills.push_back({{}, base::Rgb::fromPacked(item / 2 % 100 * 0x020406)});
    }
    ColourGroups groups;
    groups.assign(fills);
    ASSERT_EQ(groups.groups().size(), 100);
    for (const ColourGroups::Group& group : groups.groups()) {
        int count = 0;
        for (int item = group.first; item != ColourGroups::end; item = groups.after(item)) {
            count += fills[item].colour == group.colour ? 1 : 0;
        }
        EXPECT_EQ(count, 10);
    }
}

} // namespace
} // namespace glass::render
