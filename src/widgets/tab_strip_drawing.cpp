#include "widgets/tab_strip.hpp"

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "base/utf8.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "widgets/text_fitting.hpp"
#include "widgets/widget_drawing.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::widgets {
namespace {

class TabStripDrawer {
public:
    TabStripDrawer(const TabStrip& strip, font::GlyphCache& glyphs)
        : strip_(strip), glyphs_(glyphs), text_(strip.palette.text),
          line_(std::max(1, strip.cell.height / 16)), margin_(strip.cell.height / 5) {}

    render::Drawing draw() {
        using enum Part;
        const auto [x, y, width, height] = strip_.area;
        drawing_ = {.clip = strip_.area, .areas = {strip_.area}, .ground = text_.shade(5)};
        const std::vector<TabStrip::Slot> slots = strip_.slots();
        for (const TabStrip::Slot& slot : slots) {
            addTab(slot);
        }
        const auto first = strip_.tabs.begin() + slots.front().index;
        const auto end = strip_.tabs.begin() + slots.back().index + 1;
        addArrow(earlier, Symbol::left, {strip_.tabs.begin(), first});
        addArrow(later, Symbol::right, {end, strip_.tabs.end()});
        addButton(newButton, Symbol::plus, text_.shade(75));
        drawing_.marks.push_back({{x, y + height - line_, width, line_}, text_.shade(14)});
        return std::move(drawing_);
    }

private:
    using Part = TabStrip::Target::Part;

    /// The rounded box within a tab's or a button's place.
    [[nodiscard]] base::PixelRect boxIn(base::PixelRect place) const {
        return {place.x + margin_, place.y + margin_, place.width - 2 * margin_,
                place.height - 2 * margin_ - line_};
    }

    /// A theme's colours are made for text, but some are too dark or too light for a thin mark.
    [[nodiscard]] base::Rgb colourOf(Attention attention) const {
        const TabStrip::Palette& palette = strip_.palette;
        const base::Rgb colours[] = {text_.shade(75), palette.accent, palette.green, palette.yellow,
                                     palette.red};
        return base::blend(colours[static_cast<int>(attention)], text_.ink, 10, 100);
    }

    void addSmallSymbol(Symbol symbol, base::PixelRect place, WidgetColours colours) {
        const base::PixelRect box = boxIn(place);
        const int side = std::min({strip_.cell.height, box.width, box.height});
        if (side > 0) {
            addSymbol(drawing_, symbol,
                      {box.x + (box.width - side) / 2, box.y + (box.height - side) / 2, side, side},
                      colours);
        }
    }

    void addButton(Part part, Symbol symbol, base::Rgb ink) {
        const base::PixelRect place = strip_.areaOf({part});
        if (boxIn(place).empty()) {
            return;
        }
        const base::Rgb ground = strip_.hovered.part == part ? text_.shade(12) : drawing_.ground;
        if (ground != drawing_.ground) {
            addRoundedBox(drawing_, boxIn(place), 2 * margin_, {ground, drawing_.ground});
        }
        addSmallSymbol(symbol, place, {ink, ground});
    }

    /// An arrow has the colour of the most pressing news among the tabs beyond it.
    void addArrow(Part part, Symbol symbol, std::span<const TabStrip::Tab> beyond) {
        Attention most = Attention::none;
        for (const TabStrip::Tab& tab : beyond) {
            most = std::max(most, tab.attention);
        }
        addButton(part, symbol, beyond.empty() ? text_.shade(25) : colourOf(most));
    }

    [[nodiscard]] bool isHovered(int index) const {
        return strip_.hovered.index == index &&
               (strip_.hovered.part == Part::tab || strip_.hovered.part == Part::closeButton);
    }

    void addTab(const TabStrip::Slot& slot) {
        const TabStrip::Tab& tab = strip_.tabs[slot.index];
        const bool current = slot.index == strip_.current;
        const bool hovered = isHovered(slot.index);
        const base::Rgb ground = text_.shade(tab.caret ? 0 : current ? 17 : hovered ? 11 : 5);
        if (boxIn(slot.area).empty()) {
            return;
        }
        if (ground != drawing_.ground) {
            addRoundedBox(drawing_, boxIn(slot.area), 2 * margin_, {ground, drawing_.ground});
        }

        // A thin line parts two tabs, unless one of them has a box.
        const bool followsBox = slot.index - 1 == strip_.current || isHovered(slot.index - 1);
        if (slot.index > strip_.firstShown && !current && !hovered && !followsBox) {
            drawing_.marks.push_back({{slot.area.x, slot.area.y + 2 * margin_, line_,
                                       slot.area.height - 4 * margin_ - line_},
                                      text_.shade(18)});
        }

        const int side = slot.area.height;
        const base::PixelRect badge =
            slot.area.intersection({slot.area.x, slot.area.y, side, side});
        constexpr Symbol badges[] = {Symbol::expand, Symbol::disc, Symbol::check, Symbol::bell,
                                     Symbol::warning};
        if (tab.attention != Attention::none || tab.zoomed) {
            addSmallSymbol(badges[static_cast<int>(tab.attention)], badge,
                           {colourOf(tab.attention), ground});
        }
        if (current || hovered) {
            const TabStrip::Target button{Part::closeButton, slot.index};
            addSmallSymbol(Symbol::cross, strip_.areaOf(button),
                           {text_.shade(strip_.hovered == button ? 100 : 58), ground});
        }
        const bool prominent = current || tab.attention != Attention::none;
        const int inset = side - margin_;
        addTabLabel(tab, {slot.area.x + inset, slot.area.y, slot.area.width - 2 * inset, side},
                    text_.shade(prominent ? 100 : 66));
    }

    void addTabLabel(const TabStrip::Tab& tab, base::PixelRect room, base::Rgb ink) {
        const auto [cellWidth, cellHeight] = strip_.cell;
        const int columns = room.width / cellWidth;
        if (columns < 2) {
            return;
        }
        std::u32string codes = base::fromUtf8(tab.label);
        std::size_t caret = tab.caret.value_or(0);
        // A name that is being typed loses its start, so that the caret stays in view.
        for (; columnsOf(std::u32string_view(codes).substr(0, caret)) >= columns; --caret) {
            codes.erase(0, 1);
        }
        if (columnsOf(codes) > columns) {
            codes = std::u32string(fitting(codes, columns - 1)) + U'…';
        }
        const base::PixelPoint corner{room.x + (room.width - columnsOf(codes) * cellWidth) / 2,
                                      room.y + (room.height - line_ - cellHeight) / 2};
        addLabel(drawing_, glyphs_, base::toUtf8(codes), corner, ink);
        if (tab.caret) {
            const int before = columnsOf(std::u32string_view(codes).substr(0, caret));
            drawing_.marks.push_back(
                {{corner.x + before * cellWidth, corner.y, line_, cellHeight}, ink});
        }
    }

    const TabStrip& strip_;
    font::GlyphCache& glyphs_;
    WidgetColours text_;
    int line_;
    int margin_;
    render::Drawing drawing_;
};

} // namespace

render::Drawing drawTabStrip(const TabStrip& strip, font::GlyphCache& glyphs) {
    return TabStripDrawer(strip, glyphs).draw();
}

} // namespace glass::widgets
