#include "widgets/font_catalogue.hpp"

#include <gmock/gmock.h>
#include <string>
#include <vector>

namespace glass::widgets {
namespace {

using testing::ElementsAre;

struct FontCatalogueTest : testing::Test {
    using enum FontCatalogue::List;

    [[nodiscard]] std::vector<std::string> possible(int list) const {
        std::vector<std::string> labels;
        for (const FontCatalogue::Item& item : catalogue.items(list)) {
            if (item.possible) {
                labels.push_back(item.label);
            }
        }
        return labels;
    }

    FontCatalogue catalogue{
        {{{"Mono", "Book", "Mono"}, {"Sans", "Bold", "Sans:weight=200", true}},
         {"-misc-fixed-medium-r-normal--20-200-75-75-c-100-iso10646-1",
          "-misc-fixed-medium-r-normal--20-200-75-75-c-100-iso8859-2",
          "-misc-fixed-bold-o-semicondensed--13-120-75-75-c-60-iso8859-1",
          "-misc-fixed-medium-r-normal--0-0-75-75-c-0-iso8859-1",
          "-bitstream-terminal-medium-r-normal--18-140-100-100-c-110-dec-dectech", "-short"}},
        96};
};

TEST_F(FontCatalogueTest, ListsBothKindsInOrderAndProportionalFontsOnRequest) {
    EXPECT_THAT(possible(families),
                ElementsAre("fixed (misc)", "Mono", "terminal (bitstream, dec, dectech)"));
    EXPECT_THAT(possible(styles), ElementsAre("Bold Oblique Semicondensed", "Regular"));
    catalogue.showProportional(true);
    EXPECT_THAT(possible(families), testing::Contains("Sans"));
}

TEST_F(FontCatalogueTest, ChoicesRuleOthersOutUntilTheyAreUnmade) {
    catalogue.choose(families, 0);
    EXPECT_THAT(possible(sizes), ElementsAre("13", "20"));
    catalogue.choose(styles, 0);
    EXPECT_THAT(possible(sizes), ElementsAre("13"));
    EXPECT_THAT(possible(families), ElementsAre("fixed (misc)"));
    EXPECT_EQ(catalogue.name(), "");
    catalogue.unchoose(styles);
    EXPECT_THAT(possible(sizes), ElementsAre("13", "20"));
}

TEST_F(FontCatalogueTest, OtherChoicesGiveWayAndTheUnitKeepsTheSize) {
    catalogue.chooseByName("-misc-fixed-medium-r-normal--20-200-75-75-c-100-iso8859-2");
    EXPECT_EQ(catalogue.name(), "-misc-fixed-medium-r-normal--20-200-75-75-c-100-iso10646-1");
    catalogue.choose(families, 1);
    EXPECT_EQ(catalogue.name(), "xft:Mono:pixelsize=20");
    catalogue.showPoints(true);
    EXPECT_EQ(catalogue.name(), "xft:Mono:size=15");
    catalogue.choose(families, 2);
    EXPECT_THAT(catalogue.name(), testing::HasSubstr("terminal-medium-r-normal--18"));
}

} // namespace
} // namespace glass::widgets
