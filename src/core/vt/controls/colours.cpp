#include "vt/controls/colours.hpp"

#include "base/colour.hpp"
#include "base/strings.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/conformance.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/registers.hpp"
#include "vt/replies.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::vt {
namespace {

/// In OSC 4 and 104, the numbers past the palette address the attribute colours.
constexpr int paletteSize = 256;
/// This is enough to set and read every colour. There is a limit because each name can cost a round
/// trip to the window system.
constexpr std::size_t mostColourFields = 2048;

/// Converts a number in OSC 4, 5, 104 or 105 to an index into the palette followed by the attribute
/// colours.
std::optional<int> colourPlace(const Sequence& sequence, std::string_view number) {
    const int first = sequence.id % 100 == 5 ? paletteSize : 0;
    const int index = base::parseInteger(number).value_or(-1);
    return index >= 0 && index < paletteSize + attributeColourCount - first
               ? std::optional(first + index)
               : std::nullopt;
}

void changeIndexedColours(const Sequence& sequence, Palette& palette, base::ColourNames& names,
                          const Permissions& permissions, Replies& replies) {
    ColourScheme& scheme = palette.colours;
    const std::vector<std::string_view> fields = base::split(sequence.payload, ';');
    for (std::size_t i = 0; i + 1 < std::min(fields.size(), mostColourFields); i += 2) {
        const std::optional<int> place = colourPlace(sequence, fields[i]);
        if (!place) {
            return;
        }
        const int attribute = *place - paletteSize;
        if (fields[i + 1] == "?") {
            const base::Rgb colour = attribute < 0
                                         ? scheme.indexed[*place]
                                         : scheme.resolve(static_cast<AttributeColour>(attribute));
            if (permissions.allows(ColourOp::getAnsiColour)) {
                replies.osc(fmt::format("{};{};{}", sequence.id,
                                        sequence.id == 5 ? attribute : *place,
                                        base::formatColour(colour)),
                            sequence.endedByBell);
            }
        } else if (const auto colour = base::readColour(fields[i + 1], names); !colour) {
            return;
        } else if (attribute < 0) {
            scheme.indexed[*place] = *colour;
        } else {
            scheme.attribute[attribute] = colour;
        }
    }
}

void resetIndexedColours(const Sequence& sequence, Palette& palette, const Options& options) {
    ColourScheme& scheme = palette.colours;
    if (sequence.payload.empty() && sequence.id == 104) {
        scheme.indexed = options.colours.indexed;
    } else if (sequence.payload.empty()) {
        scheme.attribute = options.colours.attribute;
    }
    for (const std::string_view number : base::split(sequence.payload, ';')) {
        const int place = colourPlace(sequence, number).value_or(-1);
        if (place >= paletteSize) {
            scheme.attribute[place - paletteSize] = options.colours.attribute[place - paletteSize];
        } else if (place >= 0) {
            scheme.indexed[place] = options.colours.indexed[place];
        }
    }
}

void useAttributeColours(const Sequence& sequence, Palette& palette) {
    const std::vector<std::string_view> fields = base::split(sequence.payload, ';');
    for (std::size_t i = 0; i + 1 < fields.size(); i += 2) {
        const int which = base::parseInteger(fields[i]).value_or(-1);
        const bool on = base::parseInteger(fields[i + 1]).value_or(0) != 0;
        if (which == attributeColourCount) {
            palette.colours.attributesOverrideAnsi = on;
        } else if (which >= 0 && which < attributeColourCount) {
            palette.colours.attributeInUse[which] = on;
        }
    }
}

/// Each further field is for the next colour.
void changeDynamicColours(const Sequence& sequence, Palette& palette, base::ColourNames& names,
                          const Permissions& permissions, const Options& options,
                          Replies& replies) {
    int index = static_cast<int>(sequence.id) - 10;
    for (const std::string_view field : base::split(sequence.payload, ';')) {
        if (index == dynamicColourCount) {
            return;
        }
        const auto which = static_cast<DynamicColour>(index++);
        if (field == "?") {
            if (options.dynamicColours && permissions.allows(ColourOp::getColour)) {
                replies.osc(fmt::format("{};{}", 9 + index,
                                        base::formatColour(palette.colours.resolve(which))),
                            sequence.endedByBell);
            }
        } else if (maySetDynamicColours(permissions, options)) {
            if (const auto colour = base::readColour(field, names)) {
                palette.colours[which] = colour;
            }
        }
    }
}

void resetDynamicColour(const Sequence& sequence, Palette& palette, const Permissions& permissions,
                        const Options& options) {
    const auto which = static_cast<DynamicColour>(sequence.id - 110);
    if (maySetDynamicColours(permissions, options)) {
        palette.colours[which] = options.colours[which];
    }
}

void pushColours(const Sequence& sequence, Palette& palette) {
    for (int i = 0; i < std::max(sequence.count, 1); ++i) {
        palette.stack.store(sequence.get(i), palette.colours);
    }
}

void popColours(const Sequence& sequence, Palette& palette) {
    for (int i = 0; i < std::max(sequence.count, 1); ++i) {
        palette.colours = palette.stack.fetch(sequence.get(i)).value_or(palette.colours);
    }
}

void reportColourStack(const Palette& palette, Replies& replies) {
    replies.csi("?{};{}#Q", palette.stack.depth(), palette.stack.stored());
}

std::optional<std::pair<int, int>> vt525Colours(const Sequence& sequence,
                                                const Conformance& conformance) {
    const bool valid = conformance.model >= 525 && sequence.get(1) < 16 && sequence.get(2) < 16;
    return valid ? std::optional(std::pair(sequence.get(1), sequence.get(2))) : std::nullopt;
}

void assignColour(const Sequence& sequence, Palette& palette, const Conformance& conformance,
                  const Permissions& permissions, const Options& options) {
    const auto pair = vt525Colours(sequence, conformance);
    const int item = sequence.get(0);
    if (!pair || item < 1 || item > 2) {
        return;
    }
    palette.assigned[item - 1] = *pair;
    if (item == 1 && maySetDynamicColours(permissions, options)) {
        palette.colours[DynamicColour::foreground] = palette.colours.indexed[pair->first];
        palette.colours[DynamicColour::background] = palette.colours.indexed[pair->second];
    }
}

void assignAlternateColour(const Sequence& sequence, Palette& palette,
                           const Conformance& conformance) {
    const auto pair = vt525Colours(sequence, conformance);
    if (pair && sequence.get(0) < std::ssize(palette.alternate)) {
        palette.alternate[sequence.get(0)] = *pair;
    }
}

constexpr Control::Handler setDynamic = runSlow<changeDynamicColours>;
constexpr Control::Handler resetDynamic = run<resetDynamicColour>;

constexpr Control colourTable[] = {
    {osc(4), "", "Set or report palette colours", runSlow<changeIndexedColours>},
    {osc(5), "", "Set or report attribute colours", runSlow<changeIndexedColours>},
    {osc(6), "", "Use attribute colours or not", run<useAttributeColours>},
    {osc(10), "", "Set or report the foreground", setDynamic},
    {osc(11), "", "Set or report the background", setDynamic},
    {osc(12), "", "Set or report the cursor's colour", setDynamic},
    {osc(13), "", "Set or report the pointer's foreground", setDynamic},
    {osc(14), "", "Set or report the pointer's background", setDynamic},
    {osc(15), "", "Set or report the Tektronix foreground", setDynamic},
    {osc(16), "", "Set or report the Tektronix background", setDynamic},
    {osc(17), "", "Set or report the selection's background", setDynamic},
    {osc(18), "", "Set or report the Tektronix cursor's colour", setDynamic},
    {osc(19), "", "Set or report the selection's foreground", setDynamic},
    {osc(104), "", "Reset palette colours", run<resetIndexedColours>},
    {osc(105), "", "Reset attribute colours", run<resetIndexedColours>},
    {osc(106), "", "As OSC 6", run<useAttributeColours>},
    {osc(110), "", "Undo OSC 10", resetDynamic},
    {osc(111), "", "Undo OSC 11", resetDynamic},
    {osc(112), "", "Undo OSC 12", resetDynamic},
    {osc(113), "", "Undo OSC 13", resetDynamic},
    {osc(114), "", "Undo OSC 14", resetDynamic},
    {osc(115), "", "Undo OSC 15", resetDynamic},
    {osc(116), "", "Undo OSC 16", resetDynamic},
    {osc(117), "", "Undo OSC 17", resetDynamic},
    {osc(118), "", "Undo OSC 18", resetDynamic},
    {osc(119), "", "Undo OSC 19", resetDynamic},
    {csi("#P"), "XTPUSHCOLORS", "Push all colours", run<pushColours>},
    {csi("#Q"), "XTPOPCOLORS", "Pop them", run<popColours>},
    {csi("#R"), "XTREPORTCOLORS", "Report that stack's depth", run<reportColourStack>},
    {csi(",|"), "DECAC", "Set the text's colours from the palette (VT525)", run<assignColour>, 5},
    {csi(",}"), "DECATC", "Kept for DECRQSS and not shown, as in xterm (VT525)",
     run<assignAlternateColour>, 5},
};

} // namespace

std::span<const Control> colourControls() {
    return colourTable;
}

} // namespace glass::vt
