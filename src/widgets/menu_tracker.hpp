#pragma once

#include "base/geometry.hpp"
#include "input/events.hpp"
#include "widgets/menu.hpp"

#include <cstddef>
#include <vector>

namespace glass::widgets {

/// Follows the pointer and the keys through an open menu. All places are measured from the
/// corner of the window that it belongs to.
class MenuTracker {
public:
    /// The menu hangs below `anchor`, and stays open if the button that opened it is let go there.
    /// With an item for `covering`, it lies so that this item is on the anchor instead.
    MenuTracker(Menu menu, MenuMetrics metrics, base::PixelRect anchor, base::PixelRect monitor,
                int covering = MenuPane::nothing);
    MenuTracker(const MenuTracker&) = delete;
    MenuTracker& operator=(const MenuTracker&) = delete;

    /// Takes new marks, labels or measures, and keeps its place where it can.
    void update(Menu menu, MenuMetrics metrics);
    void handle(const input::PointerEvent& event);
    void handle(const input::KeyEvent& event);

    /// Whether the pointer rests on an arrow, so that scrollOn() should be called now and then.
    [[nodiscard]] bool scrolling() const { return scrolling_ != 0; }
    void scrollOn();

    /// From the outermost; none once the menu is done with.
    [[nodiscard]] const std::vector<MenuPane>& panes() const { return panes_; }
    /// Null unless an item was chosen.
    [[nodiscard]] const MenuItem* chosen() const { return chosen_; }

private:
    void openPane(const Menu& items);
    void place(std::size_t level);
    [[nodiscard]] base::PixelPoint middleOfAnchor() const;
    /// Returns whether the point is in the menu.
    bool pointAt(base::PixelPoint point);
    void letGo(base::PixelPoint point);
    void scrollBy(int direction);
    void highlight(int index);
    /// Highlights the next fitting item after `from`, going round at the ends.
    void seek(int from, int direction, char32_t initial = 0);
    void activate();
    [[nodiscard]] const MenuItem* highlightedItem() const;

    Menu menu_;
    MenuMetrics metrics_;
    base::PixelRect anchor_;
    base::PixelRect monitor_;
    int covering_;
    std::vector<MenuPane> panes_;
    const MenuItem* chosen_ = nullptr;
    /// Until the button that opened the menu is let go.
    bool dragging_ = true;
    bool leftAnchor_ = false;
    int scrolling_ = 0;
};

} // namespace glass::widgets
