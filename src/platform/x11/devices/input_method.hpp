#pragma once

#include "base/geometry.hpp"
#include "input/input_method_options.hpp"
#include "io/event_loop.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"
#include "x11/xim/conversation.hpp"

#include <cstddef>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::x11 {

/// A key event, and what only the order of arrival can tell about it.
struct Stroke {
    XKeyEvent event;
    bool repeated = false;
};

/// Passes one window's keys through an XIM server, which may come, go and hang.
class InputMethod final : xim::Conversation::Listener {
public:
    struct Callbacks {
        /// A key that the server does not want, or that no server has answered.
        std::function<void(const Stroke&)> type;
        /// What the server has finished: UTF-8, a keysym or both.
        std::function<void(KeySym, std::string)> commit;
    };

    InputMethod(Connection& connection, ::Window window, input::InputMethodOptions options,
                Callbacks callbacks);
    InputMethod(const InputMethod&) = delete;
    InputMethod& operator=(const InputMethod&) = delete;

    /// Connects if the user has named a server, now or whenever it appears.
    void start();
    /// The key comes back at once if there is no server.
    void take(const Stroke& stroke);
    void setFocused(bool focused);
    void setSpot(base::PixelPoint spot);

private:
    void advanced() override;
    void returned(const XKeyEvent& key) override;
    void committed(KeySym keysym, std::string text) override;
    void keyAnswered() override { forgetUnanswered(unanswered_.size()); }
    void caughtUp() override;
    void ended(std::string_view complaint) override;

    [[nodiscard]] bool ready() const { return conversation_ && conversation_->ready(); }
    /// Tries the servers from this one on.
    void connect(std::size_t first);
    void noteNewServer(const XEvent& event);
    void passOnKeys();
    void forgetUnanswered(std::size_t count);
    void ping();
    void losePatience();
    void sendSpot();

    Connection& connection_;
    ::Window window_;
    input::InputMethodOptions options_;
    Callbacks callbacks_;
    /// In the order to try them.
    std::vector<std::string> servers_;
    std::size_t current_ = 0;
    std::optional<xim::Conversation> conversation_;
    /// Keys do not wait for a conversation that has taken too long to open.
    bool overdue_ = false;
    /// That of a conversation with a server that hung, and may yet wake up.
    WindowId formerWindow_;
    int retriesLeft_;

    std::deque<Stroke> waiting_;
    /// Forwarded keys. Of one that it uses, a server may say nothing.
    std::deque<Stroke> unanswered_;
    /// How many of those the ping that is on its way will answer.
    std::optional<std::size_t> pinged_;
    bool focused_ = false;
    base::PixelPoint spot_;
    int spotUpdatesLeft_ = 0;

    io::Timer patience_;
    io::Timer afterEnd_;
    Connection::Route rootRoute_;
};

} // namespace glass::x11
