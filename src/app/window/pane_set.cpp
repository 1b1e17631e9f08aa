#include "app/window/pane_set.hpp"

#include "app/window/host/pane_host.hpp"

#include <algorithm>
#include <utility>

namespace glass::app {

PaneSet::PaneSet() = default;

PaneSet::~PaneSet() = default;

int PaneSet::numberOf(const PaneHost& host) const {
    return std::ranges::find(hosts_, &host, [](const auto& entry) { return entry.second.get(); })
        ->first;
}

PaneHost& PaneSet::add(std::unique_ptr<PaneHost> host, SplitDirection direction) {
    const int number = ++lastNumber_;
    if (tree_) {
        tree_->split(numberOf(*current_), direction, number);
    } else {
        tree_.emplace(number);
    }
    PaneHost& added = *(hosts_[number] = std::move(host));
    all_.push_back(&added);
    setCurrent(added);
    return added;
}

void PaneSet::remove(PaneHost& host) {
    const int number = numberOf(host);
    const std::optional<int> heir = tree_->remove(number);
    if (!heir) {
        clear();
        return;
    }
    if (current_ == &host) {
        setCurrent(*hosts_.at(*heir));
    }
    std::erase(all_, &host);
    hosts_.erase(number);
}

void PaneSet::clear() {
    all_.clear();
    current_ = nullptr;
    tree_.reset();
    hosts_.clear();
}

PaneHost* PaneSet::at(base::PixelPoint point) const {
    const auto found = std::ranges::find_if(
        all_, [point](const PaneHost* host) { return host->area().contains(point); });
    return found == all_.end() ? nullptr : *found;
}

void PaneSet::setCurrent(PaneHost& host) {
    PaneHost* before = std::exchange(current_, &host);
    if (before == &host) {
        return;
    }
    if (before != nullptr) {
        before->setCurrent(false);
        before->setFocused(false);
    }
    host.setCurrent(true);
    host.setFocused(windowFocused_);
}

void PaneSet::setWindowFocused(bool focused) {
    windowFocused_ = focused;
    current_->setFocused(focused);
}

void PaneSet::arrange(base::PixelRect area, int dividerThickness) {
    SplitTree::Tiling tiling = tree_->tile(area, dividerThickness);
    for (const SplitTree::Tile& tile : tiling.tiles) {
        hosts_.at(tile.pane)->setArea(tile.area);
    }
    dividers_ = std::move(tiling.dividers);
}

} // namespace glass::app
