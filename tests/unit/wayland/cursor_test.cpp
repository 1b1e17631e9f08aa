#include "base/geometry.hpp"
#include "wayland/devices/cursor_shapes.hpp"
#include "wayland/devices/cursor_theme.hpp"

#include <cstddef>
#include <cstdint>
#include <gmock/gmock.h>
#include <optional>
#include <string>
#include <vector>

namespace glass::wayland {
namespace {

/// Two images: 1 by 1 pixels for the size 24, and 2 by 1 for 48.
std::vector<std::uint32_t> cursorWords() {
    constexpr std::uint32_t image = 0xfffd0002;
    return {
        0x72756358, 16,    0x10000, 2, image, 24, 40, image, 48, 80, // The header and the table.
        36,         image, 24,      1, 1,     1,  0,  0,     0,  0xff000001, // The first image.
        36,         image, 48,      1, 2,     1,  1,  0,     0,  0xff000002, 0xff000003};
}

std::string cursorFileOf(const std::vector<std::uint32_t>& words) {
    std::string bytes;
    for (const std::uint32_t word : words) {
        for (int shift = 0; shift < 32; shift += 8) {
            bytes.push_back(static_cast<char>(word >> shift));
        }
    }
    return bytes;
}

TEST(CursorFile, GivesTheNearestSize) {
    const std::string file = cursorFileOf(cursorWords());
    EXPECT_THAT(parseCursorFile(file, 30).value().pixels, testing::ElementsAre(0xff000001));
    const CursorImage large = parseCursorFile(file, 72).value();
    EXPECT_THAT(large.pixels, testing::ElementsAre(0xff000002, 0xff000003));
    EXPECT_EQ(large.hotspot, (base::PixelPoint{1, 0}));
    EXPECT_EQ(large.nominalSize, 48);
}

TEST(CursorFile, IsRefusedOrSoundWhateverIsWrongWithIt) {
    const std::string file = cursorFileOf(cursorWords());
    for (std::size_t length = 32; length < file.size(); ++length) {
        EXPECT_FALSE(length >= 40 && parseCursorFile(file.substr(0, length), 48)) << length;
    }
    for (std::size_t index = 0; index < cursorWords().size(); ++index) {
        for (const std::uint32_t wrong : {0U, 1000U, 0x7fffffffU, 0xffffffffU}) {
            std::vector<std::uint32_t> words = cursorWords();
            words[index] = wrong;
            if (const std::optional<CursorImage> image = parseCursorFile(cursorFileOf(words), 48)) {
                EXPECT_EQ(std::ssize(image->pixels), image->size.width * image->size.height);
                EXPECT_LE(image->hotspot.x, image->size.width);
            }
        }
    }
}

TEST(CursorShapes, GoByTheNamesOfXAndOfCss) {
    EXPECT_EQ(cursorShapeNumber("left_ptr"), 1U);
    EXPECT_EQ(cursorShapeNumber("xterm"), 9U);
    EXPECT_EQ(cursorShapeNumber("w-resize"), 25U);
    EXPECT_EQ(cursorShapeNumber("gumby"), 0U);
    EXPECT_THAT(cursorShapeSynonyms("xterm"), testing::ElementsAre("xterm", "text"));
    EXPECT_THAT(cursorShapeSynonyms("gumby"), testing::ElementsAre("gumby"));
}

} // namespace
} // namespace glass::wayland
