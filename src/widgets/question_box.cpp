#include "widgets/question_box.hpp"

#include "base/utf8.hpp"
#include "font/typeface.hpp"
#include "widgets/text_fitting.hpp"

#include <algorithm>
#include <string_view>

namespace glass::widgets {
namespace {

constexpr int narrowestQuestion = 30;
constexpr int mostQuestionLines = 3;
/// The columns on each side of the text.
constexpr int questionPadding = 3;

} // namespace

int QuestionBox::columns() const {
    const int wanted = std::max({labelColumns(title), labelColumns(text), narrowestQuestion});
    return std::max(std::min(wanted, window.width / cell.width - 2 * questionPadding - 2), 18);
}

std::vector<std::u32string> QuestionBox::lines() const {
    return wrapped(base::fromUtf8(text), columns(), mostQuestionLines);
}

base::PixelRect QuestionBox::area() const {
    const int width = (columns() + 2 * questionPadding) * cell.width;
    const int height = (2 * static_cast<int>(lines().size()) + 13) * cell.height / 2;
    return {(window.width - width) / 2, (window.height - height) / 2, width, height};
}

base::PixelRect QuestionBox::areaOf(Button button) const {
    const base::PixelRect box = area();
    const int width = (columns() - 2) * cell.width / 2;
    const int height = cell.height * 7 / 4;
    const int padding = questionPadding * cell.width;
    return {button == Button::refuse ? box.x + padding : box.x + box.width - padding - width,
            box.y + box.height - cell.height - height, width, height};
}

std::optional<QuestionBox::Button> QuestionBox::buttonAt(base::PixelPoint point) const {
    for (const Button button : {Button::refuse, Button::accept}) {
        if (areaOf(button).contains(point)) {
            return button;
        }
    }
    return std::nullopt;
}

render::Drawing drawQuestionBox(const QuestionBox& box, font::GlyphCache& glyphs,
                                WidgetColours text, base::Rgb accent) {
    const base::PixelRect area = box.area();
    const base::PixelRect clip = area.intersection({0, 0, box.window.width, box.window.height});
    const WidgetColours colours = text.raised();
    render::Drawing drawing{.clip = clip, .areas = {clip}, .ground = colours.ground};
    const auto addCentred = [&](std::string_view label, base::PixelRect within, int y,
                                base::Rgb ink, font::FontStyle style) {
        const int x = within.x + (within.width - labelColumns(label) * box.cell.width) / 2;
        addLabel(drawing, glyphs, label, {x, y}, ink, style);
    };

    const int lineHeight = box.cell.height;
    addCentred(box.title, area, area.y + lineHeight, colours.ink, font::FontStyle::bold);
    int y = area.y + lineHeight * 5 / 2;
    for (const std::u32string& line : box.lines()) {
        addCentred(base::toUtf8(line), area, y, colours.shade(80), font::FontStyle::regular);
        y += lineHeight;
    }
    for (const auto button : {QuestionBox::Button::refuse, QuestionBox::Button::accept}) {
        const base::PixelRect place = box.areaOf(button);
        const bool chosen = button == box.chosen;
        addRoundedBox(drawing, place, lineHeight / 3,
                      {chosen ? accent : colours.highlight(), colours.ground});
        addCentred(box.labels[static_cast<int>(button)], place,
                   place.y + (place.height - lineHeight) / 2, chosen ? text.ground : colours.ink,
                   chosen ? font::FontStyle::bold : font::FontStyle::regular);
    }
    drawing.addFrame(area, std::max(1, lineHeight / 16), colours.rule());
    return drawing;
}

} // namespace glass::widgets
