#include "widgets/search_bar.hpp"

#include "base/utf8.hpp"
#include "vt/cursor_style.hpp"
#include "widgets/text_fitting.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <string_view>

namespace glass::widgets {
namespace {

constexpr int searchBarWidth = 46;
constexpr int calmColour = 4;
constexpr int failingColour = 1;

std::string describeTally(const grid::Search::Tally& tally) {
    const std::string_view more = tally.complete ? "" : "…";
    if (tally.current > 0) {
        return fmt::format("{} of {}{}", tally.current, tally.total, more);
    }
    return tally.complete && tally.total == 0 ? "no match" : fmt::format("{}{}", tally.total, more);
}

/// One edge of the frame, with a label in it.
void drawBarEdge(Panel& panel, base::CellPosition at, int width, std::u32string_view corners,
                 const grid::Style& line, const std::u32string& label, const grid::Style& style) {
    panel.write(at, corners[0] + std::u32string(width - 2, U'─') + corners[1], line);
    panel.write({at.row, at.column + 2}, fitting(U' ' + label + U' ', width - 4), style);
}

} // namespace

void SearchBar::draw(render::Scene& scene, const grid::Search::Tally& tally,
                     std::optional<grid::Range> current) {
    panel_.layOver(scene);
    const bool framed = panel_.rows() > 2 * height && scene.columns >= searchBarWidth / 2;
    const int rows = framed ? height : 1;
    const int width = std::min(searchBarWidth, scene.columns);
    const int left = scene.columns - width;
    const bool inTheWay = current && current->begin.row < scene.firstRow + rows &&
                          current->end.row >= scene.firstRow &&
                          (current->end.column > left || current->end.row > current->begin.row);
    const int top = inTheWay ? panel_.rows() - rows : 0;

    const bool asked = !query.text().empty();
    const bool failing = !problem.empty() || (asked && tally.complete && tally.total == 0);
    grid::Style accent;
    accent.foreground = grid::Colour::ansi(failing ? failingColour : calmColour);
    const std::u32string status =
        base::fromUtf8(asked && problem.empty() ? describeTally(tally) : "");
    if (framed) {
        grid::Style faint;
        faint.set(grid::Attribute::faint);
        drawBarEdge(panel_, {top, left}, width, U"╭╮", accent, regex ? U"Find regex" : U"Find",
                    accent);
        drawBarEdge(panel_, {top + 2, left}, width, U"╰╯", accent,
                    problem.empty() ? U"↑ older  ↓ newer  Alt+R regex  Esc done"
                                    : base::fromUtf8(problem),
                    problem.empty() ? faint : accent);
        panel_.write({top + 1, left}, U'│' + std::u32string(width - 2, U' ') + U'│', accent);
        drawField(scene, {top + 1, left + 2}, width - 4, status, failing ? accent : grid::Style{});
    } else {
        panel_.write({top, left}, (regex ? U'/' : U'>') + std::u32string(width - 1, U' '), accent);
        drawField(scene, {top, left + 1}, width - 1, status, accent);
    }
    scene.cursor.shown = scene.cursor.focused;
}

void SearchBar::drawField(render::Scene& scene, base::CellPosition at, int width,
                          const std::u32string& status, const grid::Style& accent) {
    if (const int needed = columnsOf(status); needed + 4 <= width) {
        panel_.write({at.row, at.column + width - needed}, status, accent);
        width -= needed + 1;
    }
    const std::u32string_view text = query.text();
    scrolled_ = columnsOf(text) < width
                    ? 0
                    : std::min(scrolled_, query.cursor() - (query.cursor() > 0 ? 1 : 0));
    const auto beforeCursor = [&] {
        return columnsOf(text.substr(scrolled_, query.cursor() - scrolled_));
    };
    while (scrolled_ < query.cursor() && beforeCursor() >= width) {
        ++scrolled_;
    }
    panel_.write(at, fitting(text.substr(scrolled_), width), {});
    scene.cursor.position = {at.row, at.column + beforeCursor()};
    scene.cursor.shape = vt::CursorShape::bar;
}

} // namespace glass::widgets
