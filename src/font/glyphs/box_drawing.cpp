#include "font/glyphs/sketch.hpp"

#include <algorithm>
#include <cstdint>
#include <string_view>

namespace glass::font {
namespace {

/// The left, right, upper and lower arm of each character: light, heavy, double or none.
constexpr std::string_view boxArms =
    "ll.. hh.. ..ll ..hh ll.. hh.. ..ll ..hh ll.. hh.. ..ll ..hh .l.l .h.l .l.h .h.h "  // 2500
    "l..l h..l l..h h..h .ll. .hl. .lh. .hh. l.l. h.l. l.h. h.h. .lll .hll .lhl .llh "  // 2510
    ".lhh .hhl .hlh .hhh l.ll h.ll l.hl l.lh l.hh h.hl h.lh h.hh ll.l hl.l lh.l hh.l "  // 2520
    "ll.h hl.h lh.h hh.h lll. hll. lhl. hhl. llh. hlh. lhh. hhh. llll hlll lhll hhll "  // 2530
    "llhl lllh llhh hlhl lhhl hllh lhlh hhhl hhlh hlhh lhhh hhhh ll.. hh.. ..ll ..hh "  // 2540
    "dd.. ..dd .d.l .l.d .d.d d..l l..d d..d .dl. .ld. .dd. d.l. l.d. d.d. .dll .ldd "  // 2550
    ".ddd d.ll l.dd d.dd dd.l ll.d dd.d ddl. lld. ddd. ddll lldd dddd .l.l l..l l.l. "  // 2560
    ".ll. .... .... .... l... ..l. .l.. ...l h... ..h. .h.. ...h lh.. ..lh hl.. ..hl "; // 2570

/// The two arms that lie on one axis; the first is on the side of the origin.
struct BoxAxis {
    char first;
    char second;
    bool vertical;
};

int armThickness(const Sketch& sketch, char arm) {
    // A heavy line is thicker by an even number, so that it has the same middle as a light one.
    const int heavy = sketch.stroke + 2 * std::max(1, sketch.stroke / 2);
    return arm == 'l' ? sketch.stroke : arm == 'h' ? heavy : arm == 'd' ? 3 * sketch.stroke : 0;
}

/// Fills a stretch of a band that runs along the middle of the cell.
void fillBand(Sketch& sketch, bool vertical, int from, int to, int thickness,
              std::uint8_t alpha = Sketch::solid) {
    const int inset = (thickness - sketch.stroke) / 2;
    if (vertical) {
        const int left = sketch.centredLeft(sketch.stroke) - inset;
        sketch.fill(left, from, left + thickness, to, alpha);
    } else {
        const int top = sketch.centredTop(sketch.stroke) - inset;
        sketch.fill(from, top, to, top + thickness, alpha);
    }
}

/// Double arms are drawn as a wide band with a channel cut out, and the others over them.
enum class BoxPass { doubleBands, channels, solidLines };

void sketchAxis(Sketch& sketch, BoxAxis axis, BoxAxis crossing, BoxPass pass) {
    const int stroke = sketch.stroke;
    const int length = axis.vertical ? sketch.height : sketch.width;
    const int middle = (length - stroke) / 2;
    const int crossed = std::max(
        {armThickness(sketch, crossing.first), armThickness(sketch, crossing.second), stroke});
    // How far an arm goes on past the light line in the middle.
    int beyond = pass == BoxPass::channels ? 0 : (crossed - stroke) / 2;
    if (pass == BoxPass::solidLines && crossing.first == 'd' && crossing.second == 'd' &&
        axis.first != axis.second) {
        beyond = -stroke;
    }
    const auto arm = [&](char kind, int from, int to) {
        if (kind == '.' || (kind == 'd') == (pass == BoxPass::solidLines)) {
            return;
        }
        if (pass == BoxPass::channels) {
            fillBand(sketch, axis.vertical, from, to, stroke, 0);
        } else {
            fillBand(sketch, axis.vertical, from, to, armThickness(sketch, kind));
        }
    };
    arm(axis.first, 0, middle + stroke + beyond);
    arm(axis.second, middle - beyond, length);
}

void sketchDashes(Sketch& sketch, BoxAxis axis, int count) {
    const int length = axis.vertical ? sketch.height : sketch.width;
    count = std::max(1, std::min(count, length / 2));
    const int gap = std::max(1, length / (3 * count));
    for (int i = 0; i < count; ++i) {
        fillBand(sketch, axis.vertical, i * length / count + gap / 2,
                 (i + 1) * length / count - (gap + 1) / 2, armThickness(sketch, axis.first));
    }
}

void sketchRoundedCorner(Sketch& sketch, bool right, bool down) {
    const Spot centre = sketch.centre();
    // The arc ends half a pixel early, so that the last pixel matches the next cell's line.
    const double radius = std::min(centre.x, centre.y) - 0.5;
    const Spot side{centre.x + (right ? radius : -radius), centre.y};
    const Spot end{centre.x, centre.y + (down ? radius : -radius)};
    sketch.curve(side, centre, end);
    sketch.line({side, {sketch.at(right ? 1 : 0, 0).x, centre.y}});
    sketch.line({end, {centre.x, sketch.at(0, down ? 1 : 0).y}});
}

int dashCount(char32_t code) {
    if (code >= 0x2504 && code <= 0x250b) {
        return code < 0x2508 ? 3 : 4;
    }
    return code >= 0x254c && code <= 0x254f ? 2 : 0;
}

} // namespace

bool sketchBoxDrawing(Sketch& sketch, char32_t code) {
    if (code < 0x2500 || code > 0x257f) {
        return false;
    }
    const std::string_view arms = boxArms.substr((code - 0x2500) * 5, 4);
    const BoxAxis across{arms[0], arms[1], false};
    const BoxAxis down{arms[2], arms[3], true};
    if (const int dashes = dashCount(code); dashes > 0) {
        sketchDashes(sketch, across.first == '.' ? down : across, dashes);
    } else if (code >= 0x256d && code <= 0x2570) {
        sketchRoundedCorner(sketch, across.second != '.', down.second != '.');
    } else if (code >= 0x2571 && code <= 0x2573) {
        if (code != 0x2572) {
            sketch.line({sketch.at(0, 1), sketch.at(1, 0)});
        }
        if (code != 0x2571) {
            sketch.line({sketch.at(0, 0), sketch.at(1, 1)});
        }
    } else {
        for (const BoxPass pass : {BoxPass::doubleBands, BoxPass::channels, BoxPass::solidLines}) {
            sketchAxis(sketch, across, down, pass);
            sketchAxis(sketch, down, across, pass);
        }
    }
    return true;
}

} // namespace glass::font
