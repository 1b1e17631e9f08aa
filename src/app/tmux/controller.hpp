#pragma once

#include "app/application.hpp"
#include "app/tmux/connection.hpp"
#include "app/tmux/mirror.hpp"
#include "app/tmux/pane_feed.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/tabs/arrangement_owner.hpp"
#include "app/window/tabs/split_tree.hpp"
#include "app/window/window.hpp"
#include "base/geometry.hpp"
#include "io/event_loop.hpp"
#include "tmux/parser.hpp"

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::app {

/// Opens a window on the session that a command attaches to. Without a command, that is a session
/// of the local tmux. Throws base::Failure.
void openTmuxWindow(Application& application, std::vector<std::string> command);

/// Connects a window to tmux: the user's requests become commands, and notifications become
/// listings for the mirror.
class TmuxController final : public ArrangementOwner, TmuxConnection::Listener {
public:
    /// The window's only pane must have a RelayedSession.
    TmuxController(Window& window, std::vector<std::string> command);

    /// Runs the command, and shows it in the gateway until tmux has listed its session.
    void connect();

private:
    enum class Stage { connecting, attached, disconnected };

    void openPane(std::span<const std::string> command,
                  std::optional<SplitDirection> direction) override;
    void closePane(PaneHost& host) override;
    void detachPane(PaneHost& host) override;
    void moveDivider(const SplitTree::Divider& divider, base::PixelPoint to) override;
    void resizePane(Direction direction, int cells) override;
    void setZoomed(bool zoomed) override;
    void tabsChanged() override { update_.start({}); }
    void arranging(const SplitTree::Measures& measures) override;
    void forget(const PaneHost& host) override;

    void prompted(std::string_view bytes) override;
    void connected() override;
    void paneOutput(int pane, std::string_view bytes) override { mirror_.output(pane, bytes); }
    void panePaused(int pane) override { mirror_.outputMissed(pane); }
    void layoutChanged(const tmux::LayoutChanged& change) override;
    void sessionChanged() override;
    void disconnected(bool orderly, const std::string& reason) override;

    void listed(std::span<const tmux::Reply> replies);
    void sendUsersChanges();
    void sendSize();
    /// Sends a command that the user has asked for, and shows its error if it fails.
    void request(const std::string& command);
    /// Does the same with the current pane as the command's target, if that is one of tmux's.
    void requestForPane(std::string_view command, std::string_view arguments);
    void typedWhileDisconnected(std::string_view bytes);
    void offerToReconnect();

    Window& window_;
    std::vector<std::string> command_;
    TmuxMirror mirror_;
    std::unique_ptr<TmuxConnection> connection_;
    Stage stage_ = Stage::disconnected;
    /// Why the last connection ended.
    std::string loss_;
    /// The size that tmux was last told.
    base::GridSize size_;
    bool awaitsListing_ = false;
    /// Whether tmux has told of a change since the awaited listing was asked for.
    bool listAgain_ = false;
    /// Whether the user has made a change since then, which that listing would undo.
    bool listingOutdated_ = false;

    // These run from the loop what must not be done within a callback of a pane or the connection.
    io::Timer update_;
    io::Timer hangUp_;
    io::Timer reconnect_;
};

} // namespace glass::app
