#include "wayland/paint/swapchain.hpp"

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "render/raster.hpp"
#include "wayland/paint/pixel_buffer.hpp"
#include "wayland/paint/region.hpp"

#include <cstddef>
#include <cstdint>
#include <deque>
#include <gmock/gmock.h>
#include <memory>
#include <random>
#include <span>
#include <utility>
#include <vector>

namespace glass::wayland {
namespace {

using Pixels = std::vector<std::uint32_t>;

constexpr base::PixelRect picture{0, 0, 24, 20};

class MemoryBuffer final : public PixelBuffer {
public:
    [[nodiscard]] render::Raster raster() const override { return {pixels.data(), picture}; }
    [[nodiscard]] bool held() const override { return lent; }
    wl_buffer* lend() override {
        lent = true;
        return nullptr;
    }

    mutable Pixels pixels = Pixels(picture.pixels());
    bool lent = false;
};

/// Plays a compositor that reads only the damage, beside a painter with a single buffer.
class SwapchainTest : public testing::Test {
protected:
    SwapchainTest() {
        chain.reset({{picture.width, picture.height}});
        fill(picture, 1);
    }

    void fill(base::PixelRect area, std::uint32_t colour) {
        const render::Drawing drawing{
            .clip = picture, .areas = {area}, .ground = base::Rgb::fromPacked(colour)};
        chain.paint(drawing, glyphs);
        render::Rasteriser(drawing, glyphs).paint({expected.data(), picture});
    }

    void copy(base::PixelRect from, base::PixelPoint to, std::span<const base::PixelRect> parts) {
        chain.copy(from, to, parts);
        const Pixels before = expected;
        for (const base::PixelRect& part : parts) {
            forEachPixel(part.intersection(picture), [&](int x, int y) {
                const base::PixelPoint source{x - to.x + from.x, y - to.y + from.y};
                if (from.contains(source) && picture.contains(source)) {
                    expected[y * picture.width + x] = before[source.y * picture.width + source.x];
                }
            });
        }
    }

    /// Returns the damage.
    std::vector<base::PixelRect> commit(std::size_t mostHeld) {
        chain.finish();
        if (!chain.hasFrame()) {
            return {};
        }
        const Swapchain::Frame frame = chain.take();
        auto& buffer = static_cast<MemoryBuffer&>(frame.buffer);
        EXPECT_FALSE(buffer.held());
        EXPECT_EQ(buffer.pixels, expected);
        buffer.lend();
        for (const base::PixelRect& area : frame.damage) {
            forEachPixel(area, [&](int x, int y) {
                screen[y * picture.width + x] = *buffer.raster().at(x, y);
            });
        }
        EXPECT_EQ(screen, expected);
        held.emplace_back(&buffer, buffer.pixels);
        for (; held.size() > mostHeld; held.pop_front()) {
            EXPECT_EQ(held.front().first->pixels, held.front().second)
                << "changed while it was held";
            held.front().first->lent = false;
        }
        return frame.damage;
    }

    static void forEachPixel(base::PixelRect area, const auto& visit) {
        for (int y = area.y; y < area.y + area.height; ++y) {
            for (int x = area.x; x < area.x + area.width; ++x) {
                visit(x, y);
            }
        }
    }

    bool hasMemory = true;
    font::GlyphCache glyphs;
    Swapchain chain{
        [this](BufferFormat) { return hasMemory ? std::make_unique<MemoryBuffer>() : nullptr; }};
    Pixels expected = Pixels(picture.pixels());
    Pixels screen = Pixels(picture.pixels());
    std::deque<std::pair<MemoryBuffer*, Pixels>> held;
};

TEST_F(SwapchainTest, ShowsWhatWasPaintedHoweverBuffersAreHeld) {
    std::mt19937 random(1);
    const auto number = [&](int low, int high) {
        return std::uniform_int_distribution(low, high)(random);
    };
    const auto box = [&] {
        return base::PixelRect{number(-3, 20), number(-3, 18), number(0, 24), number(0, 20)};
    };
    for (std::uint32_t step = 0; step < 3000 && !HasFailure(); ++step) {
        const base::PixelRect from = box();
        const base::PixelPoint to{number(-3, 20), number(-3, 18)};
        switch (number(0, 6)) {
        case 0: copy(from, to, {{{to.x, to.y, from.width, from.height}}}); break;
        case 1: copy(from, {from.x, to.y}, {{box(), box(), box()}}); break;
        case 2: commit(number(0, 4)); break;
        case 3:
            chain.finish();
            chain.trim(number(1, 3));
            break;
        default: fill(from, step);
        }
    }
}

TEST_F(SwapchainTest, DamagesOnlyWhatChangedSinceTheLastFrame) {
    EXPECT_THAT(commit(1), testing::ElementsAre(picture));
    for (const base::PixelRect area : {base::PixelRect{1, 2, 3, 4}, {10, 10, 2, 2}, {0, 0, 1, 1}}) {
        fill(area, 7);
        EXPECT_THAT(commit(1), testing::ElementsAre(area));
    }
    EXPECT_EQ(chain.buffers(), 2U);
    EXPECT_THAT(commit(1), testing::IsEmpty());
}

TEST_F(SwapchainTest, NeedsOneBufferIfEachIsGivenBackAtOnce) {
    for (std::uint32_t colour = 2; colour < 6; ++colour) {
        commit(0);
        fill({0, 0, 5, 5}, colour);
    }
    EXPECT_EQ(chain.buffers(), 1U);
}

TEST_F(SwapchainTest, ShowsNoHalfFrameWhenMemoryRunsOut) {
    commit(1);
    hasMemory = false;
    fill({0, 0, 5, 5}, 2);
    chain.finish();
    EXPECT_FALSE(chain.intact());
    EXPECT_FALSE(chain.hasFrame());

    hasMemory = true;
    held.clear();
    chain.reset(chain.format());
    fill(picture, 3);
    EXPECT_THAT(commit(1), testing::ElementsAre(picture));
}

TEST(Region, IsCoveredByFewRectangles) {
    std::vector<base::PixelRect> dots(100);
    for (int index = 0; index < 100; ++index) {
        dots[index] = {2 * index, 2 * index, 1, 1};
    }
    Region left(dots, {0, 0, 200, 200});
    const std::vector<base::PixelRect> cover = left.cover(7);
    EXPECT_EQ(cover.size(), 7U);
    left.remove(Region(cover, {0, 0, 200, 200}));
    EXPECT_TRUE(left.bounds().empty());
}

} // namespace
} // namespace glass::wayland
