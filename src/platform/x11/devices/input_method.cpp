#include "x11/devices/input_method.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "x11/xim/transport.hpp"

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <fmt/format.h>
#include <utility>

namespace glass::x11 {
namespace {

/// The spot follows the cursor only just after a key, so that output does not keep the server busy.
constexpr int spotUpdatesPerKey = 3;
/// With their spots, and those of the key before them, these fit the transport.
constexpr std::size_t mostUnansweredKeys = xim::Transport::mostUnread / (1 + spotUpdatesPerKey) - 2;

constexpr std::chrono::milliseconds silenceBeforePing{500};
constexpr std::chrono::seconds longestServerSilence{3};

/// "none" and "local" name Xlib's built-in method, which only does Compose.
std::vector<std::string> inputServers(std::string_view names) {
    std::vector<std::string> servers;
    const auto add = [&servers](std::string_view name) {
        if (!name.empty() && name != "none" && name != "local") {
            servers.emplace_back(name);
        }
    };
    for (const std::string_view name : base::split(names, ',')) {
        add(base::trim(name));
    }
    const char* variable = std::getenv("XMODIFIERS");
    for (const std::string_view modifier : base::split(variable != nullptr ? variable : "", '@')) {
        if (modifier.starts_with("im=")) {
            add(modifier.substr(3));
        }
    }
    return servers;
}

} // namespace

InputMethod::InputMethod(Connection& connection, ::Window window, input::InputMethodOptions options,
                         Callbacks callbacks)
    : connection_(connection), window_(window), options_(std::move(options)),
      callbacks_(std::move(callbacks)), retriesLeft_(options_.retries),
      patience_(connection.loop(), [this] { losePatience(); }) {}

void InputMethod::start() {
    servers_ = inputServers(options_.names);
    if (!options_.open || servers_.empty()) {
        return;
    }
    // Without that, Xlib cannot decode what the server sends.
    if (XSupportsLocale() == 0) {
        base::warn("cannot use the input method, as Xlib does not support the locale");
        return;
    }
    const ::Window root = XRootWindow(connection_.display(), 0);
    XSelectInput(connection_.display(), root, PropertyChangeMask);
    rootRoute_ = connection_.route(root, [this](const XEvent& event) { noteNewServer(event); });
    connect(0);
}

void InputMethod::noteNewServer(const XEvent& event) {
    if (event.type == PropertyNotify && event.xproperty.atom == connection_.atoms().ximServers) {
        retriesLeft_ = options_.retries;
        if (!ready() || afterEnd_.running()) {
            connect(0);
        }
    }
}

void InputMethod::connect(std::size_t first) {
    if (conversation_) {
        formerWindow_ = conversation_->leave();
    }
    conversation_.reset();
    afterEnd_ = {};
    patience_.stop();
    pinged_.reset();
    waiting_.insert(waiting_.begin(), unanswered_.begin(), unanswered_.end());
    unanswered_.clear();

    ::Display* display = connection_.display();
    for (std::size_t i = first; i < servers_.size() && !conversation_; ++i) {
        const Atom name = XInternAtom(display, ("@server=" + servers_[i]).c_str(), True);
        if (const ::Window owner = name != None ? XGetSelectionOwner(display, name) : None) {
            current_ = i;
            conversation_.emplace(connection_, name, owner, window_, options_,
                                  static_cast<Listener&>(*this));
        }
    }
    passOnKeys();
}

void InputMethod::advanced() {
    overdue_ = false;
    patience_.stop();
    if (ready() && focused_) {
        conversation_->setFocused(true);
    }
    passOnKeys();
}

void InputMethod::ended(std::string_view complaint) {
    if (!complaint.empty()) {
        base::warn(fmt::format("the input method {} {}", servers_[current_], complaint));
        retriesLeft_ = 0;
    }
    const std::size_t next = ready() ? 0 : current_ + 1;
    afterEnd_ = io::Timer(connection_.loop(), [this, next] { connect(next); });
    afterEnd_.start({});
}

void InputMethod::take(const Stroke& stroke) {
    if (conversation_) {
        waiting_.push_back(stroke);
        passOnKeys();
    } else {
        callbacks_.type(stroke);
    }
}

void InputMethod::passOnKeys() {
    const auto mustWait = [this] {
        return ready() ? conversation_->awaitsAnswer() || unanswered_.size() == mostUnansweredKeys
                       : conversation_ && !overdue_;
    };
    while (!waiting_.empty() && !mustWait()) {
        const Stroke stroke = waiting_.front();
        waiting_.pop_front();
        if (!ready() || !conversation_->wants(stroke.event)) {
            callbacks_.type(stroke);
            continue;
        }
        if (stroke.event.type == KeyPress) {
            spotUpdatesLeft_ = spotUpdatesPerKey;
            sendSpot();
        }
        conversation_->forward(stroke.event);
        unanswered_.push_back(stroke);
    }
    if (unanswered_.size() == mostUnansweredKeys && !pinged_) {
        ping();
    } else if (!patience_.running() && (mustWait() || !unanswered_.empty())) {
        patience_.start(ready() && !pinged_ ? silenceBeforePing : longestServerSilence);
    }
}

void InputMethod::returned(const XKeyEvent& key) {
    const auto sent = std::ranges::find_if(unanswered_, [&key](const Stroke& stroke) {
        const XKeyEvent& other = stroke.event;
        return other.type == key.type && other.keycode == key.keycode && other.time == key.time;
    });
    const bool known = sent != unanswered_.end();
    const std::size_t count = known ? sent - unanswered_.begin() + 1 : 0;
    callbacks_.type({key, known && sent->repeated});
    forgetUnanswered(count);
}

void InputMethod::committed(KeySym keysym, std::string text) {
    callbacks_.commit(keysym, std::move(text));
}

void InputMethod::caughtUp() {
    forgetUnanswered(std::exchange(pinged_, std::nullopt).value_or(0));
}

void InputMethod::forgetUnanswered(std::size_t count) {
    unanswered_.erase(unanswered_.begin(), unanswered_.begin() + static_cast<long>(count));
    if (pinged_) {
        *pinged_ -= std::min(*pinged_, count);
    }
    patience_.stop();
    passOnKeys();
}

void InputMethod::ping() {
    pinged_ = unanswered_.size();
    conversation_->ping();
    patience_.start(longestServerSilence);
}

void InputMethod::losePatience() {
    if (ready() && !pinged_) {
        ping();
        return;
    }
    base::warn(fmt::format("the input method {} does not answer; typing without it until it does",
                           servers_[current_]));
    overdue_ = true;
    if (ready()) {
        // What it makes of the old keys must not be typed as well, so we start afresh.
        connect(0);
    } else {
        passOnKeys();
    }
}

void InputMethod::setFocused(bool focused) {
    focused_ = focused;
    if (ready()) {
        conversation_->setFocused(focused);
    } else if (focused && rootRoute_ && (!conversation_ || overdue_) && retriesLeft_ > 0) {
        --retriesLeft_;
        connect(0);
    }
}

void InputMethod::setSpot(base::PixelPoint spot) {
    spot_ = spot;
    sendSpot();
}

void InputMethod::sendSpot() {
    if (ready() && focused_ && spotUpdatesLeft_ > 0 && conversation_->setSpot(spot_)) {
        --spotUpdatesLeft_;
    }
}

} // namespace glass::x11
