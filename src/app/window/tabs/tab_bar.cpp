#include "app/window/tabs/tab_bar.hpp"

#include "app/window/host/pane_host.hpp"
#include "base/utf8.hpp"
#include "input/bindings/chord.hpp"
#include "input/keysyms.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/terminal.hpp"

#include <algorithm>
#include <utility>

namespace glass::app {
namespace {

constexpr std::uint32_t doubleClickMilliseconds = 400;

} // namespace

TabBar::TabBar(platform::Window& window, font::GlyphCache& glyphs, PaneSet& panes, Resizer& resizer,
               FramePacer& pacer, Menus& menus, PopupMenu& popup,
               std::function<void(Tab&)> closeTab)
    : window_(window), glyphs_(glyphs), panes_(panes), resizer_(resizer), pacer_(pacer),
      menus_(menus), popup_(popup), closeTab_(std::move(closeTab)) {}

widgets::TabStrip TabBar::layOut() {
    widgets::TabStrip strip{.area = resizer_.tabBarArea(),
                            .cell = glyphs_.metrics().cell,
                            .current = panes_.currentIndex(),
                            .firstShown = firstShown_};
    strip.tabs.resize(panes_.tabCount());
    // The arrows may scroll the current tab out of view, until another becomes current.
    const bool follows = std::exchange(revealed_, strip.current) != strip.current ||
                         (drawn_ && drawn_->area != strip.area) || !drawn_;
    strip.scrollWithinBounds(follows);
    firstShown_ = strip.firstShown;
    return strip;
}

widgets::TabStrip::Tab TabBar::describe(Tab& tab) const {
    widgets::TabStrip::Tab item{.label = tab.label(), .zoomed = tab.zoomed()};
    if (newName_ && renamed_ == &tab) {
        item.label = base::toUtf8(newName_->text());
        item.caret = newName_->cursor();
    }
    return item;
}

bool TabBar::paint(render::Painter& painter) {
    if (renamed_ != &panes_.currentTab() || panes_.tabCount() < 2) {
        newName_.reset();
    }
    if (resizer_.tabBarArea().empty()) {
        return false;
    }
    widgets::TabStrip strip = layOut();
    for (const widgets::TabStrip::Slot& slot : strip.slots()) {
        strip.tabs[slot.index] = describe(*panes_.tabs()[slot.index]);
    }
    // Tabs that are out of view need no label, but an arrow tells of their news.
    for (int index = 0; index < panes_.tabCount(); ++index) {
        for (const PaneHost* host : panes_.tabs()[index]->panes()) {
            strip.tabs[index].attention = std::max(strip.tabs[index].attention, host->attention());
        }
    }
    PaneHost& current = panes_.current();
    const vt::ColourScheme& scheme = current.pane().part<vt::Terminal>().colours();
    strip.palette = {current.textColours(), current.accentColour(), scheme.indexed[1],
                     scheme.indexed[2], scheme.indexed[3]};
    strip.hovered = hovered_;
    strip.glyphGeneration = glyphs_.generation();
    if (drawn_ == strip) {
        return false;
    }
    painter.paint(widgets::drawTabStrip(strip, glyphs_), glyphs_);
    drawn_ = std::move(strip);
    return true;
}

void TabBar::startRenaming() {
    renamed_ = &panes_.currentTab();
    newName_.emplace().insert(renamed_->name);
    pacer_.requestFrame();
}

void TabBar::stopRenaming(bool keep) {
    if (newName_ && keep && renamed_ == &panes_.currentTab()) {
        panes_.renameTab(base::toUtf8(newName_->text()));
    }
    newName_.reset();
    pacer_.requestFrame();
}

bool TabBar::takeKey(const input::KeyEvent& event) {
    if (!newName_ || input::isModifierKey(event.keysym)) {
        return false;
    }
    if (event.kind == input::KeyEvent::Kind::release) {
        return true;
    }
    if (input::isChord(event, "Escape") || input::isChord(event, "C-c")) {
        stopRenaming(false);
    } else if (event.text == "\r") {
        stopRenaming(true);
    } else {
        newName_->press(event);
        pacer_.requestFrame();
    }
    return true;
}

bool TabBar::takePointer(const input::PointerEvent& event) {
    using Kind = input::PointerEvent::Kind;
    if (newName_ && event.kind == Kind::press) {
        stopRenaming(true);
    }
    // A drag belongs to where it began.
    const bool inside = event.dragging() ? underPointer_
                                         : resizer_.tabBarArea().contains(event.position) &&
                                               event.kind != Kind::leave;
    if (!std::exchange(underPointer_, inside) && !inside) {
        return false;
    }
    window_.pointer().overrideShape({inside ? "left_ptr" : ""});
    pacer_.requestFrame();
    if (!inside || panes_.tabCount() < 2) {
        hovered_ = {};
        return inside;
    }
    const widgets::TabStrip strip = layOut();
    hovered_ = strip.targetAt(event.position);
    if (event.kind == Kind::press) {
        press(event, hovered_);
    } else if (event.kind == Kind::release) {
        release(event, hovered_);
    } else if (event.buttons.has(1) && pressed_.part == Target::Part::tab) {
        panes_.moveTab(strip.placeFor(event.position.x));
    }
    return true;
}

void TabBar::press(const input::PointerEvent& event, Target target) {
    using enum Target::Part;
    const bool sameTab = std::exchange(pressed_, target) == target && target.part == tab;
    if (event.button > 3) {
        const int step = event.button % 2 == 0 ? -1 : 1;
        panes_.selectTab(std::clamp(panes_.currentIndex() + step, 0, panes_.tabCount() - 1));
    } else if (event.button == 3) {
        if (target.part == tab || target.part == closeButton) {
            panes_.selectTab(target.index);
        }
        popup_.openAtPointer(menus_.source("paneMenu", false), &event);
        underPointer_ = false;
    } else if (event.button == 1 && target.part == tab) {
        panes_.selectTab(target.index);
        const std::optional<std::uint32_t> before = std::exchange(lastClick_, event.milliseconds);
        if (sameTab && before && event.milliseconds - *before < doubleClickMilliseconds) {
            startRenaming();
        }
    } else if (event.button == 1 && (target.part == earlier || target.part == later)) {
        firstShown_ += target.part == earlier ? -1 : 1;
    }
}

void TabBar::release(const input::PointerEvent& event, Target target) {
    using enum Target::Part;
    if (target != pressed_) {
        return;
    }
    if ((event.button == 1 && target.part == closeButton) ||
        (event.button == 2 && (target.part == tab || target.part == closeButton))) {
        closeTab_(*panes_.tabs()[target.index]);
    } else if (event.button == 1 && target.part == newButton) {
        panes_.current().performer()("new-tab", {});
    }
}

} // namespace glass::app
