#include "app/tmux/controller.hpp"

#include "app/pane/banner.hpp"
#include "app/pane/pane.hpp"
#include "app/tmux/relayed_session.hpp"
#include "app/tmux/tiling.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "base/diagnostics.hpp"
#include "base/injection.hpp"
#include "config/settings.hpp"
#include "tmux/commands.hpp"
#include "tmux/layout.hpp"
#include "tmux/listing.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <fmt/format.h>
#include <tuple>
#include <utility>

namespace glass::app {
namespace {

/// tmux drops a pane's output, and pauses it, once that has waited for so many seconds.
constexpr int secondsUntilPause = 2;

std::string errorOf(std::span<const tmux::Reply> replies) {
    const tmux::Reply& last = replies.back();
    return last.failed && !last.lines.empty() ? tmux::printable(last.lines.front()) : "";
}

std::string withReason(std::string_view what, std::string_view reason) {
    while (reason.ends_with('.')) {
        reason.remove_suffix(1);
    }
    return fmt::format("{}{}{}.", what, reason.empty() ? "" : ": ", reason);
}

} // namespace

void openTmuxWindow(Application& application, std::vector<std::string> command) {
    if (command.empty()) {
        command = {"tmux", "-u", "-CC", "new-session", "-A"};
    }
    const auto parts = application.parts();
    PaneRequest request = relayedPaneRequest(
        std::get<io::EventLoop&>(parts), base::findPart<config::Settings>(parts).process.termName);
    request.command = command;
    request.first = true;
    Window& window = application.openWindow(request);
    auto owner = std::make_unique<TmuxController>(window, std::move(command));
    TmuxController& controller = *owner;
    window.setOwner(std::move(owner));
    controller.connect();
}

TmuxController::TmuxController(Window& window, std::vector<std::string> command)
    : window_(window), command_(std::move(command)),
      mirror_(window,
              [this](PaneFeed& feed, std::string_view bytes) {
                  if (stage_ == Stage::disconnected) {
                      typedWhileDisconnected(bytes);
                  } else {
                      feed.sendInput(bytes);
                  }
              }),
      update_(window.services().loop,
              [this] {
                  sendUsersChanges();
                  sendSize();
              }),
      hangUp_(window.services().loop, [this] { connection_.reset(); }),
      reconnect_(window.services().loop, [this] { connect(); }) {}

void TmuxController::connect() {
    hangUp_.stop();
    connection_.reset();
    stage_ = Stage::connecting;
    try {
        PaneHost& gateway = mirror_.openGateway();
        relayedSessionOf(gateway).onTyped = [this](std::string_view bytes) {
            if (stage_ == Stage::disconnected) {
                typedWhileDisconnected(bytes);
            } else if (connection_) {
                connection_->type(bytes);
            }
        };
        TmuxConnection::Listener& listener = *this;
        connection_ = std::make_unique<TmuxConnection>(window_.services(), command_, gateway.grid(),
                                                       listener);
    } catch (const base::Failure& failure) {
        disconnected(false, tmux::printable(failure.what()));
    }
}

void TmuxController::prompted(std::string_view bytes) {
    if (PaneHost* gateway = mirror_.gateway()) {
        relayedSessionOf(*gateway).offer(bytes);
    }
}

void TmuxController::connected() {
    const std::vector<std::string> setUp{
        fmt::format("refresh-client -f pause-after={}", secondsUntilPause),
        tmux::subscriptionCommand()};
    size_ = {};
    awaitsListing_ = false;
    connection_->send(setUp, [this](std::span<const tmux::Reply> replies) {
        if (replies.back().failed) {
            connection_->fail(fmt::format("it takes tmux 3.2 or later ({})", errorOf(replies)));
        }
    });
    sendSize();
    sessionChanged();
}

void TmuxController::sessionChanged() {
    listAgain_ = std::exchange(awaitsListing_, true);
    if (!listAgain_) {
        listingOutdated_ = false;
        connection_->send(tmux::listingCommands(),
                          [this](std::span<const tmux::Reply> replies) { listed(replies); });
    }
}

void TmuxController::listed(std::span<const tmux::Reply> replies) {
    sendUsersChanges();
    // The commands fail once the session has ended, and tmux then says so itself.
    if (replies.back().failed && stage_ == Stage::attached) {
        awaitsListing_ = false;
        return;
    }
    std::optional<tmux::Listing> listing = tmux::parseListing(replies);
    if (!listing) {
        connection_->fail(replies.back().failed
                              ? errorOf(replies)
                              : fmt::format("its layout cannot be read, or has more than {} panes",
                                            tmux::mostPanes));
        return;
    }
    if (!listingOutdated_) {
        try {
            mirror_.show(std::move(*listing));
        } catch (const base::Failure& failure) {
            connection_->fail(failure.what());
            return;
        }
        if (std::exchange(stage_, Stage::attached) != Stage::attached) {
            for (PaneHost* host : window_.panes().all()) {
                host->pane().part<Banner>().show({});
            }
        }
        // The tab bar may have taken some rows, and snapshots should be of the final size.
        sendSize();
        mirror_.feedPanes(*connection_);
    }
    awaitsListing_ = false;
    if (listAgain_ || listingOutdated_) {
        sessionChanged();
    }
}

void TmuxController::layoutChanged(const tmux::LayoutChanged& change) {
    if (stage_ == Stage::attached) {
        sendUsersChanges();
        mirror_.resize(change);
    }
    sessionChanged();
}

void TmuxController::disconnected(bool orderly, const std::string& reason) {
    hangUp_.start({});
    const bool wasAttached = std::exchange(stage_, Stage::disconnected) == Stage::attached;
    loss_ = withReason(wasAttached ? "The connection to tmux was lost" : "Not attached to tmux",
                       reason);
    if (wasAttached) {
        mirror_.disconnect();
    }
    if (wasAttached && orderly) {
        window_.close();
    } else if (PaneHost* gateway = mirror_.gateway()) {
        relayedSessionOf(*gateway).show(
            fmt::format("\030\033[m\r\n{}\r\nPress Enter to try again.\r\n", loss_));
    } else {
        offerToReconnect();
    }
}

void TmuxController::offerToReconnect() {
    if (PaneHost& host = window_.panes().current(); &host != mirror_.gateway()) {
        host.pane().part<Banner>().showUntilKey(loss_ + " Press Enter to reconnect.");
    }
}

void TmuxController::typedWhileDisconnected(std::string_view bytes) {
    // The second is Enter for a program that had asked for kitty's protocol.
    if (bytes == "\r" || bytes.starts_with("\033[13u") || bytes.starts_with("\033[13;")) {
        reconnect_.start({});
    } else if (bytes != "\033") {
        offerToReconnect();
    }
}

void TmuxController::forget(const PaneHost& host) {
    // Closing the gateway gives up the attempt.
    if (&host == mirror_.gateway() && stage_ == Stage::connecting) {
        stage_ = Stage::disconnected;
        connection_.reset();
    }
    mirror_.forget(host);
}

void TmuxController::arranging(const SplitTree::Measures& measures) {
    mirror_.measure(measures);
    update_.start({});
}

void TmuxController::sendSize() {
    const base::GridSize size = mirror_.clientSize();
    if (connection_ && std::exchange(size_, size) != size) {
        connection_->send(fmt::format("refresh-client -C {},{}", size.columns, size.rows));
    }
}

void TmuxController::sendUsersChanges() {
    if (stage_ != Stage::attached) {
        return;
    }
    const std::vector<std::string> commands = mirror_.takeUsersChanges();
    if (!commands.empty()) {
        listingOutdated_ = true;
        // The next listing puts right whatever tmux has refused.
        connection_->send(commands, [this](std::span<const tmux::Reply>) { sessionChanged(); });
    }
}

void TmuxController::request(const std::string& command) {
    if (stage_ == Stage::disconnected) {
        offerToReconnect();
    } else if (stage_ == Stage::attached) {
        sendUsersChanges();
        connection_->send(command, [this](std::span<const tmux::Reply> replies) {
            if (replies.back().failed) {
                window_.services().loop.faults().report("tmux: " + errorOf(replies));
            }
        });
    }
}

void TmuxController::requestForPane(std::string_view command, std::string_view arguments) {
    if (const std::optional<int> id = mirror_.idOf(window_.panes().current())) {
        request(fmt::format("{} -t %{} {}", command, *id, arguments));
    }
}

void TmuxController::openPane(std::span<const std::string> command,
                              std::optional<SplitDirection> direction) {
    std::string arguments = "-c '#{pane_current_path}' --";
    for (const std::string& word : command) {
        arguments += " " + tmux::quote(word);
    }
    if (direction) {
        requestForPane(direction == SplitDirection::right ? "split-window -h" : "split-window -v",
                       arguments);
    } else {
        request(
            fmt::format("new-window -a -t '${}:{{end}}' {}", mirror_.listing().session, arguments));
    }
}

void TmuxController::closePane(PaneHost& host) {
    const std::optional<int> id = mirror_.idOf(host);
    if (id && stage_ == Stage::attached) {
        request(fmt::format("kill-pane -t %{}", *id));
    } else {
        host.close();
    }
}

void TmuxController::detachPane(PaneHost& host) {
    if (const std::optional<int> id = mirror_.idOf(host);
        id && window_.panes().currentTab().size() > 1) {
        request(fmt::format("break-pane -s %{} -t '${}:'", *id, mirror_.listing().session));
    }
}

void TmuxController::moveDivider(const SplitTree::Divider& divider, base::PixelPoint to) {
    const tmux::Listing& listing = mirror_.listing();
    const auto shown =
        std::ranges::find(listing.windows, window_.panes().currentTab().key().value_or(-1),
                          &tmux::Listing::Window::id);
    const bool across = divider.direction == SplitDirection::right;
    const base::PixelSize cell = mirror_.paneMetrics().cell;
    const auto cells = static_cast<int>(
        std::lround(across ? static_cast<double>(to.x - divider.area.x) / cell.width
                           : static_cast<double>(to.y - divider.area.y) / cell.height));
    if (shown == listing.windows.end() || cells == 0) {
        return;
    }
    if (const std::optional<PaneLength> length = lengthForDrag(shown->layout, divider.id, cells)) {
        const int status = across ? 0 : listing.panes.at(length->pane).statusRows;
        request(fmt::format("resize-pane -t %{} -{} {}", length->pane, across ? 'x' : 'y',
                            std::max(1, length->cells - status)));
    }
}

void TmuxController::resizePane(Direction direction, int cells) {
    requestForPane("resize-pane",
                   fmt::format("-{} {}", "LRUD"[static_cast<std::size_t>(direction)], cells));
}

void TmuxController::setZoomed(bool zoomed) {
    if (zoomed != window_.panes().currentTab().zoomed()) {
        requestForPane("resize-pane", "-Z");
    }
}

} // namespace glass::app
