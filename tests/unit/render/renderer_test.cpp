#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/settings/appearance_settings.hpp"
#include "font/glyph_cache.hpp"
#include "grid/decorations.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "render/drawing_doubles.hpp"
#include "render/renderer.hpp"
#include "render/scene.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/cursor_style.hpp"
#include "vt/soft_font.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <gtest/gtest.h>
#include <memory>
#include <optional>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace glass::render {
namespace {

constexpr base::Rgb paperWhite{255, 255, 255};
constexpr base::Rgb inkBlack{0, 0, 0};

/// A screen of 4x6 cells inside a border of 2 pixels.
struct Stage {
    Stage(int columns, int count) : rows(count, grid::Row(columns)) {
        glyphs.setTypeface(std::make_unique<PatternTypeface>());
        for (const grid::Row& row : rows) {
            pointers.push_back(&row);
        }
        scene = {.rows = pointers,
                 .columns = columns,
                 .cursor = {.shown = false},
                 .colours = &colours,
                 .appearance = &appearance,
                 .decorations = &decorations,
                 .softFont = &softFont,
                 .area = {0, 0, columns * 4 + 4, count * 6 + 4},
                 .origin = {2, 2}};
    }

    bool draw() {
        painter.glyphsDrawn = 0;
        painter.copies = 0;
        return painter.draw(renderer, scene);
    }
    bool matchesFullRedraw() {
        MemoryPainter fresh;
        Renderer whole(glyphs);
        fresh.draw(whole, scene);
        return fresh.pixels == painter.pixels;
    }
    void fillWithText() {
        for (std::size_t index = 0; index < rows.size(); ++index) {
            rows[index].writeAscii(0, std::string(scene.columns, static_cast<char>('a' + index)),
                                   {});
        }
    }
    [[nodiscard]] base::Rgb pixel(int row, int column, int x = 1, int y = 1) const {
        return painter.at(2 + column * 4 + x, 2 + row * 6 + y);
    }

    std::vector<grid::Row> rows;
    std::vector<const grid::Row*> pointers;
    vt::ColourScheme colours;
    config::AppearanceSettings appearance;
    grid::Decorations decorations;
    vt::SoftFont softFont;
    font::GlyphCache glyphs;
    Scene scene;
    MemoryPainter painter;
    Renderer renderer{glyphs};
};

/// Makes random changes to a stage.
class Meddler {
public:
    Meddler(Stage& stage, unsigned seed) : stage_(stage), random_(seed) {}

    void change() {
        const int kind = below(10);
        if (kind < 5) {
            editRow(stage_.rows[below(rows())]);
        } else if (kind < 7) {
            const int top = below(rows());
            const int count = 1 + below(rows() - top);
            const auto first = stage_.rows.begin() + top;
            std::rotate(first, first + below(count), first + count);
            stage_.scene.firstRow += below(3) - 1;
        } else {
            changeScene();
        }
    }

private:
    int below(int limit) { return static_cast<int>(random_() % limit); }
    bool oneIn(int count) { return below(count) == 0; }
    [[nodiscard]] int rows() const { return static_cast<int>(stage_.rows.size()); }
    [[nodiscard]] int columns() const { return stage_.scene.columns; }

    grid::Style style() {
        grid::Style result;
        if (oneIn(2)) {
            return result;
        }
        result.foreground = oneIn(2) ? grid::Colour::ansi(below(4)) : grid::Colour{};
        result.background = oneIn(2) ? grid::Colour::indexed(below(4)) : grid::Colour{};
        result.set(static_cast<grid::Attribute>(1 << below(8)));
        result.set(grid::Attribute::italic, oneIn(3));
        result.setUnderline(static_cast<grid::Underline>(oneIn(3) ? below(6) : 0));
        result.setDecoration(stage_.decorations.intern({grid::Colour::ansi(below(3))}));
        return result;
    }

    void editRow(grid::Row& row) {
        const int column = below(columns() - 1);
        const int end = column + 1 + below(columns() - column);
        constexpr std::u32string_view codes = U"aW ─\u1234\U0010ff00";
        switch (below(10)) {
        case 0: row.write(column, codes[below(6)], 1 + below(2), style()); break;
        case 1:
            if (oneIn(2)) {
                row.clear({});
            }
            row.writeCluster(oneIn(2) ? 0 : column, oneIn(2) ? U"e\u0301" : U"e\u0302",
                             1 + below(2), {});
            break;
        case 2: row.erase(column, end, style()); break;
        case 3: row.clear(style()); break;
        case 4: row.shift(column, end, below(5) - 2, {}); break;
        case 5:
            row.setLineSize(static_cast<grid::LineSize>(oneIn(2) ? below(4) : 0));
            row.setWrapped(oneIn(2));
            break;
        case 6: row.setStyle(column, style()); break;
        default: row.writeAscii(column, std::string(end - column, "abcW"[below(4)]), style());
        }
    }

