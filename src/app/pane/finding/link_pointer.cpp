#include "app/pane/finding/link_pointer.hpp"

#include "input/keysyms.hpp"

#include <utility>

namespace glass::app {

LinkPointer::LinkPointer(const config::FindingSettings& settings, Links& links,
                         const vt::Mouse& mouse, const Layout& layout, const PaneRelay& listener)
    : settings_(settings), links_(links), mouse_(mouse), layout_(layout), listener_(listener) {}

bool LinkPointer::takeKey(const input::KeyEvent& event) {
    if (event.kind == input::KeyEvent::Kind::press && !input::isModifierKey(event.keysym)) {
        hover(std::nullopt);
        links_.remark({});
    }
    return false;
}

bool LinkPointer::takePointer(const input::PointerEvent& event) {
    using enum input::PointerEvent::Kind;
    const base::CellPosition cell = layout_.placeOf(event.position).cell;
    if (event.kind == press || (event.kind == motion && cell != cell_)) {
        links_.remark({});
    }
    if (pressed_) {
        if (event.kind == release && event.button == 1) {
            const grid::Link link = *std::exchange(pressed_, std::nullopt);
            if (const std::optional<grid::Link> under = links_.at(cell);
                under && under->target == link.target) {
                links_.use(link, Links::Use::open);
            }
        }
        return true;
    }
    if (!settings_.pointerLinks) {
        return false;
    }
    const input::Modifiers& held = event.modifiers;
    if (event.kind == press && event.button == 1 && held.control && !held.shift && !held.alt &&
        !held.meta) {
        pressed_ = links_.at(cell);
        // Output may have put another target under the pointer than the one that is shown.
        if (pressed_ && hovered_ && pressed_->target != hovered_->target) {
            pressed_->target.clear();
        }
        hover(cell);
        return pressed_.has_value();
    }
    // A program that tracks the mouse has its own ideas of what lies under the pointer.
    const bool ours = mouse_.tracking() == vt::MouseTracking::off || held.control || held.shift;
    hover(event.kind == motion && ours && !event.dragging() ? std::optional(cell) : std::nullopt);
    return false;
}

void LinkPointer::hover(std::optional<base::CellPosition> cell) {
    if (std::exchange(cell_, cell) == cell && (hovered_ || !pressed_)) {
        return;
    }
    const std::optional<grid::Link> link = cell ? links_.at(*cell) : std::nullopt;
    if (std::exchange(hovered_, link) != link) {
        listener_->frameNeeded();
    }
}

void LinkPointer::prepare(render::Scene& scene) {
    if (hovered_) {
        hovered_ = links_.at(*cell_);
    }
    if (hovered_) {
        panel_.layOver(scene);
        links_.showTarget(scene, panel_, *hovered_, cell_->row);
    }
}

} // namespace glass::app
