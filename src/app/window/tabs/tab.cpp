#include "app/window/tabs/tab.hpp"

#include "app/window/host/pane_host.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace glass::app {

Tab::Tab(std::unique_ptr<PaneHost> first) {
    hosts_[current_] = std::move(first);
    tiling_ = tree_.tile(measures_);
}

Tab::~Tab() = default;

std::string Tab::label() const {
    return name.empty() ? current().label() : name;
}

int Tab::numberOf(const PaneHost& host) const {
    for (const auto& [number, each] : hosts_) {
        if (each.get() == &host) {
            return number;
        }
    }
    return 0;
}

std::vector<PaneHost*> Tab::panes() const {
    std::vector<PaneHost*> all;
    all.reserve(size());
    for (const SplitTree::Tile& tile : tiling_.tiles) {
        all.push_back(hosts_.at(tile.pane).get());
    }
    return all;
}

void Tab::setCurrent(const PaneHost& host) {
    zoomed_ &= std::exchange(current_, numberOf(host)) == numberOf(host);
}

PaneHost* Tab::neighbour(Direction direction) const {
    const std::optional<int> number = neighbourOf(tiling_, current_, direction);
    return number ? hosts_.at(*number).get() : nullptr;
}

bool Tab::canSplit(SplitDirection direction) const {
    const base::PixelRect area =
        std::ranges::find(tiling_.tiles, current_, &SplitTree::Tile::pane)->area;
    const auto [width, height] = measures_.smallestPane;
    return direction == SplitDirection::right
               ? area.width >= 2 * width + measures_.dividerThickness
               : area.height >= 2 * height + measures_.dividerThickness;
}

void Tab::split(std::unique_ptr<PaneHost> host, SplitDirection direction) {
    tree_.split(current_, direction, ++lastNumber_);
    current_ = lastNumber_;
    hosts_[current_] = std::move(host);
    zoomed_ = false;
    tiling_ = tree_.tile(measures_);
}

std::unique_ptr<PaneHost> Tab::remove(const PaneHost& host) {
    const int number = numberOf(host);
    const int heir = tree_.remove(number).value();
    std::unique_ptr<PaneHost> removed = std::move(hosts_.extract(number).mapped());
    setZoomed(zoomed_ && current_ != number);
    current_ = current_ == number ? heir : current_;
    tiling_ = tree_.tile(measures_);
    return removed;
}

void Tab::arrange(const SplitTree::Measures& measures) {
    measures_ = measures;
    tiling_ = tree_.tile(measures);
    for (const auto& [number, area] : tiling_.tiles) {
        hosts_.at(number)->setArea(zoomed_ && number == current_ ? measures.area : area);
    }
}

std::span<const SplitTree::Divider> Tab::dividers() const {
    return std::span(tiling_.dividers).first(zoomed_ ? 0 : tiling_.dividers.size());
}

bool Tab::canResize(Direction direction) const {
    return !zoomed_ && tree_.dividerOf(current_, direction).has_value();
}

void Tab::resize(Direction direction, base::PixelSize step) {
    if (const std::optional<int> id = tree_.dividerOf(current_, direction)) {
        const base::PixelRect area =
            std::ranges::find(tiling_.dividers, *id, &SplitTree::Divider::id)->area;
        const int sign = direction == Direction::left || direction == Direction::up ? -1 : 1;
        moveDivider(*id, {area.x + sign * step.width, area.y + sign * step.height});
    }
}

} // namespace glass::app
