#include "base/colour.hpp"
#include "config/fixture.hpp"
#include "config/profiles/themes.hpp"
#include "vt/colour_scheme.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace glass::config {
namespace {

using Themes = EmptyHome;

/// As WCAG defines it.
double contrastBetween(base::Rgb one, base::Rgb other) {
    const auto luminance = [](base::Rgb colour) {
        const auto linear = [](double value) {
            return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.red / 255.0) + 0.7152 * linear(colour.green / 255.0) +
               0.0722 * linear(colour.blue / 255.0) + 0.05;
    };
    const double ratio = luminance(one) / luminance(other);
    return std::max(ratio, 1 / ratio);
}

TEST_F(Themes, EveryColourIsLegible) {
    for (const Theme& theme : themes().subspan(1)) {
        const std::string name(theme.name);
        const vt::ColourScheme scheme = load({"-theme", name.c_str()}).settings.colours.scheme;
        const base::Rgb page = scheme.resolve(vt::DynamicColour::background);
        EXPECT_GE(contrastBetween(scheme.resolve(vt::DynamicColour::foreground), page), 10) << name;
        const bool dark = page.green < 128;
        for (int index = 0; index < 16; ++index) {
            if (dark ? index != 0 : index != 7 && index != 15) {
                EXPECT_GE(contrastBetween(scheme.indexed[index], page), 4.5) << name << index;
            }
        }
    }
}

TEST_F(Themes, LieUnderTheUsersColoursAndOverTheProfile) {
    const std::string paper = valueOf("color1", {"-theme", "paper"});
    EXPECT_NE(paper, valueOf("color1"));
    EXPECT_EQ(valueOf("color1", {"xterm", "-theme", "paper"}), paper);
    EXPECT_EQ(valueOf("color1", {"-theme", "paper", "-bg", "red"}), paper);
    EXPECT_EQ(valueOf("background", {"-theme", "paper", "-bg", "red"}),
              valueOf("background", {"-bg", "red"}));
    EXPECT_EQ(valueOf("color1", {"-theme", "none"}), valueOf("color1", {"xterm"}));
    EXPECT_THAT(textsOf(load({"-theme", "pink"}).problems),
                testing::ElementsAre(testing::HasSubstr("paper")));
}

} // namespace
} // namespace glass::config
