#include "app/tmux/mirror.hpp"

#include "app/pane/layout.hpp"
#include "app/tmux/tiling.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "app/window/tabs/tab.hpp"
#include "base/diagnostics.hpp"
#include "io/channel.hpp"
#include "io/session.hpp"
#include "tmux/commands.hpp"
#include "tmux/layout.hpp"
#include "vt/parts/mouse.hpp"
#include "vt/parts/titles.hpp"
#include "vt/terminal.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <utility>

namespace glass::app {
namespace {

constexpr int gatewayTabKey = -1;
constexpr std::size_t mostEarlyOutput = std::size_t{64} * 1024;
/// Far more than any monitor shows, and far less memory than tmux's own limit would take.
constexpr base::GridSize largestMirroredPane{2000, 1000};

std::vector<int> sortedPaneIds(const tmux::Layout& layout) {
    std::vector<int> ids;
    for (const tmux::Layout* pane : layout.panes()) {
        ids.push_back(pane->pane);
    }
    std::ranges::sort(ids);
    return ids;
}

} // namespace

PaneRequest relayedPaneRequest(io::EventLoop& loop, const std::string& term) {
    return {.openSession = [&loop, term](io::Consumer& consumer) {
        return std::make_unique<RelayedSession>(loop, consumer, term);
    }};
}

RelayedSession& relayedSessionOf(PaneHost& host) {
    return static_cast<RelayedSession&>(host.pane().part<io::Session>());
}

TmuxMirror::TmuxMirror(Window& window, Typed typed)
    : window_(window), typed_(std::move(typed)), gateway_(&window.panes().current()) {}

std::optional<int> TmuxMirror::idOf(const PaneHost& host) const {
    for (const auto& [id, pane] : panes_) {
        if (pane.host == &host) {
            return id;
        }
    }
    return std::nullopt;
}

base::GridSize TmuxMirror::clientSize() const {
    base::GridSize size = gridForLayout({}, measures_, paneMetrics_);
    for (const tmux::Listing::Window& each : listing_.windows) {
        const auto [columns, rows] = gridForLayout(each.layout, measures_, paneMetrics_);
        size = {std::min(size.columns, columns), std::min(size.rows, rows)};
    }
    return size;
}

void TmuxMirror::measure(const SplitTree::Measures& measures) {
    measures_ = measures;
    paneMetrics_ = {window_.cellSize(), {}};
    for (PaneHost* host : window_.panes().all()) {
        const auto [width, height] = host->pane().part<Layout>().metrics().margins;
        paneMetrics_.margins = {std::max(paneMetrics_.margins.width, width),
                                std::max(paneMetrics_.margins.height, height)};
    }
}

bool TmuxMirror::closing() const {
    return std::ranges::none_of(window_.panes().all(), [](const PaneHost* host) {
        return host->fate() == PaneHost::Fate::stays;
    });
}

void TmuxMirror::forget(const PaneHost& host) {
    gateway_ = gateway_ == &host ? nullptr : gateway_;
    std::erase_if(panes_, [&host](const auto& each) { return each.second.host == &host; });
    for (TabPlan& plan : retired_) {
        std::erase_if(plan.panes, [&host](const auto& each) { return each.second == &host; });
    }
    std::erase_if(retired_, [](const TabPlan& plan) { return plan.panes.empty(); });
}

std::unique_ptr<PaneHost> TmuxMirror::makeHost() {
    return window_.makeHost(
        relayedPaneRequest(services_.loop, services_.configuration.settings().process.termName));
}

PaneHost& TmuxMirror::openGateway() {
    if (gateway_ == nullptr) {
        std::vector<std::unique_ptr<PaneHost>> added;
        gateway_ = added.emplace_back(makeHost()).get();
        arrange(std::move(added), gatewayTabKey);
    }
    window_.panes().setCurrent(*gateway_);
    return *gateway_;
}

void TmuxMirror::addPane(int id, std::vector<std::unique_ptr<PaneHost>>& added) {
    PaneHost& host = *added.emplace_back(makeHost());
    RelayedSession& session = relayedSessionOf(host);
    const int historyLines = services_.configuration.settings().terminal.options.historyLimit;
    panes_[id] = {&host, std::make_unique<PaneFeed>(id, session, historyLines)};

    // A pane that is on its way out may still report that it has lost the focus.
    const auto withFeed = [this, id](const auto& use) {
        if (const auto found = panes_.find(id); found != panes_.end()) {
            use(*found->second.feed);
        }
    };
    session.onTyped = [this, withFeed](std::string_view bytes) {
        withFeed([&](PaneFeed& feed) { typed_(feed, bytes); });
    };
    session.onReport = [withFeed](std::string_view bytes) {
        withFeed([&](PaneFeed& feed) { feed.sendInput(bytes); });
    };
    session.onCaughtUp = [withFeed] { withFeed([](PaneFeed& feed) { feed.caughtUp(); }); };
}

void TmuxMirror::show(tmux::Listing listing) {
    if (closing()) {
        return;
    }
    if (listing.server != listing_.server) {
        retireTabs();
    }
    std::vector<std::unique_ptr<PaneHost>> added;
    try {
        for (const auto& [id, pane] : listing.panes) {
            if (!panes_.contains(id)) {
                addPane(id, added);
            }
        }
    } catch (const base::Failure&) {
        for (const std::unique_ptr<PaneHost>& host : added) {
            forget(*host);
        }
        throw;
    }
    if (listing.session != listing_.session) {
        newestUnseen_.reset();
    }
    const bool switched = std::exchange(gateway_, nullptr) != nullptr ||
                          listing.activeWindow != listing_.activeWindow;
    const bool changed = switched || !added.empty() || listing.windows != listing_.windows;
    listing_ = std::move(listing);
    if (updatePanes() || changed) {
        arrange(std::move(added), switched ? listing_.activeWindow : currentKey());
    }
}

int TmuxMirror::currentKey() const {
    return window_.panes().currentTab().key().value_or(gatewayTabKey);
}

void TmuxMirror::retireTabs() {
    for (TabPlan& plan : plansOfWindows()) {
        plan.key = (retired_.empty() ? gatewayTabKey : retired_.back().key) - 1;
        plan.name += " (ended)";
        retired_.push_back(std::move(plan));
    }
    // The new server uses the same ids for other panes.
    for (const auto& [id, pane] : std::exchange(panes_, {})) {
        RelayedSession& session = relayedSessionOf(*pane.host);
        session.onTyped = session.onReport = [](std::string_view) {};
        session.onCaughtUp = [] {};
    }
    listing_ = {};
}

bool TmuxMirror::updatePanes() {
    bool resized = false;
    for (const tmux::Listing::Window& each : listing_.windows) {
        for (const tmux::Layout* place : each.layout.panes()) {
            const auto found = panes_.find(place->pane);
            if (found == panes_.end()) {
                continue;
            }
            Mirrored& pane = found->second;
            const tmux::Listing::Pane& listed = listing_.panes.at(place->pane);
            const base::GridSize room = each.roomOf(*place);
            const base::GridSize grid{
                std::min(room.columns, largestMirroredPane.columns),
                std::clamp(room.rows - listed.statusRows, 1, largestMirroredPane.rows)};
            resized |= std::exchange(pane.host->pane().part<Layout>().fixedGrid, grid) != grid;
            relayedSessionOf(*pane.host).program = listed.program;
            const std::string title = listed.title.empty() ? listing_.sessionName : listed.title;
            if (std::exchange(pane.title, title) != title) {
                pane.host->pane().part<vt::Terminal>().titles().set(vt::Titles::Which::both, title);
            }
        }
    }
    return resized;
}

std::vector<TabPlan> TmuxMirror::plansOfWindows() const {
    std::vector<TabPlan> plans;
    for (const tmux::Listing::Window& each : listing_.windows) {
        TabPlan plan{.key = each.id,
                     .name = each.name,
                     .current = each.activePane,
                     .zoomed = each.zoomed(),
                     .tile = [this, layout = each.layout](const SplitTree::Measures& measures) {
                         return tileLayout(layout, measures, paneMetrics_);
                     }};
        for (const int id : sortedPaneIds(each.layout)) {
            if (const auto found = panes_.find(id); found != panes_.end()) {
                plan.panes[id] = found->second.host;
            }
        }
        if (!plan.panes.empty()) {
            plans.push_back(std::move(plan));
        }
    }
    return plans;
}

void TmuxMirror::arrange(std::vector<std::unique_ptr<PaneHost>> added, int current) {
    std::vector<TabPlan> plans = plansOfWindows();
    plans.insert(plans.end(), retired_.begin(), retired_.end());
    if (gateway_ != nullptr) {
        plans.push_back({.key = gatewayTabKey,
                         .name = "connecting",
                         .panes = {{0, gateway_}},
                         .tile = [](const SplitTree::Measures& measures) {
                             return SplitTree::Tiling{{{0, measures.area}}};
                         }});
    }
    window_.follow(plans, current, std::move(added));
}

void TmuxMirror::feedPanes(TmuxConnection& connection) {
    for (auto& [id, pane] : panes_) {
        if (std::exchange(pane.fed, true)) {
            continue;
        }
        pane.feed->connect(connection);
        const std::optional<std::string>& early = early_.try_emplace(id, "").first->second;
        if (newestUnseen_ && id > *newestUnseen_ && early) {
            pane.feed->output(*early);
        } else {
            pane.feed->restore();
        }
    }
    newestUnseen_ = std::max(newestUnseen_.value_or(0), listing_.newestPane);
    early_.erase(early_.begin(), early_.upper_bound(*newestUnseen_));
}

void TmuxMirror::disconnect() {
    for (auto& [id, pane] : panes_) {
        pane.fed = false;
        pane.feed->disconnect();
        relayedSessionOf(*pane.host).program.clear();
        vt::Terminal& terminal = pane.host->pane().part<vt::Terminal>();
        pane.title += " (disconnected)";
        terminal.titles().set(vt::Titles::Which::both, pane.title);
        // Nobody is left to report the pointer to, and the user will want to select text.
        terminal.mouse().setTracking(vt::MouseTracking::off);
    }
    early_.clear();
    newestUnseen_.reset();
}

void TmuxMirror::resize(const tmux::LayoutChanged& change) {
    const auto found =
        std::ranges::find(listing_.windows, change.window, &tmux::Listing::Window::id);
    if (found == listing_.windows.end() || closing() ||
        sortedPaneIds(found->layout) != sortedPaneIds(change.layout)) {
        return;
    }
    found->layout = change.layout;
    found->visible = change.visible;
    found->activePane = found->zoomed() ? change.visible.pane : found->activePane;
    updatePanes();
    arrange({}, currentKey());
}

void TmuxMirror::output(int pane, std::string_view bytes) {
    if (const auto found = panes_.find(pane); found != panes_.end() && found->second.fed) {
        found->second.feed->output(bytes);
    } else if (early_.size() >= tmux::mostPanes) {
        newestUnseen_.reset();
    } else if (std::optional<std::string>& early = early_.try_emplace(pane, "").first->second;
               early && early->size() + bytes.size() <= mostEarlyOutput) {
        *early += bytes;
    } else {
        early.reset();
    }
}

void TmuxMirror::outputMissed(int pane) {
    if (const auto found = panes_.find(pane); found != panes_.end() && found->second.fed) {
        found->second.feed->restore();
    } else {
        newestUnseen_.reset();
    }
}

std::vector<std::string> TmuxMirror::takeUsersChanges() {
    std::vector<std::string> commands;
    std::vector<const Tab*> tabs;
    for (const std::unique_ptr<Tab>& tab : window_.panes().tabs()) {
        if (tab->key() >= 0) {
            tabs.push_back(tab.get());
        }
    }
    std::vector<tmux::Listing::Window>& windows = listing_.windows;
    if (gateway_ != nullptr || closing() || tabs.size() != windows.size()) {
        return commands;
    }
    // A window can be in several sessions.
    const auto target = [this](int id) { return fmt::format("'${}:@{}'", listing_.session, id); };
    bool moved = false;
    for (std::size_t index = 0; index < windows.size(); ++index) {
        const Tab& tab = *tabs[index];
        tmux::Listing::Window& each = windows[index];
        if (const auto wanted =
                std::ranges::find(windows, tab.key().value_or(each.id), &tmux::Listing::Window::id);
            wanted != windows.end() && wanted->id != each.id) {
            commands.push_back(
                fmt::format("swap-window -d -s {} -t {}", target(wanted->id), target(each.id)));
            std::swap(each, *wanted);
            moved = true;
        }
        if (std::exchange(each.name, tab.name) != tab.name) {
            commands.push_back(
                tab.name.empty()
                    ? fmt::format("set-option -w -t {} automatic-rename on", target(each.id))
                    : fmt::format("rename-window -t {} -- {}", target(each.id),
                                  tmux::quoteWithoutFormats(tab.name)));
        }
        const int current = idOf(tab.current()).value_or(each.activePane);
        if (std::exchange(each.activePane, current) != current) {
            commands.push_back(fmt::format("select-pane -t %{}", current));
            // That ends a zoom.
            each.visible = each.layout;
        }
    }
    const int current = currentKey() >= 0 ? currentKey() : listing_.activeWindow;
    if (std::exchange(listing_.activeWindow, current) != current || moved) {
        commands.push_back("select-window -t " + target(current));
    }
    return commands;
}

} // namespace glass::app