    void changeScene() {
        Scene& scene = stage_.scene;
        const int kind = below(40);
        if (kind < 12) {
            scene.cursor = {{below(rows() + 1), below(columns())},
                            static_cast<vt::CursorShape>(below(3)),
                            !oneIn(4),
                            !oneIn(4)};
        } else if (kind < 20) {
            const grid::RowNumber top = scene.firstRow + below(rows());
            scene.highlights.resize(below(static_cast<int>(scene.highlights.size()) + 2));
            scene.highlights.push_back(
                {{{top, below(columns())}, {top + below(2), below(columns() + 1)}},
                 {static_cast<Emphasis::Kind>(below(4)),
                  oneIn(2) ? inkBlack : base::Rgb{250, 200, 0}}});
        } else if (kind < 26) {
            const grid::RowNumber top = scene.firstRow + below(rows());
            scene.selection = {
                {top, below(columns())}, {top + below(3), below(columns() + 1)}, oneIn(3)};
        } else if (kind < 30) {
            scene.blinkLit = !scene.blinkLit;
        } else if (kind < 33) {
            scene.flashRow = oneIn(2) ? std::optional(below(rows())) : std::nullopt;
        } else if (kind < 35) {
            scribble();
        } else if (kind == 35) {
            stage_.colours.indexed[below(4)].red ^= 0x80;
        } else if (kind == 36) {
            (oneIn(2) ? scene.reverseVideo : scene.flashScreen) = oneIn(2);
        } else if (kind == 37) {
            stage_.appearance.highlightSelection = oneIn(2);
            stage_.appearance.showWrapMarks = oneIn(2);
        } else if (kind == 38) {
            scene.hasStatusLine = oneIn(2);
        } else {
            stage_.softFont.glyphs[vt::firstSoftCode] = {
                2, 1, {1, static_cast<std::uint8_t>(below(2))}};
            ++stage_.softFont.revision;
        }
    }

    /// Paints over a part of the window, as a search bar would.
    void scribble() {
        const auto [x, y, width, height] = stage_.scene.area;
        const base::PixelRect area{below(width), below(height), below(20), below(20)};
        stage_.painter.paint({area, {area}, {1, 2, 3}}, stage_.glyphs);
        stage_.renderer.invalidate(area);
    }

