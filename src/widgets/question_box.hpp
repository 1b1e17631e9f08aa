#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "widgets/widget_drawing.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace glass::widgets {

/// A question with two answers, in the middle of a window. Its texts are UTF-8.
struct QuestionBox {
    enum class Button { refuse, accept };

    std::string title;
    std::string text;
    /// For each Button.
    std::array<std::string, 2> labels;
    /// The button that Enter presses.
    Button chosen = Button::accept;
    base::PixelSize window;
    base::PixelSize cell;

    /// The text, cut into the lines that fit.
    [[nodiscard]] std::vector<std::u32string> lines() const;
    /// The box may reach beyond a very small window.
    [[nodiscard]] base::PixelRect area() const;
    [[nodiscard]] base::PixelRect areaOf(Button button) const;
    [[nodiscard]] std::optional<Button> buttonAt(base::PixelPoint point) const;

private:
    [[nodiscard]] int columns() const;
};

render::Drawing drawQuestionBox(const QuestionBox& box, font::GlyphCache& glyphs,
                                WidgetColours text, base::Rgb accent);

} // namespace glass::widgets
