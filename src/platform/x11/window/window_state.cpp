#include "x11/window/window_state.hpp"

#include "x11/atoms.hpp"

#include <X11/Xatom.h>
#include <X11/Xutil.h>
#include <algorithm>
#include <chrono>
#include <utility>
#include <vector>

namespace glass::x11 {
namespace {

/// A window manager that has gone leaves WM_STATE as it was.
constexpr std::chrono::seconds longestWithdrawal{2};
/// In EWMH messages: the request comes from an ordinary application.
constexpr unsigned long fromApplication = 1;

} // namespace

WindowState::WindowState(Connection& connection, ::Window window)
    : connection_(connection), window_(window),
      withdrawal_(connection.loop(), [this] { finishWithdrawal(); }),
      route_(connection.route(window, [this](const XEvent& event) { handle(event); })) {}

void WindowState::show() {
    const bool wasShown = std::exchange(shown_, true);
    if (withdrawal_.running()) {
        return;
    }
    // The window manager forgets the state of a withdrawn window.
    if (!wasShown && spread_ != Spread{}) {
        declareSpread();
    }
    XMapWindow(connection_.display(), window_);
}

void WindowState::withdraw() {
    shown_ = false;
    if (managersState() != WithdrawnState) {
        withdrawal_.start(longestWithdrawal);
    }
    XWithdrawWindow(connection_.display(), window_, XDefaultScreen(connection_.display()));
}

void WindowState::finishWithdrawal() {
    withdrawal_.stop();
    if (std::exchange(shown_, false)) {
        show();
    }
}

void WindowState::handle(const XEvent& event) {
    if (!withdrawal_.running()) {
        // Another program may map the window.
        shown_ |= event.type == MapNotify;
    } else if (event.type == PropertyNotify &&
               event.xproperty.atom == connection_.atoms().wmState &&
               managersState() == WithdrawnState) {
        finishWithdrawal();
    }
}

void WindowState::setIconified(bool iconified) {
    const Atoms& atoms = connection_.atoms();
    ::Display* display = connection_.display();
    if (iconified) {
        WindowMessage{window_, atoms.wmChangeState, {IconicState}}.sendToWindowManager(display);
        return;
    }
    const bool wasIconified = this->iconified();
    show();
    if (wasIconified) {
        // Some window managers keep an iconified window mapped, and wait for this.
        WindowMessage{window_, atoms.netActiveWindow, {fromApplication, connection_.userTime()}}
            .sendToWindowManager(display);
    }
}

bool WindowState::iconified() const {
    return managersState() == IconicState;
}

unsigned long WindowState::managersState() const {
    const std::vector<unsigned long> state = property(connection_.atoms().wmState).numbers();
    return state.empty() ? WithdrawnState : state[0];
}

bool WindowState::managerHandles(const Spread& from, const Spread& to) const {
    const Atoms& atoms = connection_.atoms();
    const Atom feature = from.fullScreen != to.fullScreen ? atoms.netWmStateFullscreen
                                                          : atoms.netWmStateMaximizedVert;
    const auto numbers = [this](::Window window, Atom name) {
        return WindowProperty{connection_.display(), window, name}.numbers();
    };
    // A window manager that has gone leaves its properties on the root, but not its own window.
    const auto manager = numbers(connection_.root(), atoms.netSupportingWmCheck);
    return manager.size() == 1 && numbers(manager[0], atoms.netSupportingWmCheck) == manager &&
           std::ranges::count(numbers(connection_.root(), atoms.netSupported), feature) > 0;
}

void WindowState::askFor(const Spread& wanted) {
    // Messages are for mapped windows alone.
    if (!shown_ || withdrawal_.running()) {
        spread_ = wanted;
        declareSpread();
        return;
    }
    const Atoms& atoms = connection_.atoms();
    const auto ask = [&](bool on, Atom first, Atom second) {
        WindowMessage{window_, atoms.netWmState, {on ? 1UL : 0UL, first, second, fromApplication}}
            .sendToWindowManager(connection_.display());
    };
    const platform::Maximised ways = wanted.maximised;
    if (ways.horizontally == ways.vertically) {
        ask(ways.horizontally, atoms.netWmStateMaximizedHorz, atoms.netWmStateMaximizedVert);
    } else {
        ask(ways.horizontally, atoms.netWmStateMaximizedHorz, None);
        ask(ways.vertically, atoms.netWmStateMaximizedVert, None);
    }
    ask(wanted.fullScreen, atoms.netWmStateFullscreen, None);
}

void WindowState::declareSpread() const {
    const Atoms& atoms = connection_.atoms();
    std::vector<Atom> states{spread_.maximised.horizontally ? atoms.netWmStateMaximizedHorz : None,
                             spread_.maximised.vertically ? atoms.netWmStateMaximizedVert : None,
                             spread_.fullScreen ? atoms.netWmStateFullscreen : None};
    std::erase(states, None);
    property(atoms.netWmState).setNumbers(XA_ATOM, states);
}

Spread WindowState::readSpread() {
    const Atoms& atoms = connection_.atoms();
    const std::vector<Atom> states = property(atoms.netWmState).numbers();
    const auto has = [&states](Atom atom) { return std::ranges::count(states, atom) > 0; };
    spread_ = {{has(atoms.netWmStateMaximizedHorz), has(atoms.netWmStateMaximizedVert)},
               has(atoms.netWmStateFullscreen)};
    return spread_;
}

WindowProperty WindowState::property(Atom name) const {
    return {connection_.display(), window_, name};
}

} // namespace glass::x11
