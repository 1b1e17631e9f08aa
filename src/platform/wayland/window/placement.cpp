#include "wayland/window/placement.hpp"

#include "wayland/monitors.hpp"

#include <chrono>
#include <utility>

namespace glass::wayland {
namespace {

constexpr std::chrono::milliseconds compositorPatience{500};

} // namespace

Placement::Placement(const Desktop& desktop, const config::WindowSettings& settings, Sizing& sizing,
                     const std::unique_ptr<ShownWindow>& shown, std::function<void()> changed)
    : desktop_(desktop), settings_(settings), sizing_(sizing), shown_(shown),
      changed_(std::move(changed)), pacedRequest_(desktop.connection, [this] { sendRequests(); }),
      patience_(desktop.connection.loop(), [this] { giveUp(); }) {}

void Placement::open(base::PixelSize size) {
    sizing_.request(size);
    reportedSize_ = size;
    minimises_ = settings_.iconic;
}

void Placement::askForFirstState(xdg_toplevel* toplevel) const {
    if (settings_.maximised) {
        xdg_toplevel_set_maximized(toplevel);
    }
    if (settings_.fullScreen == config::FullScreenUse::on ||
        settings_.fullScreen == config::FullScreenUse::always) {
        xdg_toplevel_set_fullscreen(toplevel, nullptr);
    }
}

void Placement::resize(base::PixelSize size) {
    sizing_.request(size);
    owesSettling_ = true;
    changed_();
}

void Placement::raise() {
    if (shown_ && shown_->mapped && !sizing_.state().activated) {
        shown_->activation.raise();
    }
}

void Placement::setIconified(bool iconified) {
    minimises_ = iconified;
    if (iconified) {
        pacedRequest_.schedule();
    } else {
        raise();
    }
}

void Placement::setMaximised(platform::Maximised ways) {
    const ToplevelState& state = sizing_.state();
    const bool oneWay = ways.horizontally != ways.vertically;
    if (state.floats() && (oneWay || normalSize_)) {
        const LogicalSize normal = normalSize_.value_or(sizing_.logical());
        normalSize_ = oneWay ? std::optional(normal) : std::nullopt;
        resize(sizing_.scale().toPixels(LogicalSize{
            oneWay && ways.horizontally ? room().width : normal.width,
            oneWay && ways.vertically ? room().height - sizing_.titleHeight() : normal.height}));
    }
    if (!oneWay) {
        requestState(maximising_, ways.horizontally, state.maximised, state.can.maximise);
    }
}

void Placement::setFullScreen(bool fullScreen) {
    if (settings_.fullScreen != config::FullScreenUse::always &&
        settings_.fullScreen != config::FullScreenUse::never) {
        requestState(filling_, fullScreen, sizing_.state().fullScreen,
                     sizing_.state().can.fillScreen);
    }
}

void Placement::requestState(StateRequest& request, bool wanted, bool present, bool possible) {
    if (!shown_ || !possible ||
        (shown_->toplevel.configured() && wanted == request.wanted.value_or(present))) {
        return;
    }
    request.wanted = wanted;
    request.sent = false;
    pacedRequest_.schedule();
    if (!request.ignored) {
        owesSettling_ = true;
        patience_.start(compositorPatience);
    }
}

void Placement::mapped() {
    if (maximising_.wanted || filling_.wanted || minimises_) {
        pacedRequest_.schedule();
    }
}

void Placement::sendRequests() {
    // Some compositors take no notice of a window's requests until it is on the screen.
    if (!shown_ || !shown_->mapped) {
        return;
    }
    xdg_toplevel* toplevel = shown_->toplevel.get();
    if (maximising_.wanted && !std::exchange(maximising_.sent, true)) {
        (*maximising_.wanted ? xdg_toplevel_set_maximized : xdg_toplevel_unset_maximized)(toplevel);
    }
    if (filling_.wanted && !std::exchange(filling_.sent, true)) {
        *filling_.wanted ? xdg_toplevel_set_fullscreen(toplevel, nullptr)
                         : xdg_toplevel_unset_fullscreen(toplevel);
    }
    if (std::exchange(minimises_, false)) {
        xdg_toplevel_set_minimized(toplevel);
    }
}

void Placement::giveUp() {
    for (StateRequest* request : {&maximising_, &filling_}) {
        if (request->wanted) {
            *request = {.ignored = true};
        }
    }
    changed_();
}

void Placement::configure(const ToplevelState& state, int titleHeight) {
    sizing_.configure(state, titleHeight, maximising_.wanted || filling_.wanted);
    const auto check = [](StateRequest& request, bool present) {
        if (request.sent && request.wanted == present) {
            request = {};
        }
    };
    check(maximising_, state.maximised);
    check(filling_, state.fullScreen);
    if (!maximising_.wanted && !filling_.wanted) {
        patience_.stop();
    }
}

void Placement::report(platform::WindowListener& listener) {
    if (std::exchange(reportedSize_, size()) != size()) {
        listener.resized(size());
    }
    // Hearing of the size may have led to a new request.
    if (reportedSize_ == size() && !patience_.running() && std::exchange(owesSettling_, false)) {
        listener.requestsSettled();
    }
}

LogicalSize Placement::monitorSize() const {
    const Monitor* showing = shown_ ? shown_->scales.monitor() : nullptr;
    const Monitor* which = showing != nullptr ? showing : desktop_.monitors.likeliest();
    return which != nullptr && which->size().width > 0 && which->size().height > 0
               ? which->size()
               : sizing_.logical();
}

LogicalSize Placement::room() const {
    const LogicalSize bounds = sizing_.state().bounds;
    return bounds.width > 0 && bounds.height > 0 && !fullScreen() ? bounds : monitorSize();
}

base::PixelRect Placement::monitor() const {
    const auto [width, height] = sizing_.scale().toPixels(monitorSize());
    return {0, 0, width, height};
}

} // namespace glass::wayland
