#pragma once

#include "app/pane/pane.hpp"
#include "app/services.hpp"
#include "app/tmux/connection.hpp"
#include "app/tmux/pane_feed.hpp"
#include "app/tmux/relayed_session.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/tabs/split_tree.hpp"
#include "app/window/tabs/tab.hpp"
#include "app/window/window.hpp"
#include "base/geometry.hpp"
#include "io/event_loop.hpp"
#include "platform/window_geometry.hpp"
#include "tmux/listing.hpp"
#include "tmux/parser.hpp"

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::app {

/// A request for a pane whose session is a RelayedSession.
PaneRequest relayedPaneRequest(io::EventLoop& loop, const std::string& term);
/// The session of a pane that was made from such a request.
RelayedSession& relayedSessionOf(PaneHost& host);

/// Makes a window's tabs and panes those of a listing. While a connection is being made, there is
/// one more tab: the gateway, which shows what the command prints.
class TmuxMirror {
public:
    /// Called with what the user types in one of tmux's panes.
    using Typed = std::function<void(PaneFeed& feed, std::string_view bytes)>;

    /// The window's only pane becomes the gateway.
    TmuxMirror(Window& window, Typed typed);

    /// What the window shows. It has no windows before the first connection.
    [[nodiscard]] const tmux::Listing& listing() const { return listing_; }
    [[nodiscard]] PaneHost* gateway() const { return gateway_; }
    /// Gives nothing for the gateway, or for a pane of a server that has gone.
    [[nodiscard]] std::optional<int> idOf(const PaneHost& host) const;
    [[nodiscard]] const platform::WindowMetrics& paneMetrics() const { return paneMetrics_; }
    /// The size that tmux's windows are to have.
    [[nodiscard]] base::GridSize clientSize() const;

    /// Makes the gateway the current tab. Throws base::Failure.
    PaneHost& openGateway();
    /// Shows the listing in place of the gateway. Throws base::Failure.
    void show(tmux::Listing listing);
    /// Starts the output of the panes that show() has added, or after disconnect() of all.
    void feedPanes(TmuxConnection& connection);
    void disconnect();
    /// Takes the new sizes at once, as the output that follows is for them. It leaves a change in
    /// what panes there are to the next listing.
    void resize(const tmux::LayoutChanged& change);
    void output(int pane, std::string_view bytes);
    void outputMissed(int pane);

    /// Puts the user's choice of pane, and the tabs' order and names, into the listing. Returns the
    /// commands that do the same in tmux.
    std::vector<std::string> takeUsersChanges();
    void measure(const SplitTree::Measures& measures);
    void forget(const PaneHost& host);

private:
    struct Mirrored {
        PaneHost* host = nullptr;
        std::unique_ptr<PaneFeed> feed;
        /// The title that tmux last gave it.
        std::string title;
        bool fed = false;
    };

    std::unique_ptr<PaneHost> makeHost();
    void addPane(int id, std::vector<std::unique_ptr<PaneHost>>& added);
    [[nodiscard]] int currentKey() const;
    /// Returns whether any pane's size has changed.
    bool updatePanes();
    [[nodiscard]] std::vector<TabPlan> plansOfWindows() const;
    /// Keeps the tabs of a server that has gone, for the sake of their text.
    void retireTabs();
    void arrange(std::vector<std::unique_ptr<PaneHost>> added, int current);
    /// Whether every pane is about to go, and the window with them.
    [[nodiscard]] bool closing() const;

    Window& window_;
    const Services& services_ = window_.services();
    Typed typed_;
    PaneHost* gateway_;
    tmux::Listing listing_;
    std::map<int, Mirrored> panes_;
    /// Their keys are negative, as the gateway's is.
    std::vector<TabPlan> retired_;
    SplitTree::Measures measures_;
    platform::WindowMetrics paneMetrics_;

    /// The first output of panes that no listing has named yet. It says more than a snapshot, such
    /// as what the shell's directory is. There is no text if some was missed.
    std::map<int, std::optional<std::string>> early_;
    /// Panes with higher ids than this have had all their output sent to us.
    std::optional<int> newestUnseen_;
};

} // namespace glass::app
