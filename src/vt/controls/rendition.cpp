#include "vt/rendition.hpp"

#include "vt/controls/control.hpp"

namespace glass::vt {
namespace {

/// Reads the colour that SGR 38, 48 or 58 at `index` introduces, and leaves `index` on its end.
std::optional<grid::Colour> readExtendedColour(const Sequence& sequence, int& index) {
    const int model = sequence.get(index + 1, -1);
    int first = index + 2;
    if (sequence.isSubParameter(first) || sequence.isSubParameter(index + 1)) [[unlikely]] {
        index += 1;
        while (sequence.isSubParameter(index + 1)) {
            ++index;
        }
        // ISO 8613-6 puts a colour space before red, and many programs leave it out.
        first += model == 2 && index - first >= 3 ? 1 : 0;
    } else {
        index += model == 2 ? 4 : model == 5 ? 2 : 1;
    }
    const auto value = [&](int offset) {
        return first + offset <= index ? sequence.get(first + offset) : 0;
    };
    if (model == 5 && value(0) <= 255) {
        return grid::Colour::indexed(value(0));
    }
    if (model == 2 && (value(0) | value(1) | value(2)) <= 255) {
        return grid::Colour::direct(
            base::Rgb::fromPacked(value(0) << 16 | value(1) << 8 | value(2)));
    }
    return std::nullopt;
}

grid::Colour nearestIndexed(base::Rgb wanted, const ColourScheme& scheme) {
    const auto distance = [wanted](base::Rgb other) {
        const auto squared = [](int difference) { return difference * difference; };
        return 30 * squared(other.red - wanted.red) + 59 * squared(other.green - wanted.green) +
               11 * squared(other.blue - wanted.blue);
    };
    return grid::Colour::indexed(static_cast<int>(
        std::ranges::min_element(scheme.indexed, {}, distance) - scheme.indexed.begin()));
}

void setUnderlineColour(grid::Style& pen, grid::Decorations& decorations, grid::Colour colour) {
    grid::Decoration decoration = decorations.find(pen.decoration());
    decoration.underlineColour = colour;
    pen.setDecoration(decorations.intern(decoration));
}

void applyAttribute(grid::Style& pen, int code) {
    code = code == 6 ? 5 : code; // There is one speed of blinking.
    if (code == 4 || code == 21 || code == 24) {
        pen.setUnderline(code == 4    ? grid::Underline::single
                         : code == 21 ? grid::Underline::doubled
                                      : grid::Underline::none);
    }
    for (const AttributeCode& known : attributeCodes) {
        if (code == known.set || code == known.clear) {
            pen.set(known.attribute, code == known.set);
        }
    }
}

void selectGraphicRendition(const Sequence& sequence, Page& page, grid::Decorations& decorations,
                            const Palette& palette, const Options& options) {
    grid::Style pen = page.pen;
    const int count = std::max(sequence.count, 1);
    for (int i = 0; i < count; ++i) {
        const int code = sequence.get(i);
        const auto within = [code](int first) { return code >= first && code < first + 8; };
        if (code == 38 || code == 48 || code == 58) {
            std::optional<grid::Colour> colour = readExtendedColour(sequence, i);
            if (!colour) {
                continue;
            }
            if (!options.text.directColours && colour->kind() == grid::Colour::Kind::direct) {
                colour = nearestIndexed(colour->rgb(), palette.colours);
            }
            if (code == 58) {
                setUnderlineColour(pen, decorations, *colour);
            } else {
                (code == 38 ? pen.foreground : pen.background) = *colour;
            }
        } else if (sequence.isSubParameter(i + 1)) [[unlikely]] {
            if (code == 4 && sequence.get(i + 1) <= static_cast<int>(grid::Underline::dashed)) {
                pen.setUnderline(static_cast<grid::Underline>(sequence.get(i + 1)));
            }
            while (sequence.isSubParameter(i + 1)) {
                ++i;
            }
        } else if (code == 0) {
            grid::Style plain;
            plain.set(grid::Attribute::guarded, pen.has(grid::Attribute::guarded));
            if (pen.decoration() != 0) [[unlikely]] {
                plain.setDecoration(pen.decoration());
                setUnderlineColour(plain, decorations, {});
            }
            pen = plain;
        } else if (within(30) || within(90)) {
            pen.foreground = grid::Colour::ansi(code < 90 ? code - 30 : code - 90 + 8);
        } else if (within(40) || within(100)) {
            pen.background = grid::Colour::ansi(code < 100 ? code - 40 : code - 100 + 8);
        } else if (code == 1) {
            pen.set(grid::Attribute::bold);
        } else if (code == 39 || code == 49) {
            (code == 39 ? pen.foreground : pen.background) = {};
        } else if (code == 59) {
            setUnderlineColour(pen, decorations, {});
        } else {
            applyAttribute(pen, code);
        }
    }
    page.pen = pen;
}

void pushRendition(const Sequence& sequence, const Page& page, PenStack& stack) {
    std::uint64_t selection = sequence.count == 0 ? ~std::uint64_t{0} : 0;
    for (const int code : sequence.parameters()) {
        selection |= code > 0 && code < 64 ? std::uint64_t{1} << code : 0;
    }
    stack.entries.store(0, {page.pen, selection});
}

void popRendition(Page& page, PenStack& stack) {
    const std::optional<PenStack::Entry> entry = stack.entries.fetch(0);
    if (!entry) {
        return;
    }
    const auto selected = [&](int code) { return (entry->selection >> code & 1) != 0; };
    for (const AttributeCode& known : attributeCodes) {
        if (selected(known.set)) {
            page.pen.set(known.attribute, entry->pen.has(known.attribute));
        }
    }
    if (selected(4) || selected(21)) {
        page.pen.setUnderline(entry->pen.underline());
    }
    // The colours have no one SGR code; 10 and 11 are what xterm first gave them.
    if (selected(30) || selected(10)) {
        page.pen.foreground = entry->pen.foreground;
    }
    if (selected(31) || selected(11)) {
        page.pen.background = entry->pen.background;
    }
    if (selected(58)) {
        page.pen.setDecoration(entry->pen.decoration());
    }
}

constexpr Control renditionTable[] = {
    {csi("m"), "SGR", "Set attributes and colours", run<selectGraphicRendition>, 1, true},
    {csi("#{"), "XTPUSHSGR", "Push attributes and colours", run<pushRendition>},
    {csi("#p"), "XTPUSHSGR", "The same", run<pushRendition>},
    {csi("#}"), "XTPOPSGR", "Pop them", run<popRendition>},
    {csi("#q"), "XTPOPSGR", "The same", run<popRendition>},
};

} // namespace

std::span<const Control> renditionControls() {
    return renditionTable;
}

} // namespace glass::vt
