#include "app/window/tabs/dividers.hpp"

#include "app/window/host/pane_host.hpp"

#include <algorithm>
#include <utility>

namespace glass::app {
namespace {

base::PixelRect grownBy(base::PixelRect area, int margin) {
    return {area.x - margin, area.y - margin, area.width + 2 * margin, area.height + 2 * margin};
}

} // namespace

bool Dividers::paint(render::Painter& painter) {
    const auto dividers = panes_.currentTab().dividers();
    if (dividers.empty()) {
        return false;
    }
    PaneHost& current = panes_.current();
    const Appearance now{current.textColours().rule(), current.accentColour(), current.area()};
    if (std::exchange(drawn_, now) == now) {
        return false;
    }
    const auto [width, height] = window_.placement().size();
    render::Drawing drawing{.clip = {0, 0, width, height}, .ground = now.plain};
    const base::PixelRect outline = grownBy(now.currentPane, glyphs_.metrics().lineThickness);
    for (const SplitTree::Divider& divider : dividers) {
        drawing.areas.push_back(divider.area);
        if (const base::PixelRect lit = divider.area.intersection(outline); !lit.empty()) {
            drawing.backgrounds.push_back({lit, now.accent});
        }
    }
    painter.paint(drawing, glyphs_);
    return true;
}

const SplitTree::Divider* Dividers::dividerNear(base::PixelPoint point) const {
    // A line of one pixel would be hard to hit.
    const int reach = platform::scaledToWindow(3, window_);
    for (const SplitTree::Divider& divider : panes_.currentTab().dividers()) {
        if (grownBy(divider.area, reach).contains(point)) {
            return &divider;
        }
    }
    return nullptr;
}

void Dividers::dragTo(base::PixelPoint corner) {
    const auto dividers = panes_.currentTab().dividers();
    const auto divider =
        std::ranges::find(dividers, dragged_.value_or(-1), &SplitTree::Divider::id);
    if (divider == dividers.end()) {
        return;
    }
    if (panes_.owner != nullptr) {
        panes_.owner->moveDivider(*divider, corner);
        return;
    }
    panes_.currentTab().moveDivider(divider->id, corner);
    resizer_.fitPanesToWindow();
    pacer_.requestWholeFrame();
}

bool Dividers::takePointer(const input::PointerEvent& event) {
    using enum input::PointerEvent::Kind;
    if (dragged_ && event.dragging()) {
        if (event.kind == motion) {
            dragTo({event.position.x - grip_.x, event.position.y - grip_.y});
        }
        return true;
    }
    dragged_.reset();
    if (event.dragging()) {
        return false;
    }
    const SplitTree::Divider* divider = event.kind == leave ? nullptr : dividerNear(event.position);
    if (std::exchange(hovered_, divider != nullptr) || hovered_) {
        window_.pointer().overrideShape({!hovered_ ? ""
                                         : divider->direction == SplitDirection::right
                                             ? "sb_h_double_arrow"
                                             : "sb_v_double_arrow"});
    }
    if (hovered_ && event.kind == press && event.button == 1) {
        dragged_ = divider->id;
        grip_ = {event.position.x - divider->area.x, event.position.y - divider->area.y};
    }
    return hovered_ && (dragged_ || event.kind == motion);
}

} // namespace glass::app
