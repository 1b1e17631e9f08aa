#include "app/window/tabs/pane_set.hpp"

#include "app/window/host/pane_host.hpp"

#include <algorithm>
#include <utility>

namespace glass::app {

PaneSet::PaneSet(std::function<void()> onRearranged) : onRearranged_(std::move(onRearranged)) {}

PaneSet::~PaneSet() = default;

PaneHost* PaneSet::at(base::PixelPoint point) const {
    const auto found = std::ranges::find_if(
        shown_, [point](const PaneHost* host) { return host->area().contains(point); });
    return found == shown_.end() ? nullptr : *found;
}

int PaneSet::currentIndex() const {
    return static_cast<int>(std::ranges::find(tabs_, currentTab_, &std::unique_ptr<Tab>::get) -
                            tabs_.begin());
}

Tab& PaneSet::tabOf(const PaneHost& host) const {
    return **std::ranges::find_if(tabs_, [&host](const auto& tab) { return tab->holds(host); });
}

void PaneSet::addTab(std::unique_ptr<PaneHost> host) {
    currentTab_ = tabs_.emplace_back(std::make_unique<Tab>(std::move(host))).get();
    update();
}

void PaneSet::split(std::unique_ptr<PaneHost> host, SplitDirection direction) {
    currentTab_->split(std::move(host), direction);
    update();
}

void PaneSet::remove(PaneHost& host) {
    if (size() == 1) {
        clear();
        return;
    }
    // The pane lives until the others have been told, so no list ever names one that is gone.
    Tab& tab = tabOf(host);
    if (tab.size() > 1) {
        const std::unique_ptr<PaneHost> removed = tab.remove(host);
        update();
        // The other panes of a hidden tab have grown too.
        onRearranged_();
        return;
    }
    auto place = std::ranges::find(tabs_, &tab, &std::unique_ptr<Tab>::get);
    const std::unique_ptr<Tab> removed = std::move(*place);
    place = tabs_.erase(place);
    if (currentTab_ == &tab) {
        currentTab_ = (place == tabs_.end() ? tabs_.back() : *place).get();
    }
    update();
}

void PaneSet::clear() {
    all_.clear();
    shown_.clear();
    currentTab_ = nullptr;
    tabs_.clear();
}

void PaneSet::follow(std::span<const TabPlan> plans, int currentKey,
                     std::vector<std::unique_ptr<PaneHost>> added) {
    std::vector<std::unique_ptr<PaneHost>> pool = std::move(added);
    std::vector<std::unique_ptr<Tab>> before = std::exchange(tabs_, {});
    for (const std::unique_ptr<Tab>& tab : before) {
        tab->releasePanes(pool);
    }
    for (const TabPlan& plan : plans) {
        const auto same = std::ranges::find_if(
            before, [&plan](const auto& tab) { return tab && tab->key() == plan.key; });
        tabs_.push_back(same != before.end() ? std::move(*same) : std::make_unique<Tab>(plan.key));
        tabs_.back()->follow(plan, pool);
        if (tabs_.size() == 1 || plan.key == currentKey) {
            currentTab_ = tabs_.back().get();
        }
    }
    update();
    onRearranged_();
}

void PaneSet::setCurrent(PaneHost& host) {
    if (&host != &current()) {
        currentTab_ = &tabOf(host);
        currentTab_->setCurrent(host);
        update();
    }
}

void PaneSet::selectTab(int index) {
    setCurrent(tabs_.at(index)->current());
}

void PaneSet::moveTab(int index) {
    const auto from = tabs_.begin() + currentIndex();
    std::unique_ptr<Tab> moved = std::move(*from);
    tabs_.erase(from);
    tabs_.insert(tabs_.begin() + std::clamp(index, 0, tabCount()), std::move(moved));
    update();
}

void PaneSet::renameTab(std::string name) {
    currentTab_->name = std::move(name);
    update();
}

void PaneSet::setZoomed(bool zoomed) {
    if (owner != nullptr) {
        owner->setZoomed(zoomed);
        return;
    }
    currentTab_->setZoomed(zoomed);
    update();
}

void PaneSet::setWindowFocused(bool focused) {
    windowFocused_ = focused;
    update();
}

void PaneSet::setWindowVisible(bool visible) {
    windowVisible_ = visible;
    update();
}

void PaneSet::arrange(const SplitTree::Measures& measures) {
    if (owner != nullptr) {
        owner->arranging(measures);
    }
    for (const std::unique_ptr<Tab>& tab : tabs_) {
        tab->arrange(measures);
    }
}

void PaneSet::update() {
    all_.clear();
    for (const std::unique_ptr<Tab>& tab : tabs_) {
        const std::vector<PaneHost*> panes = tab->panes();
        all_.insert(all_.end(), panes.begin(), panes.end());
    }
    const std::vector<PaneHost*> before = std::exchange(
        shown_, currentTab_->zoomed() ? std::vector{&current()} : currentTab_->panes());

    // The current pane comes last, so that one program hears it lost the focus before another
    // hears that it has it.
    for (PaneHost* host : all_) {
        if (host != &current()) {
            host->setPresence(
                {.shown = std::ranges::count(shown_, host) > 0, .windowVisible = windowVisible_});
        }
    }
    current().setPresence({true, windowVisible_, true, windowFocused_});

    if (owner != nullptr) {
        owner->tabsChanged();
    }

    // The tab bar comes and goes with the second tab.
    const bool barChanged = (std::exchange(knownTabs_, tabCount()) > 1) != (tabCount() > 1);
    if (!before.empty() && (before != shown_ || barChanged)) {
        onRearranged_();
    }
}

} // namespace glass::app
