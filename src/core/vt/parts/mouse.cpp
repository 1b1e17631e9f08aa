#include "vt/parts/mouse.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace glass::vt {
namespace {

using PointerKind = input::PointerEvent::Kind;

bool isWheel(int button) {
    return button == 4 || button == 5;
}

int lowestHeldButton(const input::PointerEvent& event) {
    for (int button = 1; button <= 3; ++button) {
        if (event.buttons.has(button)) {
            return button;
        }
    }
    return 0;
}

} // namespace

void Mouse::setTracking(MouseTracking tracking) {
    tracking_ = tracking;
    lastPosition_.reset();
    awaitsHighlight_ = false;
    highlight_.reset();
    locator.filter.reset();
}

MouseTracking Mouse::tracking() const {
    constexpr MouseOp needed[] = {MouseOp::x10,       MouseOp::x10,          MouseOp::click,
                                  MouseOp::highlight, MouseOp::buttonMotion, MouseOp::anyMotion,
                                  MouseOp::locator};
    return permissions_.allows(needed[static_cast<int>(tracking_)]) ? tracking_
                                                                    : MouseTracking::off;
}

bool Mouse::scrollsByKeys() const {
    return options.alternateScroll && permissions_.allows(MouseOp::alternateScroll);
}

void Mouse::reset(const MouseOptions& initial) {
    setTracking(MouseTracking::off);
    options = initial;
    encoding = input::MouseEncoding::bytes;
    reportsFocus = false;
    locator = {};
}

bool Mouse::report(const input::PointerEvent& event, PointerPlace place) {
    const MouseTracking mode = tracking();
    const bool shiftIsReported =
        options.shiftEscape == ShiftEscape::on || options.shiftEscape == ShiftEscape::always;
    if (mode == MouseTracking::off || event.kind == PointerKind::enter ||
        event.kind == PointerKind::leave ||
        (event.modifiers.shift && !shiftIsReported && event.button <= 5)) {
        return false;
    }
    if (mode == MouseTracking::locator) {
        trackLocator(event, place);
    } else if (highlight_) {
        trackHighlight(event, place);
    } else if (mode == MouseTracking::x10) {
        if (event.kind == PointerKind::press && event.button <= 3) {
            send({.kind = event.kind, .button = event.button}, place);
        }
    } else if (event.kind != PointerKind::motion) {
        awaitsHighlight_ = mode == MouseTracking::highlight && event.kind == PointerKind::press &&
                           event.button == 1;
        if (event.kind == PointerKind::press || !isWheel(event.button)) {
            send(event, place);
        }
    } else if (mode == MouseTracking::anyMotion ||
               (mode == MouseTracking::buttonMotion && lowestHeldButton(event) != 0)) {
        send(event, place);
    }
    return true;
}

void Mouse::reportFocus(bool focused) {
    if (reportsFocus && permissions_.allows(MouseOp::focus)) {
        replies_.csi("{}", focused ? 'I' : 'O');
    }
}

void Mouse::beginHighlight(std::optional<Highlight> highlight) {
    if (std::exchange(awaitsHighlight_, false)) {
        highlight_ = highlight;
    }
}

base::CellPosition Mouse::locate(PointerPlace place) const {
    return locator.pixels ? base::CellPosition{place.pixel.y + 1, place.pixel.x + 1}
                          : base::CellPosition{place.cell.row + 1, place.cell.column + 1};
}

void Mouse::reportLocator(int event, std::optional<PointerPlace> place, input::Buttons held) {
    if (place && place->cell == nearestCell(*place)) {
        const int mask = (held.has(1) ? 4 : 0) | (held.has(2) ? 2 : 0) | (held.has(3) ? 1 : 0) |
                         (held.has(4) ? 8 : 0);
        const base::CellPosition at = locate(*place);
        replies_.csi("{};{};{};{}&w", event, mask, at.row, at.column);
    } else {
        replies_.csi("0&w");
    }
    if (locator.once) {
        setTracking(MouseTracking::off);
    }
}

input::MouseEncoding Mouse::allowedEncoding() const {
    constexpr MouseOp needed[] = {MouseOp::click, MouseOp::utf8, MouseOp::sgr, MouseOp::urxvt,
                                  MouseOp::sgr};
    return permissions_.allows(needed[static_cast<int>(encoding)]) ? encoding
                                                                   : input::MouseEncoding::bytes;
}

base::CellPosition Mouse::nearestCell(PointerPlace place) const {
    const base::CellRect area = page_.screen().area();
    return {std::clamp(place.cell.row, 0, area.bottom),
            std::clamp(place.cell.column, 0, area.right)};
}

void Mouse::send(const input::PointerEvent& event, PointerPlace place) {
    const base::CellPosition cell = nearestCell(place);
    const input::MousePosition position =
        allowedEncoding() == input::MouseEncoding::sgrPixels
            ? input::MousePosition{std::max(place.pixel.x, 0), std::max(place.pixel.y, 0)}
            : input::MousePosition{cell.column, cell.row};
    const bool motion = event.kind == PointerKind::motion;
    if (std::exchange(lastPosition_, position) == position && motion) {
        return;
    }
    const input::MouseReport report{event.kind, motion ? lowestHeldButton(event) : event.button,
                                    event.modifiers, position};
    replies_.csi("{}", input::encodeMouseReport(report, allowedEncoding()));
}

void Mouse::trackHighlight(const input::PointerEvent& event, PointerPlace place) {
    const base::CellPosition pointer = nearestCell(place);
    Highlight& marked = *highlight_;
    marked.end = {std::max(std::min(pointer.row, marked.lastRow), marked.firstRow), pointer.column};
    if (event.kind != PointerKind::release || event.button != 1) {
        return;
    }
    // After a forward drag the program can work out the other positions, so the short report is
    // enough.
    const input::MousePosition end{marked.end.column, marked.end.row};
    std::vector<input::MousePosition> positions{end};
    if (std::pair(end.y, end.x) < std::pair(marked.start.row, marked.start.column)) {
        positions = {end, {marked.start.column, marked.start.row}, end};
    }
    replies_.csi("{}", input::encodeHighlightReport(positions, allowedEncoding()));
    highlight_.reset();
}

void Mouse::trackLocator(const input::PointerEvent& event, PointerPlace place) {
    constexpr int outsideFilter = 10;
    const bool press = event.kind == PointerKind::press;
    if (event.kind == PointerKind::motion) {
        const base::CellPosition at = locate(place);
        const std::optional<base::CellRect> filter = locator.filter;
        if (filter && (at.row < filter->top || at.row > filter->bottom ||
                       at.column < filter->left || at.column > filter->right)) {
            locator.filter.reset();
            reportLocator(outsideFilter, place, event.buttons);
        }
    } else if (event.button <= 4 && (press ? locator.reportsPress : locator.reportsRelease)) {
        const input::Buttons changed{event.button};
        reportLocator(event.button * 2 + (press ? 0 : 1), place,
                      press ? event.buttons | changed : event.buttons - changed);
    }
}

} // namespace glass::vt
