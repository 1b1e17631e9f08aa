#include "widgets/tab_strip.hpp"

#include <algorithm>

namespace glass::widgets {
namespace {

constexpr int narrowestTabColumns = 18;
constexpr int widestTabColumns = 32;

} // namespace

int TabStrip::heightFor(base::PixelSize cell) {
    return cell.height * 15 / 8;
}

bool TabStrip::overflows() const {
    return count() * narrowestTabColumns * cell.width > area.width - area.height;
}

base::PixelRect TabStrip::track() const {
    const int arrow = overflows() ? area.height : 0;
    return {area.x + arrow, area.y, std::max(area.width - area.height - 2 * arrow, 0), area.height};
}

int TabStrip::shownCount() const {
    return std::min(std::max(track().width / (narrowestTabColumns * cell.width), 1), count());
}

void TabStrip::scrollWithinBounds(bool revealCurrent) {
    if (revealCurrent) {
        firstShown = std::clamp(firstShown, current - shownCount() + 1, current);
    }
    firstShown = std::clamp(firstShown, 0, count() - shownCount());
}

std::vector<TabStrip::Slot> TabStrip::slots() const {
    const base::PixelRect room = track();
    const int shown = shownCount();
    const int width = std::min(room.width, shown * widestTabColumns * cell.width);
    std::vector<Slot> all;
    for (int place = 0; place < shown; ++place) {
        const int left = width * place / shown;
        const int right = width * (place + 1) / shown;
        all.push_back({firstShown + place, {room.x + left, room.y, right - left, room.height}});
    }
    return all;
}

base::PixelRect TabStrip::areaOf(Target target) const {
    using enum Target::Part;
    const std::vector<Slot> shown = slots();
    const int end = shown.back().area.x + shown.back().area.width;
    const auto square = [this](int x) {
        return area.intersection({x, area.y, area.height, area.height});
    };
    const auto slot = std::ranges::find(shown, target.index, &Slot::index);
    switch (target.part) {
    case nothing: break;
    case tab: return slot == shown.end() ? base::PixelRect{} : slot->area;
    case closeButton:
        return slot == shown.end()
                   ? base::PixelRect{}
                   : slot->area.intersection(square(slot->area.x + slot->area.width - area.height));
    case newButton: return square(end + (overflows() ? area.height : 0));
    case earlier: return overflows() ? square(area.x) : base::PixelRect{};
    case later: return overflows() ? square(end) : base::PixelRect{};
    }
    return {};
}

TabStrip::Target TabStrip::targetAt(base::PixelPoint point) const {
    using enum Target::Part;
    for (const Target::Part part : {newButton, earlier, later}) {
        if (areaOf({part}).contains(point)) {
            return {part};
        }
    }
    for (const auto& [index, place] : slots()) {
        if (place.contains(point)) {
            return {areaOf({closeButton, index}).contains(point) ? closeButton : tab, index};
        }
    }
    return {};
}

int TabStrip::placeFor(int x) const {
    const std::vector<Slot> shown = slots();
    if (x < shown.front().area.x) {
        return std::max(firstShown - 1, 0);
    }
    for (const auto& [index, place] : shown) {
        if (x < place.x + place.width) {
            return index;
        }
    }
    return std::min(shown.back().index + 1, count() - 1);
}

} // namespace glass::widgets
