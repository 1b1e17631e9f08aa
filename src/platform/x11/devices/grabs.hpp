#pragma once

#include "x11/owned.hpp"

#include <functional>

namespace glass::x11 {

/// A window's hold on the keyboard and the pointer. Secure Keyboard and a menu share the first.
class Grabs {
public:
    Grabs(::Display* display, ::Window window) : display_(display), window_(window) {}

    /// Returns whether the keyboard is now secure.
    bool secureKeyboard(bool secure);
    [[nodiscard]] bool keyboardSecured() const { return secured_; }

    /// See platform::Pointer::capture().
    bool capture(std::function<void()> lost);
    void endCapture();
    /// To be called when the window is unmapped, which ends the server's grabs.
    void loseCapture();

    /// Whether an event of the focus only echoes a grab made here, and tells nothing new.
    [[nodiscard]] bool isEcho(const XEvent& event) const;

private:
    bool holdKeyboard(bool hold);

    ::Display* display_;
    ::Window window_;
    CursorId arrow_;
    /// Set while input is captured.
    std::function<void()> lost_;
    bool secured_ = false;
    bool keyboardHeld_ = false;
    /// The request that last took or gave up the keyboard.
    unsigned long lastChange_ = 0;
};

} // namespace glass::x11
