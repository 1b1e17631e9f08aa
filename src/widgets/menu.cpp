#include "widgets/menu.hpp"

#include "font/typeface.hpp"

namespace glass::widgets {
namespace {

constexpr int columnsBeforeShortcut = 3;

void drawMenuItem(render::Drawing& drawing, const MenuItem& item, base::PixelRect row,
                  const MenuMetrics& metrics, font::GlyphCache& glyphs, WidgetColours colours) {
    using enum MenuItem::Kind;
    if (item.kind == separator) {
        drawing.marks.push_back(
            {{row.x, row.y + (row.height - metrics.line()) / 2, row.width, metrics.line()},
             colours.rule()});
        return;
    }
    const auto [cellWidth, cellHeight] = metrics.cell;
    const int top = row.y + (row.height - cellHeight) / 2;
    const int end = row.x + row.width - metrics.gutter();
    const WidgetColours faint{colours.faint(), colours.ground};
    const WidgetColours own = item.enabled ? colours : faint;

    addLabel(drawing, glyphs, item.label, {row.x + metrics.gutter(), top}, own.ink,
             item.kind == heading ? font::FontStyle::bold : font::FontStyle::regular);
    addLabel(drawing, glyphs, item.shortcut,
             {end + cellWidth - labelColumns(item.shortcut) * cellWidth, top}, colours.shade(60));
    const base::PixelRect mark{row.x, top, metrics.gutter(), cellHeight};
    if (item.kind == radio) {
        addSymbol(drawing, item.on ? Symbol::dot : Symbol::ring, mark, item.on ? own : faint);
    } else if (item.kind == check && item.on) {
        addSymbol(drawing, Symbol::check, mark, own);
    }
    if (!item.submenu.empty()) {
        addSymbol(drawing, Symbol::right, {end, top, metrics.gutter(), cellHeight}, own);
    }
}

} // namespace

int MenuMetrics::heightOf(const MenuItem& item) const {
    return item.kind == MenuItem::Kind::separator ? line() + cell.height / 5 * 2
                                                  : cell.height + (cell.height + 3) / 8 * 2;
}

base::PixelSize MenuMetrics::sizeOf(const Menu& menu) const {
    int columns = 0;
    int height = 0;
    for (const MenuItem& item : menu) {
        const int shortcut =
            item.shortcut.empty() ? 0 : columnsBeforeShortcut + labelColumns(item.shortcut);
        columns = std::max(columns, labelColumns(item.label) + shortcut);
        height += heightOf(item);
    }
    return {columns * cell.width + 2 * (gutter() + margin()), height + 2 * margin()};
}

std::vector<MenuPane::Row> MenuPane::rows() const {
    const int edge = metrics.margin() + (scrolls() ? metrics.cell.height : 0);
    std::vector<Row> shown;
    int top = edge;
    for (int index = firstShown; index < std::ssize(*items); ++index) {
        const int height = metrics.heightOf((*items)[index]);
        if (top + height > area.height - edge && !shown.empty()) {
            break;
        }
        shown.push_back(
            {index, {metrics.margin(), top, area.width - 2 * metrics.margin(), height}});
        top += height;
    }
    return shown;
}

base::PixelRect MenuPane::arrow(int direction) const {
    const int height = metrics.margin() + metrics.cell.height;
    return {0, direction < 0 ? 0 : area.height - height, area.width, height};
}

bool MenuPane::hasMore(int direction) const {
    return direction < 0 ? firstShown > 0 : firstShown + rows().size() < items->size();
}

render::Drawing drawMenuPane(const MenuPane& pane, font::GlyphCache& glyphs,
                             WidgetColours colours) {
    const base::PixelRect whole{0, 0, pane.area.width, pane.area.height};
    render::Drawing drawing{.clip = whole, .areas = {whole}, .ground = colours.ground};
    for (const auto& [index, row] : pane.rows()) {
        WidgetColours own = colours;
        if (index == pane.highlighted) {
            own.ground = colours.highlight();
            addRoundedBox(drawing, row, pane.metrics.margin(), {own.ground, colours.ground});
        }
        drawMenuItem(drawing, (*pane.items)[index], row, pane.metrics, glyphs, own);
    }
    for (const int direction : {-1, 1}) {
        if (pane.scrolls()) {
            addSymbol(drawing, direction < 0 ? Symbol::up : Symbol::down, pane.arrow(direction),
                      {pane.hasMore(direction) ? colours.ink : colours.rule(), colours.ground});
        }
    }
    drawing.addFrame(whole, pane.metrics.line(), colours.shade(32));
    return drawing;
}

} // namespace glass::widgets
