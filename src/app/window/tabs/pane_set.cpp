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

void PaneSet::setZoomed(bool zoomed) {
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

    // The tab bar comes and goes with the second tab.
    const bool barChanged = (std::exchange(knownTabs_, tabCount()) > 1) != (tabCount() > 1);
    if (!before.empty() && (before != shown_ || barChanged)) {
        onRearranged_();
    }
}

} // namespace glass::app
