#include "widgets/menu_tracker.hpp"

#include "base/utf8.hpp"
#include "input/keysyms.hpp"

#include <algorithm>
#include <cwctype>
#include <string_view>
#include <utility>

namespace glass::widgets {
namespace {

constexpr int wheelUp = 4;
constexpr int wheelDown = 5;

enum class MenuKey { other, up, down, first, last, inward, outward, choose, back };

MenuKey menuKeyOf(input::Keysym keysym) {
    using enum MenuKey;
    constexpr std::pair<std::string_view, MenuKey> keys[] = {
        {"Up", up},         {"KP_Up", up},        {"ISO_Left_Tab", up}, {"Down", down},
        {"KP_Down", down},  {"Tab", down},        {"Home", first},      {"KP_Home", first},
        {"Prior", first},   {"End", last},        {"KP_End", last},     {"Next", last},
        {"Right", inward},  {"KP_Right", inward}, {"Left", outward},    {"KP_Left", outward},
        {"Return", choose}, {"KP_Enter", choose}, {"space", choose},    {"Escape", back}};
    for (const auto& [name, key] : keys) {
        if (input::keysymNamed(name) == keysym) {
            return key;
        }
    }
    return other;
}

bool hasInitial(const MenuItem& item, char32_t initial) {
    return !item.label.empty() &&
           std::towlower(base::decodeUtf8(item.label).code) == std::towlower(initial);
}

} // namespace

MenuTracker::MenuTracker(Menu menu, MenuMetrics metrics, base::PixelRect anchor,
                         base::PixelRect monitor, int covering)
    : menu_(std::move(menu)), metrics_(metrics), anchor_(anchor), monitor_(monitor),
      covering_(covering) {
    openPane(menu_);
    if (covering != MenuPane::nothing) {
        // The monitor's edge may have pushed another item there, which must not be chosen unasked.
        pointAt(middleOfAnchor());
        leftAnchor_ = panes_[0].highlighted == covering;
        if (!leftAnchor_) {
            panes_.resize(1);
            panes_[0].highlighted = MenuPane::nothing;
        }
    }
}

base::PixelPoint MenuTracker::middleOfAnchor() const {
    return {anchor_.x + anchor_.width / 2, anchor_.y + anchor_.height / 2};
}

void MenuTracker::openPane(const Menu& items) {
    panes_.push_back({&items, metrics_});
    place(panes_.size() - 1);
}

void MenuTracker::place(std::size_t level) {
    MenuPane& pane = panes_[level];
    const base::PixelSize wanted = metrics_.sizeOf(*pane.items);
    const int width = std::min(wanted.width, monitor_.width);
    const int height = std::min(wanted.height, monitor_.height);
    const int right = monitor_.x + monitor_.width;
    base::PixelPoint corner{anchor_.x, anchor_.y + anchor_.height};
    if (level > 0) {
        const MenuPane& parent = panes_[level - 1];
        corner = {parent.area.x + parent.area.width - metrics_.line(), parent.area.y};
        if (corner.x + width > right) {
            corner.x = parent.area.x - width + metrics_.line();
        }
        for (const MenuPane::Row& row : parent.rows()) {
            corner.y += row.index == parent.highlighted ? row.area.y - metrics_.margin() : 0;
        }
    } else if (covering_ != MenuPane::nothing) {
        corner = middleOfAnchor();
        corner.x -= metrics_.gutter();
        corner.y -= metrics_.margin() + metrics_.heightOf(menu_[covering_]) / 2;
        for (int index = 0; index < covering_; ++index) {
            corner.y -= metrics_.heightOf(menu_[index]);
        }
    }
    pane.area = {std::clamp(corner.x, monitor_.x, right - width),
                 std::clamp(corner.y, monitor_.y, monitor_.y + monitor_.height - height), width,
                 height};
    if (!pane.scrolls() || pane.firstShown >= std::ssize(*pane.items)) {
        pane.firstShown = 0;
    }
}

void MenuTracker::update(Menu menu, MenuMetrics metrics) {
    menu_ = std::move(menu);
    metrics_ = metrics;
    const Menu* items = &menu_;
    for (std::size_t level = 0; level < panes_.size(); ++level) {
        MenuPane& pane = panes_[level];
        pane.items = items;
        pane.metrics = metrics;
        place(level);
        if (pane.highlighted < 0 || pane.highlighted >= std::ssize(*items) ||
            !(*items)[pane.highlighted].selectable()) {
            pane.highlighted = MenuPane::nothing;
        } else if (items = &(*items)[pane.highlighted].submenu; !items->empty()) {
            continue;
        }
        panes_.resize(level + 1);
    }
}

const MenuItem* MenuTracker::highlightedItem() const {
    const MenuPane& pane = panes_.back();
    return pane.highlighted == MenuPane::nothing ? nullptr : &(*pane.items)[pane.highlighted];
}

void MenuTracker::handle(const input::PointerEvent& event) {
    using enum input::PointerEvent::Kind;
    if (panes_.empty() || event.kind == enter || event.kind == leave) {
        return;
    }
    if (event.button >= wheelUp) {
        if (event.kind == press && event.button <= wheelDown) {
            scrollBy(event.button == wheelUp ? -1 : 1);
            pointAt(event.position);
        }
        return;
    }
    dragging_ &= event.kind != press;
    // Near the monitor's edge the menu opens under the pointer, which has chosen nothing by that.
    leftAnchor_ |= event.kind == press || !anchor_.contains(event.position);
    if (event.kind == release) {
        letGo(event.position);
    } else if (leftAnchor_) {
        pointAt(event.position);
    }
}

bool MenuTracker::pointAt(base::PixelPoint point) {
    scrolling_ = 0;
    for (std::size_t level = panes_.size(); level-- > 0;) {
        if (!panes_[level].area.contains(point)) {
            continue;
        }
        MenuPane& pane = panes_[level];
        const base::PixelPoint inside{point.x - pane.area.x, point.y - pane.area.y};
        int index = MenuPane::nothing;
        for (const auto& [number, row] : pane.rows()) {
            if (inside.y >= row.y && inside.y < row.y + row.height &&
                (*pane.items)[number].selectable()) {
                index = number;
            }
        }
        for (const int direction : {-1, 1}) {
            scrolling_ += pane.scrolls() && pane.arrow(direction).contains(inside) ? direction : 0;
        }
        pane.highlighted = index;
        panes_.resize(level + 1);
        if (const MenuItem* item = highlightedItem(); item != nullptr && !item->submenu.empty()) {
            openPane(item->submenu);
        }
        return true;
    }
    panes_.back().highlighted = MenuPane::nothing;
    return false;
}

void MenuTracker::letGo(base::PixelPoint point) {
    const bool dragged = std::exchange(dragging_, false);
    const bool inside = leftAnchor_ && pointAt(point);
    if (inside && highlightedItem() != nullptr) {
        activate();
        return;
    }
    const bool onSubmenusItem = panes_.size() > 1 && !panes_.back().area.contains(point);
    const bool stays =
        inside ? !dragged || scrolling() || onSubmenusItem : dragged && anchor_.contains(point);
    if (!stays) {
        panes_.clear();
    }
}

void MenuTracker::scrollBy(int direction) {
    if (MenuPane& pane = panes_.back(); pane.hasMore(direction)) {
        pane.firstShown += direction;
    }
}

void MenuTracker::scrollOn() {
    if (!panes_.empty() && scrolling()) {
        scrollBy(scrolling_);
        scrolling_ = panes_.back().hasMore(scrolling_) ? scrolling_ : 0;
    }
}

void MenuTracker::handle(const input::KeyEvent& event) {
    if (panes_.empty() || event.kind == input::KeyEvent::Kind::release) {
        return;
    }
    scrolling_ = 0;
    const int at = panes_.back().highlighted;
    switch (menuKeyOf(event.keysym)) {
    case MenuKey::up: seek(std::max(at, 0), -1); break;
    case MenuKey::down: seek(at, 1); break;
    case MenuKey::first: seek(MenuPane::nothing, 1); break;
    case MenuKey::last: seek(0, -1); break;
    case MenuKey::inward:
        if (highlightedItem() != nullptr && !highlightedItem()->submenu.empty()) {
            activate();
        }
        break;
    case MenuKey::outward: panes_.resize(std::max<std::size_t>(panes_.size() - 1, 1)); break;
    case MenuKey::choose: activate(); break;
    case MenuKey::back: panes_.pop_back(); break;
    case MenuKey::other:
        // A letter only moves the highlight: one typed by mistake must not end the program.
        if (const char32_t initial = input::characterOf(event.keysym); initial != 0) {
            seek(at, 1, initial);
        }
        break;
    }
}

void MenuTracker::seek(int from, int direction, char32_t initial) {
    const Menu& items = *panes_.back().items;
    const int count = static_cast<int>(items.size());
    for (int step = 1; step <= count; ++step) {
        const int index = (from + direction * step + count) % count;
        if (items[index].selectable() && (initial == 0 || hasInitial(items[index], initial))) {
            highlight(index);
            return;
        }
    }
}

void MenuTracker::highlight(int index) {
    MenuPane& pane = panes_.back();
    pane.highlighted = index;
    pane.firstShown = std::min(pane.firstShown, index);
    while (pane.rows().back().index < index) {
        ++pane.firstShown;
    }
}

void MenuTracker::activate() {
    const MenuItem* item = highlightedItem();
    if (item == nullptr) {
        return;
    }
    if (item->submenu.empty()) {
        chosen_ = item;
        panes_.clear();
    } else {
        openPane(item->submenu);
        seek(MenuPane::nothing, 1);
    }
}

} // namespace glass::widgets