    Stage& stage_;
    std::mt19937 random_;
};

TEST(Renderer, IncrementalDrawingEqualsAFullRedraw) {
    int copies = 0;
    for (unsigned seed = 0; seed < 20; ++seed) {
        Stage stage(12 + static_cast<int>(seed % 2), 6);
        Meddler meddler(stage, seed);
        stage.draw();
        for (int frame = 0; frame < 150; ++frame) {
            for (int change = 0; change <= frame % 3; ++change) {
                meddler.change();
            }
            stage.draw();
            copies += stage.painter.copies;
            ASSERT_TRUE(stage.matchesFullRedraw()) << "seed " << seed << ", frame " << frame;
        }
    }
    EXPECT_GT(copies, 100);
}

TEST(Renderer, DrawsOnlyAroundAnEcho) {
    Stage stage(40, 10);
    stage.fillWithText();
    stage.scene.cursor = {{5, 20}};
    EXPECT_TRUE(stage.draw());
    EXPECT_EQ(std::ranges::count(stage.painter.pixels, 0U), 0);
    EXPECT_FALSE(stage.draw());

    stage.rows[5].writeAscii(20, "x", {});
    ++stage.scene.cursor.position.column;
    EXPECT_TRUE(stage.draw());
    EXPECT_EQ(stage.painter.glyphsDrawn, 4);
}

TEST(Renderer, ScrollsWithOneCopy) {
    struct Case {
        int top;
        int middle;
        int end;
        int rowsDrawn;
    };
    for (const Case& test : {Case{0, 1, 10, 1}, {0, 9, 10, 1}, {2, 4, 9, 2}, {1, 6, 8, 2}}) {
        Stage stage(40, 10);
        stage.fillWithText();
        stage.draw();
        const auto first = stage.rows.begin();
        std::rotate(first + test.top, first + test.middle, first + test.end);
        stage.draw();
        EXPECT_EQ(stage.painter.copies, 1);
        EXPECT_EQ(stage.painter.glyphsDrawn, 40 * test.rowsDrawn);
    }
}

TEST(Renderer, ReportsBlinkingTextAndHidesIt) {
    Stage stage(4, 2);
    stage.draw();
    EXPECT_FALSE(stage.renderer.showsBlinkingText());

    grid::Style blinking;
    blinking.set(grid::Attribute::blink);
    stage.rows[1].write(0, U'█', 1, blinking);
    for (const bool lit : {true, false}) {
        stage.scene.blinkLit = lit;
        stage.draw();
        EXPECT_TRUE(stage.renderer.showsBlinkingText());
        EXPECT_EQ(stage.pixel(1, 0), lit ? inkBlack : paperWhite);
    }
    stage.appearance.showBlinkAsBold = true;
    stage.draw();
    EXPECT_FALSE(stage.renderer.showsBlinkingText());
}

TEST(Renderer, DrawsEachCursor) {
    using enum vt::CursorShape;
    struct Case {
        vt::CursorShape shape;
        bool focused;
        /// At the top left, in the middle and at the bottom right.
        std::array<bool, 3> inked;
    };
    for (const Case& test : {Case{block, true, {true, true, true}},
                             {block, false, {true, false, true}},
                             {underline, true, {false, false, true}},
                             {bar, true, {true, false, false}}}) {
        Stage stage(4, 2);
        stage.scene.cursor = {{1, 2}, test.shape, true, test.focused};
        stage.draw();
        EXPECT_EQ(
            (std::array{stage.pixel(1, 2, 0, 0) == inkBlack, stage.pixel(1, 2, 2, 3) == inkBlack,
                        stage.pixel(1, 2, 3, 5) == inkBlack}),
            test.inked);
    }
}

TEST(Renderer, HighlightsEmptyCellsOnlyWithoutHighlightSelection) {
    Stage stage(6, 3);
    stage.rows[0].writeAscii(0, "   ", {});
    stage.scene.firstRow = 100;
    stage.scene.hasStatusLine = true;
    stage.scene.selection = {{100, 1}, {105, 0}};
    for (const bool textOnly : {false, true}) {
        stage.appearance.highlightSelection = textOnly;
        stage.draw();
        EXPECT_EQ(stage.pixel(0, 0), paperWhite);
        EXPECT_EQ(stage.pixel(0, 2), inkBlack);
        EXPECT_EQ(stage.pixel(0, 3), textOnly ? paperWhite : inkBlack);
        EXPECT_EQ(stage.pixel(2, 0), paperWhite);
    }
}

TEST(Renderer, LaysHighlightsOverTheSelection) {
    constexpr base::Rgb amber{250, 200, 0};
    Stage stage(6, 1);
    stage.scene.selection = {{0, 0}, {0, 6}};
    stage.scene.highlights = {{{{0, 1}, {0, 4}}, {Emphasis::Kind::filled, amber}},
                              {{{0, 3}, {0, 5}}, {Emphasis::Kind::plain}}};
    stage.draw();
    EXPECT_EQ(
        (std::array{stage.pixel(0, 0), stage.pixel(0, 2), stage.pixel(0, 3), stage.pixel(0, 5)}),
        (std::array{inkBlack, amber, paperWhite, inkBlack}));
}

TEST(Renderer, StretchesSoftGlyphsOverDoubleSizeCells) {
    Stage stage(4, 2);
    stage.softFont = {{{vt::firstSoftCode, {2, 2, {1, 0, 0, 1}}}}, 1};
    for (const int row : {0, 1}) {
        stage.rows[row].write(0, vt::firstSoftCode, 1, {});
        stage.rows[row].setLineSize(row == 0 ? grid::LineSize::doubleTop
                                             : grid::LineSize::doubleBottom);
    }
    stage.draw();
    EXPECT_EQ(
        (std::array{stage.pixel(0, 0), stage.pixel(0, 1), stage.pixel(1, 0), stage.pixel(1, 1)}),
        (std::array{inkBlack, paperWhite, paperWhite, inkBlack}));
}

TEST(Renderer, ColoursTheInnerBorderAndMarksWrappedLines) {
    Stage stage(4, 2);
    stage.scene.borderColour = base::Rgb{9, 9, 9};
    stage.appearance.colourInnerBorder = true;
    stage.appearance.showWrapMarks = true;
    stage.rows[0].setWrapped(true);
    stage.draw();
    EXPECT_EQ(stage.pixel(0, 4, 0), inkBlack);
    EXPECT_EQ(stage.pixel(1, 4, 0), stage.scene.borderColour);
}

} // namespace
} // namespace glass::render
