#pragma once

#include "base/geometry.hpp"
#include "x11/connection.hpp"
#include "x11/window/focus_tracker.hpp"

namespace glass::x11 {

/// A window's life inside another program's, by XEmbed if that program speaks it.
class Embedding {
public:
    /// Does nothing if `parent` is None.
    Embedding(const Connection& connection, ::Window window, ::Window parent)
        : connection_(connection), window_(window), parent_(parent) {}

    void enter(base::PixelPoint corner, bool shown) const;
    void declare(bool shown) const;
    /// Takes an _XEMBED message.
    void handle(const XClientMessageEvent& message, FocusTracker& focus);
    void requestFocus(Time time) const;

private:
    const Connection& connection_;
    ::Window window_;
    ::Window parent_;
    /// The client that speaks XEmbed to us, if any does.
    ::Window embedder_ = None;
};

} // namespace glass::x11
