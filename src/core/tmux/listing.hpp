#pragma once

#include "base/geometry.hpp"
#include "tmux/layout.hpp"
#include "tmux/parser.hpp"

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::tmux {

/// The windows and panes of the session that a client is attached to. Its texts have no controls.
struct Listing {
    struct Window {
        int id = 0;
        std::string name;
        Layout layout;
        Layout visible;
        int activePane = 0;

        [[nodiscard]] bool zoomed() const { return visible.isPane() && !layout.isPane(); }
        /// The room that one of the layout's panes has now.
        [[nodiscard]] base::GridSize roomOf(const Layout& pane) const {
            return zoomed() && visible.pane == pane.pane ? visible.size : pane.size;
        }
        bool operator==(const Window&) const = default;
    };
    struct Pane {
        /// Empty unless a program or the user has set it.
        std::string title;
        std::string program;
        /// With the option pane-border-status, a pane at the window's edge gives a row to that.
        int statusRows = 0;
    };

    /// This differs for each run of a server, all of which count their ids from 0.
    std::string server;
    int session = 0;
    std::string sessionName;
    /// In the order of their indexes. There is at least one, and no pane is in two.
    std::vector<Window> windows;
    int activeWindow = 0;
    /// Exactly the panes of those windows, by their ids.
    std::map<int, Pane> panes;
    /// The highest id of a pane in any session.
    int newestPane = 0;
};

/// The commands whose replies make a listing.
std::vector<std::string> listingCommands();
/// Gives nothing if the replies make no sense, or have more than `mostPanes` panes.
std::optional<Listing> parseListing(std::span<const Reply> replies);

/// Has tmux tell of the changes to a listing for which it has no notification of its own.
std::string subscriptionCommand();

/// The start of a text from tmux, without its controls.
std::string printable(std::string_view text);

} // namespace glass::tmux
