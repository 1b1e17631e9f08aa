#include "base/geometry.hpp"
#include "base/utf8.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "text/width.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/registers.hpp"
#include "vt/parts/rendition.hpp"
#include "vt/parts/text_writer.hpp"
#include "vt/permissions.hpp"
#include "vt/replies.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <numeric>
#include <span>
#include <string>
#include <utility>

namespace glass::vt {
namespace {

/// Returns the rectangle that the four parameters from `first` on describe, clipped to the page.
base::CellRect requestedArea(const Sequence& sequence, int first, const Page& page) {
    const base::CellRect area = page.addressable();
    return {area.top + sequence.positive(first) - 1, area.left + sequence.positive(first + 1) - 1,
            std::min(area.top + sequence.positive(first + 2, area.rows()) - 1, area.bottom),
            std::min(area.left + sequence.positive(first + 3, area.columns()) - 1, area.right)};
}

/// Calls visit(row, column) for each cell. The rows are const if the page is.
template <class AnyPage, class Visit>
void forEachIn(const base::CellRect& area, AnyPage& page, Visit visit) {
    for (int row = area.top; row <= area.bottom; ++row) {
        for (int column = area.left; column <= area.right; ++column) {
            visit(page.screen().row(row), column);
        }
    }
}

/// As in xterm, the cells take the pen's attributes, and its colours only if it has any.
void fillWith(char32_t code, const base::CellRect& area, Page& page) {
    const bool keepsColours = page.pen.foreground.isStandard() && page.pen.background.isStandard();
    forEachIn(area, page, [&](grid::Row& row, int column) {
        grid::Style style = page.pen;
        if (keepsColours) {
            style.foreground = row.at(column).style.foreground;
            style.background = row.at(column).style.background;
        }
        row.write(column, code, 1, style);
    });
}

void fillArea(const Sequence& sequence, Page& page, TextWriter& writer) {
    const auto code = static_cast<char32_t>(sequence.get(0));
    const bool surrogate = code >= 0xd800 && code < 0xe000;
    if (base::isControl(code) || surrogate || text::width(code) != 1) {
        return;
    }
    fillWith(code <= 0xff ? writer.translate(code) : code, requestedArea(sequence, 1, page), page);
}

void eraseArea(const Sequence& sequence, Page& page) {
    fillWith(' ', requestedArea(sequence, 0, page), page);
}

void eraseAreaSelectively(const Sequence& sequence, Page& page) {
    forEachIn(requestedArea(sequence, 0, page), page, [&](grid::Row& row, int column) {
        const grid::Style style = row.at(column).style;
        if (page.protection != Protection::dec || !style.has(grid::Attribute::guarded)) {
            row.write(column, ' ', 1, style);
        }
    });
}

void copyArea(const Sequence& sequence, Page& page) {
    const base::CellRect source = requestedArea(sequence, 0, page);
    const base::CellRect target = requestedArea(sequence, 5, page);
    const int rows = std::min(source.rows(), page.addressable().bottom - target.top + 1);
    const int columns = std::min(source.columns(), page.addressable().right - target.left + 1);
    for (int step = 0; step < rows && columns > 0; ++step) {
        // Where the two overlap, each row is read before it is written.
        const int offset = target.top > source.top ? rows - 1 - step : step;
        const grid::Row original = page.screen().row(source.top + offset);
        page.screen()
            .row(target.top + offset)
            .copyFrom(original, source.left, source.left + columns, target.left);
    }
}

void changeAttribute(grid::Style& style, int code, bool reverse) {
    if (code == 0) {
        for (const int each : {1, 4, 5, 7}) {
            changeAttribute(style, reverse ? each : each == 1 ? 22 : each + 20, reverse);
        }
    } else if (code == 4 || (code == 24 && !reverse)) {
        const bool on = reverse ? style.underline() == grid::Underline::none : code == 4;
        style.setUnderline(on ? grid::Underline::single : grid::Underline::none);
    }
    // DEC's terminals have only the first four: bold, blink, inverse and invisible.
    for (const AttributeCode& known : std::span(attributeCodes).first(4)) {
        if (code == known.set || (code == known.clear && !reverse)) {
            style.set(known.attribute, reverse ? !style.has(known.attribute) : code == known.set);
        }
    }
}

void changeAttributesInArea(const Sequence& sequence, Page& page, const AreaRules& rules) {
    const bool reverse = sequence.final() == 't';
    const bool stream = rules.extent != 2;
    const base::CellRect area = requestedArea(sequence, 0, page);
    const auto change = [&](grid::Row& row, int column) {
        const grid::Cell cell = row.at(column);
        if (cell.isSpacer() || (cell.isEmpty() && stream)) {
            return;
        }
        grid::Style style = cell.style;
        for (int i = 4; i < std::max(sequence.count, 5); ++i) {
            changeAttribute(style, sequence.get(i), reverse);
        }
        if (cell.isEmpty()) {
            row.write(column, ' ', 1, style);
        } else {
            row.setStyle(column, style);
        }
    };
    for (int row = area.top; row <= area.bottom; ++row) {
        const int left = stream && row != area.top ? 0 : area.left;
        const int right = stream && row != area.bottom ? page.screen().columns() - 1 : area.right;
        forEachIn({row, left, row, right}, page, change);
    }
}

void selectChangeExtent(const Sequence& sequence, AreaRules& rules) {
    if (sequence.get(0) <= 2) {
        rules.extent = sequence.get(0);
    }
}

/// The bits of checksumExtension.
enum ChecksumRule {
    checksumPositive = 1,
    checksumWithoutAttributes = 2,
    checksumWithBlanks = 4,
    checksumWithoutEmpty = 8,
    checksumWholeCodes = 16,
};

unsigned attributeChecksum(const grid::Style& style) {
    using enum grid::Attribute;
    return (style.has(guarded) ? 0x04 : 0) + (style.has(invisible) ? 0x08 : 0) +
           (style.underline() != grid::Underline::none ? 0x10 : 0) +
           (style.has(inverse) ? 0x20 : 0) + (style.has(blink) ? 0x40 : 0) +
           (style.has(bold) ? 0x80 : 0);
}

void reportChecksum(const Sequence& sequence, const Page& page, const AreaRules& rules,
                    const Permissions& permissions, Replies& replies) {
    if (!permissions.allows(WindowOp::getChecksum)) {
        return;
    }
    const auto has = [&](ChecksumRule rule) { return (rules.checksumExtension & rule) != 0; };
    unsigned sum = 0;
    bool first = true;
    forEachIn(requestedArea(sequence, 2, page), page, [&](const grid::Row& row, int column) {
        const grid::Cell cell = row.at(column);
        if (cell.isSpacer() || (cell.isEmpty() && has(checksumWithoutEmpty))) {
            return;
        }
        const std::u32string codes = cell.isEmpty() ? U" " : row.codesAt(column);
        unsigned value = codes[0] & 0xff;
        if (has(checksumWholeCodes)) {
            value = std::accumulate(codes.begin(), codes.end(), 0U);
        }
        value += has(checksumWithoutAttributes) ? 0 : attributeChecksum(cell.style);
        if (std::exchange(first, false) || !cell.isEmpty() || has(checksumWithBlanks)) {
            sum += value;
        }
    });
    replies.dcs(
        fmt::format("{}!~{:04X}", sequence.get(0), (has(checksumPositive) ? sum : -sum) & 0xffff));
}

void selectChecksumRules(const Sequence& sequence, AreaRules& rules,
                         const Permissions& permissions) {
    if (permissions.allows(WindowOp::setChecksum)) {
        rules.checksumExtension = sequence.get(0);
    }
}

void reportCommonRendition(const Sequence& sequence, const Page& page, const Options& options,
                           Replies& replies) {
    const base::CellRect area = requestedArea(sequence, 0, page);
    grid::Style common =
        area.empty() ? grid::Style{} : page.screen().row(area.top).at(area.left).style;
    forEachIn(area, page, [&](const grid::Row& row, int column) {
        const grid::Style style = row.at(column).style;
        for (const AttributeCode& code : attributeCodes) {
            common.set(code.attribute, common.has(code.attribute) && style.has(code.attribute));
        }
        if (style.underline() != common.underline()) {
            common.setUnderline(grid::Underline::none);
        }
        common.foreground =
            style.foreground == common.foreground ? style.foreground : grid::Colour();
        common.background =
            style.background == common.background ? style.background : grid::Colour();
    });
    if (options.text.boldIsBright) {
        common.foreground = common.brightenedForeground();
    }
    replies.csi("{}m", formatRendition(common));
}

constexpr Control rectangleTable[] = {
    {csi("$x"), "DECFRA", "Fill with a character", runSlow<fillArea>, 4},
    {csi("$z"), "DECERA", "Erase", runSlow<eraseArea>, 4},
    {csi("${"), "DECSERA", "Erase, but for protected cells", runSlow<eraseAreaSelectively>, 4},
    {csi("$v"), "DECCRA", "Copy", runSlow<copyArea>, 4},
    {csi("$r"), "DECCARA", "Change attributes", runSlow<changeAttributesInArea>, 4},
    {csi("$t"), "DECRARA", "Reverse attributes", runSlow<changeAttributesInArea>, 4},
    {csi("*x"), "DECSACE", "Make those two act on a rectangle or a stream", run<selectChangeExtent>,
     4},
    {csi("*y"), "DECRQCRA", "Report a checksum", runSlow<reportChecksum>, 4},
    {csi("#y"), "XTCHECKSUM", "Choose how checksums are made", run<selectChecksumRules>, 4},
    {csi("#|"), "XTREPORTSGR", "Report the attributes that all cells share",
     runSlow<reportCommonRendition>},
};

} // namespace

std::span<const Control> rectangleControls() {
    return rectangleTable;
}

} // namespace glass::vt
