#include "tmux/listing.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "tmux/commands.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <utility>

namespace glass::tmux {
namespace {

constexpr std::size_t longestText = 1024;

/// A process can give itself any name, even one with a newline. A title starts as the host's name.
constexpr std::string_view paneFormat =
    "#{pane_id} #{pane_active} #{pane_height} #{s/[^!-~]/_/:pane_current_command} "
    "#{?#{==:#{pane_title},#{host}},,#{pane_title}}";

std::string_view takeWord(std::string_view& line) {
    const auto [word, rest] = base::splitOnce(line, ' ');
    line = rest;
    return word;
}

/// tmux keeps names with a backslash before each backslash, and some versions before a dollar sign.
std::string plainName(std::string_view name) {
    std::string plain;
    for (std::size_t at = 0; at < name.size(); ++at) {
        at += name.substr(at, 2) == "\\\\" || name.substr(at, 2) == "\\$" ? 1 : 0;
        plain += name[at];
    }
    return printable(plain);
}

struct PaneLine {
    bool active = false;
    int rows = 0;
    Listing::Pane pane;
};

std::map<int, PaneLine> readPanes(const Reply& reply) {
    std::map<int, PaneLine> panes;
    for (std::string_view line : reply.lines) {
        if (const std::optional<int> id = parseId(takeWord(line), '%')) {
            PaneLine& entry = panes[*id];
            entry.active = takeWord(line) == "1";
            entry.rows = base::parseInteger(takeWord(line)).value_or(0);
            entry.pane.program = printable(takeWord(line));
            entry.pane.title = printable(line);
        }
    }
    return panes;
}

bool addWindow(Listing& listing, std::string_view line, const std::map<int, PaneLine>& panes) {
    const std::optional<int> id = parseId(takeWord(line), '@');
    const bool active = takeWord(line) == "1";
    std::optional<Layout> layout = parseLayout(takeWord(line));
    std::optional<Layout> visible = parseLayout(takeWord(line));
    if (!id || !layout || !visible) {
        return false;
    }
    if (active || listing.windows.empty()) {
        listing.activeWindow = *id;
    }
    // A window can be linked into a session twice.
    if (std::ranges::count(listing.windows, *id, &Listing::Window::id) > 0) {
        return true;
    }
    Listing::Window window{*id, plainName(line), std::move(*layout), std::move(*visible)};
    window.activePane = window.layout.panes().front()->pane;
    for (const Layout* place : window.layout.panes()) {
        const auto found = panes.find(place->pane);
        if (found == panes.end() ||
            !listing.panes.emplace(place->pane, found->second.pane).second) {
            return false;
        }
        listing.panes[place->pane].statusRows =
            found->second.rows == window.roomOf(*place).rows - 1 ? 1 : 0;
        window.activePane = found->second.active ? place->pane : window.activePane;
    }
    listing.windows.push_back(std::move(window));
    return listing.panes.size() <= mostPanes;
}

} // namespace

std::string printable(std::string_view text) {
    std::u32string codes = base::fromUtf8(text.substr(0, longestText));
    std::erase_if(codes, base::isControl);
    return base::toUtf8(codes);
}

std::vector<std::string> listingCommands() {
    return {"display-message -p '#{pid}-#{start_time} #{session_id} #{session_name}'",
            "list-windows -F '#{window_id} #{window_active} #{window_layout} "
            "#{window_visible_layout} #{window_name}'",
            "list-panes -s -F " + quote(paneFormat), "list-panes -a -F '#{pane_id}'"};
}

std::string subscriptionCommand() {
    return "refresh-client -B " + quote(fmt::format("panes:%*:#{{window_index}} {}", paneFormat));
}

std::optional<Listing> parseListing(std::span<const Reply> replies) {
    if (replies.size() != 4 || replies[0].lines.empty()) {
        return std::nullopt;
    }
    Listing listing;
    std::string_view header = replies[0].lines.front();
    listing.server = printable(takeWord(header));
    const std::optional<int> session = parseId(takeWord(header), '$');
    listing.sessionName = plainName(header);

    const std::map<int, PaneLine> panes = readPanes(replies[2]);
    for (const std::string& line : replies[1].lines) {
        if (!addWindow(listing, line, panes)) {
            return std::nullopt;
        }
    }
    for (const std::string& line : replies[3].lines) {
        listing.newestPane = std::max(listing.newestPane, parseId(line, '%').value_or(0));
    }
    if (!session || listing.windows.empty()) {
        return std::nullopt;
    }
    listing.session = *session;
    return listing;
}

} // namespace glass::tmux
