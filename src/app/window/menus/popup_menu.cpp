#include "app/window/menus/popup_menu.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <fmt/format.h>
#include <utility>

namespace glass::app {
namespace {

constexpr std::chrono::milliseconds menuScrollInterval{40};

std::string stateOfPane(const widgets::MenuPane& pane, widgets::WidgetColours colours,
                        const font::GlyphCache& glyphs) {
    std::string state =
        fmt::format("{} {} {} {} {} {} {} {} {}", pane.area.x, pane.area.y, pane.area.width,
                    pane.area.height, pane.highlighted, pane.firstShown, colours.ink.packed(),
                    colours.ground.packed(), glyphs.generation());
    for (const widgets::MenuItem& item : *pane.items) {
        state += item.on ? '+' : '-';
        state += item.enabled ? '+' : '-';
        state += item.label;
    }
    return state;
}

} // namespace

PopupMenu::PopupMenu(io::EventLoop& loop, platform::Window& window)
    : window_(window), scrollTimer_(loop, [this] {
          tracker_->scrollOn();
          follow();
      }) {}

bool PopupMenu::open(Source source, base::PixelRect anchor) {
    if (!isOpen() && !window_.pointer().capture([this] { close(); })) {
        return false;
    }
    source_ = std::move(source);
    Contents contents = source_();
    glyphs_ = contents.glyphs;
    colours_ = contents.colours;
    tracker_.emplace(
        std::move(contents.menu), widgets::MenuMetrics{glyphs_->metrics().cell}, anchor,
        window_.popupBounds({anchor.x + anchor.width / 2, anchor.y + anchor.height / 2}),
        contents.underPointer);
    awaitsRelease_ = true;
    show();
    return true;
}

bool PopupMenu::openAtPointer(Source source, const input::PointerEvent* event) {
    const base::PixelPoint at =
        (event != nullptr ? *event : window_.pointer().query().value_or(input::PointerEvent{}))
            .position;
    // A hand moves a little during a click.
    const int slack = std::max(3, source().glyphs->metrics().cell.height / 4);
    return open(std::move(source), {at.x - slack, at.y - slack, 2 * slack + 1, 2 * slack + 1});
}

void PopupMenu::refresh() {
    if (isOpen()) {
        Contents contents = source_();
        glyphs_ = contents.glyphs;
        colours_ = contents.colours;
        tracker_->update(std::move(contents.menu), {glyphs_->metrics().cell});
        show();
    }
}

void PopupMenu::close() {
    if (!isOpen()) {
        return;
    }
    tracker_.reset();
    shown_.clear();
    scrollTimer_.stop();
    window_.pointer().release();
    if (onClose) {
        onClose();
    }
}

bool PopupMenu::covers(base::PixelPoint point) const {
    return isOpen() && std::ranges::any_of(tracker_->panes(), [&](const widgets::MenuPane& pane) {
               return pane.area.contains(point);
           });
}

bool PopupMenu::takeKey(const input::KeyEvent& event) {
    using enum input::KeyEvent::Kind;
    const bool wasOurs = std::erase(keysDown_, event.unshifted) > 0;
    if (event.kind == release) {
        return wasOurs;
    }
    if (!isOpen() && !(wasOurs && event.kind == repeat)) {
        return false;
    }
    keysDown_.push_back(event.unshifted);
    if (isOpen()) {
        tracker_->handle(event);
        follow();
    }
    return true;
}

bool PopupMenu::takePointer(const input::PointerEvent& event) {
    if (!isOpen()) {
        awaitsRelease_ &= event.dragging();
        return awaitsRelease_;
    }
    tracker_->handle(event);
    follow();
    return true;
}

void PopupMenu::follow() {
    if (!tracker_->panes().empty()) {
        show();
        if (tracker_->scrolling() && !scrollTimer_.running()) {
            scrollTimer_.start(menuScrollInterval);
        }
        return;
    }
    const std::function<void()> choose =
        tracker_->chosen() != nullptr ? tracker_->chosen()->choose : nullptr;
    close();
    if (choose) {
        choose();
    }
}

void PopupMenu::show() {
    shown_.resize(tracker_->panes().size());
    for (std::size_t level = 0; level < shown_.size(); ++level) {
        const widgets::MenuPane& pane = tracker_->panes()[level];
        Shown& shown = shown_[level];
        if (!shown.window) {
            shown.window = window_.createPopup();
        }
        if (const std::string state = stateOfPane(pane, colours_, *glyphs_);
            std::exchange(shown.state, state) != state) {
            shown.window->show(pane.area, widgets::drawMenuPane(pane, *glyphs_, colours_),
                               *glyphs_);
        }
    }
}

} // namespace glass::app
