#include "vt/parts/mouse.hpp"
#include "base/geometry.hpp"
#include "input/held_sets.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/host.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"

#include <algorithm>
#include <optional>
#include <span>

namespace glass::vt {
namespace {

void enableLocator(const Sequence& sequence, Mouse& mouse) {
    const int choice = sequence.get(0);
    if (choice <= 2) {
        mouse.setTracking(choice == 0 ? MouseTracking::off : MouseTracking::locator);
        mouse.locator.once = choice == 2;
        mouse.locator.pixels = sequence.get(1) == 1;
    }
}

void selectLocatorEvents(const Sequence& sequence, Mouse& mouse) {
    Locator& locator = mouse.locator;
    for (int i = 0; i < std::max(sequence.count, 1); ++i) {
        const int choice = sequence.get(i);
        if (choice == 0) {
            locator.reportsPress = locator.reportsRelease = false;
            locator.filter.reset();
        } else if (choice <= 4) {
            (choice <= 2 ? locator.reportsPress : locator.reportsRelease) = choice % 2 == 1;
        }
    }
}

void requestLocatorPosition(const Sequence& sequence, Mouse& mouse, PointerPort& port) {
    if (sequence.get(0) > 1) {
        return;
    }
    const auto pointer =
        mouse.tracking() == MouseTracking::locator ? port.queryPointer() : std::nullopt;
    mouse.reportLocator(1, pointer ? std::optional(pointer->first) : std::nullopt,
                        pointer ? pointer->second : input::Buttons());
}

void enableFilterRectangle(const Sequence& sequence, Mouse& mouse, PointerPort& port) {
    if (mouse.tracking() != MouseTracking::locator) {
        return;
    }
    const auto pointer = port.queryPointer();
    if (!pointer) {
        mouse.reportLocator(0, std::nullopt, {});
        return;
    }
    const base::CellPosition at = mouse.locate(pointer->first);
    const auto [top, bottom] = std::minmax({sequence.get(0, at.row), sequence.get(2, at.row)});
    const auto [left, right] =
        std::minmax({sequence.get(1, at.column), sequence.get(3, at.column)});
    mouse.locator.filter = {top, left, bottom, right};
    mouse.report({.buttons = pointer->second}, pointer->first);
}

void setPointerMode(const Sequence& sequence, Mouse& mouse) {
    mouse.options.pointerMode = std::min(sequence.get(0, 1), 3);
}

void setShiftEscape(const Sequence& sequence, Mouse& mouse) {
    ShiftEscape& choice = mouse.options.shiftEscape;
    if (sequence.get(0) <= 1 && (choice == ShiftEscape::off || choice == ShiftEscape::on)) {
        choice = static_cast<ShiftEscape>(sequence.get(0));
    }
}

constexpr Control mouseTable[] = {
    {csi("'z"), "DECELR", "Turn the locator on or off", run<enableLocator>, 2},
    {csi("'{"), "DECSLE", "Choose the locator's events", run<selectLocatorEvents>, 2},
    {csi("'|"), "DECRQLP", "Report the locator's position", run<requestLocatorPosition>, 2},
    {csi("'w"), "DECEFR", "Report when the locator leaves a rectangle", run<enableFilterRectangle>,
     2},
    {csi(">p"), "XTSMPOINTER", "Choose when typing hides the pointer", run<setPointerMode>},
    {csi(">s"), "XTSHIFTESCAPE", "Choose whether Shift is reported", run<setShiftEscape>},
};

} // namespace

std::span<const Control> mouseControls() {
    return mouseTable;
}

} // namespace glass::vt
