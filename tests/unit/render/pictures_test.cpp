#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/settings/appearance_settings.hpp"
#include "font/glyph_cache.hpp"
#include "grid/rows/row.hpp"
#include "render/drawing_doubles.hpp"
#include "render/renderer.hpp"
#include "vt/headless.hpp"
#include "vt/parts/page.hpp"
#include "vt/terminal.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>
#include <iterator>
#include <memory>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace glass::render {
namespace {

/// Draws a terminal that has images, in cells of any size.
struct PictureStage {
    static constexpr base::GridSize size{10, 6};

    explicit PictureStage(base::PixelSize cellSize) : cell(cellSize) {
        glyphs.setTypeface(std::make_unique<PatternTypeface>(cell));
    }

    void drawWith(Renderer& drawer, MemoryPainter& target) {
        vt::Terminal& terminal = headless.terminal;
        std::vector<const grid::Row*> rows(size.rows);
        for (int index = 0; index < size.rows; ++index) {
            rows[index] = &terminal.buffer().screen().row(index);
        }
        const vt::Cursor& cursor = terminal.page().cursor;
        target.draw(drawer, {.rows = rows,
                             .columns = size.columns,
                             .cursor = {{cursor.row, cursor.column}, terminal.cursorStyle().shape},
                             .colours = &terminal.colours(),
                             .appearance = &appearance,
                             .placements = &terminal.placements(),
                             .area = {0, 0, size.columns * cell.width, size.rows * cell.height}});
    }
    void show(std::string_view bytes) {
        headless.play(bytes);
        drawWith(renderer, painter);
    }

    base::PixelSize cell;
    vt::Headless headless{size, {.graphics = {.model = 340, .kitty = true}}};
    config::AppearanceSettings appearance;
    font::GlyphCache glyphs;
    MemoryPainter painter;
    Renderer renderer{glyphs};
};

TEST(Pictures, IncrementalDrawingEqualsAFullRedraw) {
    // Two by two pixels, some of them translucent.
    const auto kitty = [](std::string_view keys) {
        return fmt::format("\033_Ga=T,s=2,v=2,{};/wAA/wD/AIAAAP9A//8A/w==\033\\", keys);
    };
    const std::string pieces[] = {"\033Pq#2!25~-#3!33n-!9~-!40T-!5~\033\\",
                                  "\033P0;1q#4!14T-!7?!30i\033\\",
                                  kitty("c=4,r=3"),
                                  kitty("c=7,r=2,z=-1,C=1"),
                                  kitty("c=3,r=3,z=-2000000000,i=2,p=1"),
                                  kitty("X=3,Y=5,x=1"),
                                  kitty("U=1,i=1,c=2,r=2"),
                                  kitty("U=1,i=1,c=3,r=1"),
                                  "\033[31m\U0010eeee\u0305\U0010eeee\033[m",
                                  "\033_Ga=d,d=c\033\\",
                                  "\033_Ga=d,d=I,i=1\033\\",
                                  "aW",
                                  "\033[3;4;44m",
                                  "\033[m",
                                  "\r\n",
                                  "\033[2S",
                                  "\033[T",
                                  "\033[H",
                                  "\033[3;4H",
                                  "\033[2P",
                                  "\033[@",
                                  "\033[K",
                                  "\033[L",
                                  "\033[2J",
                                  "\033#6",
                                  "\033[6 q",
                                  "\033[2 q"};
    std::mt19937 random(1);
    for (const base::PixelSize cell : {vt::Headless::cell, base::PixelSize{4, 7}}) {
        PictureStage stage(cell);
        for (int frame = 0; frame < 400; ++frame) {
            std::string bytes = pieces[random() % std::size(pieces)];
            stage.show(bytes + pieces[random() % std::size(pieces)]);
            MemoryPainter fresh;
            Renderer whole(stage.glyphs);
            stage.drawWith(whole, fresh);
            ASSERT_TRUE(fresh.pixels == stage.painter.pixels) << "frame " << frame;
        }
    }
}

TEST(Pictures, ScrollByCopying) {
    PictureStage stage(vt::Headless::cell);
    stage.show("\033Pq\"1;1;80;100#0;2;100;0;0\033\\\033[6H");
    stage.show("\n");
    EXPECT_EQ(stage.painter.copies, 1);
    EXPECT_EQ(stage.painter.at(79, 79), (base::Rgb{255, 0, 0}));
    EXPECT_EQ(stage.painter.at(79, 80), (base::Rgb{255, 255, 255}));
}

} // namespace
} // namespace glass::render
