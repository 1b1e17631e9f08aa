#include "vt/controls/rendition.hpp"

#include "base/colour.hpp"
#include "grid/decorations.hpp"
#include "grid/rows/style.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/options.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/registers.hpp"
#include "vt/parts/rendition.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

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

/// Applies a code that needs no argument, and no state other than the pen.
constexpr void applySimpleCode(grid::Style& pen, int code) {
    code = code == 6 ? 5 : code; // There is one speed of blinking.
    const auto within = [code](int first) { return code >= first && code < first + 8; };
    if (code == 0 || code == 39 || within(30) || within(90)) {
        pen.foreground =
            code % 39 == 0 ? grid::Colour() : grid::Colour::ansi(code % 10 + (code < 90 ? 0 : 8));
    }
    if (code == 0 || code == 49 || within(40) || within(100)) {
        pen.background =
            code % 49 == 0 ? grid::Colour() : grid::Colour::ansi(code % 10 + (code < 100 ? 0 : 8));
    }
    if (code == 0 || code == 4 || code == 21 || code == 24) {
        pen.setUnderline(code == 4    ? grid::Underline::single
                         : code == 21 ? grid::Underline::doubled
                                      : grid::Underline::none);
    }
    for (const AttributeCode& known : attributeCodes) {
        if (code == 0 || code == known.set || code == known.clear) {
            pen.set(known.attribute, code == known.set);
        }
    }
}

constexpr auto penChanges = [] {
    std::array<PenChange, 109> changes{};
    for (int code = 0; PenChange & change : changes) {
        change = PenChange::of([code](grid::Style& pen) { applySimpleCode(pen, code); });
        ++code;
    }
    return changes;
}();

bool takesArguments(int code) {
    return code == 38 || code == 48 || code == 58;
}

/// Applies a code that has arguments, and returns the index of its last argument.
int applyLongCode(const Sequence& sequence, int index, grid::Style& pen,
                  grid::Decorations& decorations, const Palette& palette, const Options& options) {
    const int code = sequence.get(index);
    if (!takesArguments(code)) {
        if (code == 4 && sequence.get(index + 1) <= static_cast<int>(grid::Underline::dashed)) {
            pen.setUnderline(static_cast<grid::Underline>(sequence.get(index + 1)));
        }
        while (sequence.isSubParameter(index + 1)) {
            ++index;
        }
    } else if (std::optional<grid::Colour> colour = readExtendedColour(sequence, index)) {
        if (!options.text.directColours && colour->kind() == grid::Colour::Kind::direct) {
            colour = nearestIndexed(colour->rgb(), palette.colours);
        }
        if (code == 58) {
            setUnderlineColour(pen, decorations, *colour);
        } else {
            (code == 38 ? pen.foreground : pen.background) = *colour;
        }
    }
    return index;
}

[[gnu::always_inline]] inline void changePen(grid::Style& pen, int code) {
    const PenChange& change = penChanges[std::min<std::size_t>(code, penChanges.size() - 1)];
    pen.mask(change.kept, change.set);
}

[[gnu::noinline]] void applyAnyCodes(const Sequence& sequence, int first, grid::Style& pen,
                                     grid::Decorations& decorations, const Palette& palette,
                                     const Options& options) {
    for (int i = first; i < std::max(sequence.count, 1); ++i) {
        const int code = sequence.get(i);
        if (takesArguments(code) || sequence.isSubParameter(i + 1)) {
            i = applyLongCode(sequence, i, pen, decorations, palette, options);
            continue;
        }
        if (pen.decoration() != 0 && (code == 0 || code == 59)) {
            setUnderlineColour(pen, decorations, {});
        }
        changePen(pen, code);
    }
}

/// Applies codes while they have the common forms, and returns the index of the first that does
/// not.
[[gnu::always_inline]] inline int applyUsualCodes(const Sequence& sequence, grid::Style& pen,
                                                  bool directColours) {
    const auto isByte = [](int value) { return static_cast<unsigned>(value) <= 255; };
    const int* values = sequence.values.data();
    const int* const end = values + sequence.count;
    while (values != end) {
        const int code = std::max(values[0], 0);
        if (!takesArguments(code)) {
            changePen(pen, code);
            values += 1;
            continue;
        }
        grid::Colour& colour = code == 38 ? pen.foreground : pen.background;
        if (code != 58 && end - values >= 3 && values[1] == 5 && isByte(values[2])) {
            colour = grid::Colour::indexed(values[2]);
            values += 3;
        } else if (code != 58 && end - values >= 5 && values[1] == 2 &&
                   isByte(values[2] | values[3] | values[4]) && directColours) {
            colour = grid::Colour::direct(
                base::Rgb::fromPacked(values[2] << 16 | values[3] << 8 | values[4]));
            values += 5;
        } else {
            break;
        }
    }
    return static_cast<int>(values - sequence.values.data());
}

void selectGraphicRendition(const Sequence& sequence, Page& page, grid::Decorations& decorations,
                            const Palette& palette, const Options& options) {
    const bool usual = sequence.colons == 0 && page.pen.decoration() == 0;
    const int done = usual ? applyUsualCodes(sequence, page.pen, options.text.directColours) : 0;
    if (done == 0 || done < sequence.count) [[unlikely]] {
        applyAnyCodes(sequence, done, page.pen, decorations, palette, options);
    }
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
    // No single SGR code stands for a colour. xterm first used 10 and 11 for them, and later 30 and
    // 31.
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

std::optional<PenChange> penChangeOf(const Sequence& sequence) {
    if (sequence.count == 0) {
        return penChanges[0];
    }
    int done = 0;
    const PenChange change =
        PenChange::of([&](grid::Style& pen) { done = applyUsualCodes(sequence, pen, false); });
    return done == sequence.count ? std::optional(change) : std::nullopt;
}

std::span<const Control> renditionControls() {
    return renditionTable;
}

} // namespace glass::vt
