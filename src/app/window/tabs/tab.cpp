#include "app/window/tabs/tab.hpp"

#include "app/window/host/pane_host.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace glass::app {

Tab::Tab(std::unique_ptr<PaneHost> first) {
    hosts_[current_] = std::move(first);
    retile();
}

Tab::Tab(int key) : key_(key) {}

Tab::~Tab() = default;

void Tab::retile() {
    tiling_ = plannedTiling_ ? plannedTiling_(measures_) : tree_.tile(measures_);
    // A plan keeps the place of a pane that has been closed since.
    std::erase_if(tiling_.tiles,
                  [this](const SplitTree::Tile& tile) { return !hosts_.contains(tile.pane); });
}

void Tab::releasePanes(std::vector<std::unique_ptr<PaneHost>>& pool) {
    for (auto& [number, host] : hosts_) {
        pool.push_back(std::move(host));
    }
    hosts_.clear();
}

void Tab::follow(const TabPlan& plan, std::vector<std::unique_ptr<PaneHost>>& pool) {
    for (const auto& [number, host] : plan.panes) {
        hosts_[number] = std::move(*std::ranges::find(pool, host, &std::unique_ptr<PaneHost>::get));
    }
    name = plan.name;
    current_ = hosts_.contains(plan.current) ? plan.current : hosts_.begin()->first;
    setZoomed(plan.zoomed);
    plannedTiling_ = plan.tile;
    retile();
}

std::string Tab::label() const {
    return name.empty() ? current().label() : name;
}

int Tab::numberOf(const PaneHost& host) const {
    for (const auto& [number, each] : hosts_) {
        if (each.get() == &host) {
            return number;
        }
    }
    return -1;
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
    retile();
}

std::unique_ptr<PaneHost> Tab::remove(const PaneHost& host) {
    const int number = numberOf(host);
    std::unique_ptr<PaneHost> removed = std::move(hosts_.extract(number).mapped());
    const int heir = plannedTiling_ ? hosts_.begin()->first : tree_.remove(number).value();
    setZoomed(zoomed_ && current_ != number);
    current_ = current_ == number ? heir : current_;
    retile();
    return removed;
}

void Tab::arrange(const SplitTree::Measures& measures) {
    measures_ = measures;
    retile();
    for (const auto& [number, area] : tiling_.tiles) {
        hosts_.at(number)->setArea(zoomed_ && number == current_ ? measures.area : area);
    }
}

std::span<const SplitTree::Divider> Tab::dividers() const {
    return std::span(tiling_.dividers).first(zoomed_ ? 0 : tiling_.dividers.size());
}

bool Tab::canResize(Direction direction) const {
    if (plannedTiling_) {
        return std::ranges::count(dividers(),
                                  direction <= Direction::right ? SplitDirection::right
                                                                : SplitDirection::down,
                                  &SplitTree::Divider::direction) > 0;
    }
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
