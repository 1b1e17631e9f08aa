#include "input.hpp"
#include "targets.hpp"
#include "tmux/commands.hpp"
#include "tmux/layout.hpp"
#include "tmux/listing.hpp"
#include "tmux/name_filter.hpp"
#include "tmux/parser.hpp"
#include "tmux/snapshot.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace glass::fuzz {
namespace {

/// Joins the pieces of the preamble, which depend on how it was read.
std::vector<tmux::Event> eventsOfReads(std::string_view bytes, std::size_t longest,
                                       std::size_t limit) {
    tmux::Parser parser("secret", limit);
    std::vector<tmux::Event> events{tmux::Preamble{}};
    for (const auto& read : asReads(bytes, longest)) {
        for (tmux::Event& event : parser.feed(textOf(read))) {
            require(!std::holds_alternative<tmux::Exit>(events.back()), "nothing follows the exit");
            if (const auto* preamble = std::get_if<tmux::Preamble>(&event)) {
                require(events.size() == 1, "the preamble comes first");
                std::get<tmux::Preamble>(events.front()).bytes += preamble->bytes;
            } else {
                events.push_back(std::move(event));
            }
        }
    }
    return events;
}

void checkListing(const tmux::Listing& listing) {
    std::size_t panes = 0;
    for (const tmux::Listing::Window& window : listing.windows) {
        for (const tmux::Layout* pane : window.layout.panes()) {
            require(listing.panes.contains(pane->pane), "each pane of a layout is listed");
            require(pane->size.columns > 0 && pane->size.rows > 0, "a pane has cells");
            ++panes;
        }
    }
    require(panes > 0 && panes == listing.panes.size() && panes <= tmux::mostPanes,
            "each pane is in one window");
}

void checkWhatIsSent(std::string_view bytes) {
    std::string text(bytes);
    std::erase(text, '\0');
    const std::string word = tmux::quote(bytes);
    require(tmux::unescape(word) == '"' + text + '"' && std::ranges::count(word, '"') == 2,
            "a quoted text is one word, and reads back");
    for (const std::string& command : tmux::inputCommands(1, bytes, "buffer")) {
        require(std::ranges::all_of(command, [](char each) { return each >= ' ' && each <= '~'; }),
                "a command is one line of ASCII");
    }
}

} // namespace

void fuzzTmux(std::string_view bytes) {
    Choices choices(bytes);
    const auto limit = choices.among<std::size_t>({tmux::Parser::usualLimit, 4096, 100});
    const std::size_t longestRead = 1 + choices.below(64);
    const std::vector<tmux::Event> events = eventsOfReads(bytes, bytes.size() + 1, limit);
    require(events == eventsOfReads(bytes, longestRead, limit),
            "splitting the input changes nothing");

    std::vector<tmux::Reply> replies;
    for (const tmux::Event& event : events) {
        if (const auto* reply = std::get_if<tmux::Reply>(&event)) {
            replies.push_back(*reply);
        }
    }
    const std::optional<std::string> snapshot = tmux::replaySnapshot(replies);
    require(!snapshot || snapshot->size() < 1000 + 20 * bytes.size(), "a snapshot is bounded");
    replies.resize(tmux::listingCommands().size());
    if (const std::optional<tmux::Listing> listing = tmux::parseListing(replies)) {
        checkListing(*listing);
    }

    tmux::NameFilter filter;
    std::string filtered;
    for (const auto& read : asReads(bytes, longestRead)) {
        filtered += filter.filter(textOf(read));
    }
    require(filtered == tmux::NameFilter().filter(bytes), "splitting a name changes nothing");
    checkWhatIsSent(bytes);
}

} // namespace glass::fuzz
