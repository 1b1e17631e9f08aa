#include "font/core/font_path.hpp"

#include "base/geometry.hpp"
#include "font/bitmap.hpp"
#include "font/core/bitmap_font_files.hpp"
#include "font/font_library.hpp"
#include "font/font_loader.hpp"
#include "font/typeface.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <gmock/gmock.h>
#include <memory>
#include <string>

namespace glass::font {
namespace {

TEST(FontPath, FindsFontsAsAServerDoes) {
    std::string folder = testing::TempDir() + "glassterm-XXXXXX";
    ASSERT_NE(::mkdtemp(folder.data()), nullptr);
    std::ofstream(folder + "/fonts.dir") << "4\n"
                                            "big.pcf.gz -Our-Two Words-medium-r--14\r\n"
                                            "small.bdf\t-our-two words-medium-r--9\n"
                                            "outline.ttf -our-outline\n"
                                            "nameless.pcf\n";
    std::ofstream(folder + "/fonts.alias") << "! small -our-*-14\n"
                                              "small \"-our-two words-*\"\n"
                                              "\"the big\"  -our-*-14\n"
                                              "again small\n"
                                              "circle round\nround circle\n\"unclosed\n";
    const std::string folders[] = {folder + "/missing", folder};
    const FontPath path(folders);
    std::filesystem::remove_all(folder);

    const auto fileOf = [&](const char* name) {
        return path.find(name).value_or(FontPath::Font{}).file;
    };
    EXPECT_EQ(fileOf("-OUR-two words-medium-r--14"), folder + "/big.pcf.gz");
    EXPECT_EQ(fileOf("the big"), folder + "/big.pcf.gz");
    EXPECT_EQ(fileOf("*--??"), folder + "/big.pcf.gz");
    EXPECT_EQ(fileOf("-*-r-*"), folder + "/small.bdf");
    EXPECT_EQ(path.find("again").value().name, "-our-two words-medium-r--9");
    for (const char* name : {"circle", "-our-outline", "!", "", "-our"}) {
        EXPECT_EQ(fileOf(name), "") << name;
    }
    EXPECT_EQ(path.names().size(), 2U);
}

TEST(BitmapFontFiles, GiveTheInstalledFontsAtTheDesktopsScale) {
    BitmapFontFiles files;
    FontLibrary library(&files, {}, [](const std::string& fault) { ADD_FAILURE() << fault; });
    EXPECT_EQ(library.fullName("fixed"),
              "-misc-fixed-medium-r-semicondensed--13-120-75-75-c-60-iso8859-1");
    EXPECT_EQ(library.cellArea("10x20"), 200);
    EXPECT_EQ(library.cellArea("no such font"), 0);

    const std::unique_ptr<Typeface> plain = library.load(CoreFontRequest{"9x15"}, {});
    EXPECT_EQ(plain->metrics().cell, (base::PixelSize{9, 15}));
    EXPECT_EQ(plain->metrics().baseline, 12);
    EXPECT_TRUE(plain->rasterise({U"Ж"}));
    EXPECT_NE(plain->rasterise({U"a"}), plain->rasterise({U"a", FontStyle::bold}));

    library.setRendering({.dpi = 192, .scale = 2});
    const std::unique_ptr<Typeface> large = library.load(CoreFontRequest{"9x15"}, {});
    EXPECT_EQ(large->metrics().cell, (base::PixelSize{18, 30}));
    EXPECT_EQ(large->rasterise({U"a"}), magnified(plain->rasterise({U"a"}).value(), 2));
}

} // namespace
} // namespace glass::font
