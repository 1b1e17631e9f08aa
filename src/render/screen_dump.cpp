#include "render/screen_dump.hpp"

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "base/transfer_encoding.hpp"
#include "font/typeface.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"

#include <fmt/format.h>
#include <vector>

namespace glass::render {
namespace {

struct DumpedRun {
    int column;
    int columns;
    ResolvedStyle resolved;
    /// Escaped for XML.
    std::string text;
};

std::vector<DumpedRun> dumpedRuns(const grid::Row& row, const ColourRules& rules) {
    std::vector<DumpedRun> runs;
    for (int column = 0, end = 0; column < row.columns(); column = end) {
        const grid::Style style = row.at(column).style;
        while (end < row.columns() && row.at(end).style == style) {
            ++end;
        }
        ResolvedStyle resolved = rules.resolveStyle(style);
        if (resolved.blinks) {
            // A still picture has to show blinking some other way.
            resolved.foreground = {255, 255, 255};
            resolved.background = {255, 0, 0};
        }
        std::string text;
        row.appendText(text, column, end);
        runs.push_back(
            {column, end - column, resolved,
             resolved.invisible ? std::string(end - column, ' ') : base::escapeForXml(text)});
    }
    return runs;
}

std::string cssFont(const ResolvedStyle& resolved) {
    const std::string lines = fmt::format(
        "{}{}{}", resolved.underline != grid::Underline::none ? " underline" : "",
        resolved.overline ? " overline" : "", resolved.crossedOut ? " line-through" : "");
    return fmt::format("{}{}{}", font::isBold(resolved.font) ? ";font-weight:bold" : "",
                       font::isItalic(resolved.font) ? ";font-style:italic" : "",
                       lines.empty() ? "" : ";text-decoration:" + lines.substr(1));
}

} // namespace

std::string dumpHtml(const grid::Screen& screen, const ColourRules& rules) {
    std::string page = fmt::format(
        "<?xml version='1.0' encoding='UTF-8'?>\n<!DOCTYPE html>\n"
        "<html xmlns='http://www.w3.org/1999/xhtml'>\n<head><title>glassterm</title>"
        "<link rel='stylesheet' href='xterm.css'/></head>\n"
        "<body><div id='vt100'><pre style='display:inline-block;color:{};background:{}'>",
        base::formatHexColour(rules.foreground()), base::formatHexColour(rules.background()));
    for (int index = 0; index < screen.rows(); ++index) {
        for (const DumpedRun& run : dumpedRuns(screen.row(index), rules)) {
            page += fmt::format("<span style='color:{};background:{}{}'>{}</span>",
                                base::formatHexColour(run.resolved.foreground),
                                base::formatHexColour(run.resolved.background),
                                cssFont(run.resolved), run.text);
        }
        page += '\n';
    }
    return page + "</pre></div></body>\n</html>\n";
}

std::string dumpSvg(const grid::Screen& screen, const ColourRules& rules, base::PixelSize cell) {
    std::string picture = fmt::format(
        "<?xml version='1.0' encoding='UTF-8'?>\n"
        "<svg xmlns='http://www.w3.org/2000/svg' xml:space='preserve' width='{}' height='{}' "
        "font-family='monospace' font-size='{:.1f}'>\n<rect width='100%' height='100%' "
        "fill='{}'/>\n",
        screen.columns() * cell.width, screen.rows() * cell.height, cell.width / 0.6,
        base::formatHexColour(rules.background()));
    for (int index = 0; index < screen.rows(); ++index) {
        for (const DumpedRun& run : dumpedRuns(screen.row(index), rules)) {
            const base::PixelRect area{run.column * cell.width, index * cell.height,
                                       run.columns * cell.width, cell.height};
            if (run.resolved.background != rules.background()) {
                picture += fmt::format("<rect x='{}' y='{}' width='{}' height='{}' fill='{}'/>\n",
                                       area.x, area.y, area.width, area.height,
                                       base::formatHexColour(run.resolved.background));
            }
            if (run.text.find_first_not_of(' ') != std::string::npos) {
                picture +=
                    fmt::format("<text x='{}' y='{}' textLength='{}' style='fill:{}{}'>{}</text>\n",
                                area.x, area.y + cell.height * 4 / 5, area.width,
                                base::formatHexColour(run.resolved.foreground),
                                cssFont(run.resolved), run.text);
            }
        }
    }
    return picture + "</svg>\n";
}

} // namespace glass::render
