#include "tek/svg.hpp"

#include "base/transfer_encoding.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <span>
#include <string_view>

namespace glass::tek {
namespace {

int svgY(Point point) {
    return pageHeight - 1 - point.y;
}

/// Whether two marks can share an element.
bool runsOn(const Mark& last, const Mark& next) {
    if (last.kind != next.kind) {
        return false;
    }
    if (next.kind == Mark::Kind::character) {
        return last.textSize == next.textSize &&
               next.from == Point{last.from.x + metricsOf(last.textSize).width, last.from.y};
    }
    return last.lineType == next.lineType && last.to == next.from;
}

std::string svgPath(std::span<const Mark> run) {
    std::string element = fmt::format(R"(<path d="M{} {})", run[0].from.x, svgY(run[0].from));
    for (const Mark& mark : run) {
        element += fmt::format("L{} {}", mark.to.x, svgY(mark.to));
    }
    std::string_view separator = R"(" stroke-dasharray=")";
    for (const int length : dashesOf(run[0].lineType)) {
        element += fmt::format("{}{}", separator, length);
        separator = " ";
    }
    return element + "\"/>\n";
}

std::string svgText(std::span<const Mark> run) {
    // The characters of common monospaced fonts are 0.6 of the font's size wide.
    const int width = metricsOf(run[0].textSize).width;
    std::string element =
        fmt::format(R"(<text x="{}" y="{}" font-size="{:.1f}" textLength="{}">)", run[0].from.x,
                    svgY(run[0].from), width / 0.6, width * run.size());
    for (const Mark& mark : run) {
        element += base::escapeForXml({&mark.character, 1});
    }
    return element + "</text>\n";
}

} // namespace

std::string toSvg(const Page& page, base::Rgb foreground, base::Rgb background) {
    std::string paths;
    std::string texts;
    for (std::span<const Mark> rest = page.marks(); !rest.empty();) {
        std::size_t length = 1;
        while (length < rest.size() && runsOn(rest[length - 1], rest[length])) {
            ++length;
        }
        if (rest[0].kind == Mark::Kind::character) {
            texts += svgText(rest.first(length));
        } else {
            paths += svgPath(rest.first(length));
        }
        rest = rest.subspan(length);
    }
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {2} {3}">
<rect width="{2}" height="{3}" fill="{4}"/>
<g fill="none" stroke="{5}" stroke-width="4" stroke-linecap="round" stroke-linejoin="round">
{6}</g>
<g fill="{5}" font-family="monospace">
{7}</g>
</svg>
)",
                       pageWidth / 4, pageHeight / 4, pageWidth, pageHeight,
                       base::formatHexColour(background), base::formatHexColour(foreground), paths,
                       texts);
}

} // namespace glass::tek
