#pragma once

#include "x11/connection.hpp"
#include "x11/properties.hpp"
#include "x11/selection/selection_reader.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace glass::x11 {

/// Accepts text and files that are dropped on a window, by the XDND protocol.
class DropTarget {
public:
    /// `dropped` gets UTF-8: the text, or the files' paths quoted for a shell.
    DropTarget(Connection& connection, ::Window window, std::function<void(std::string)> dropped);

private:
    void handle(const XClientMessageEvent& message);
    void chooseTypes(const XClientMessageEvent& enter);
    void finish(std::optional<TypedBytes> data);

    Connection& connection_;
    ::Window window_;
    std::function<void(std::string)> dropped_;
    /// The window that a drag comes from, and what it offers that we can use, the best first.
    ::Window source_ = None;
    std::vector<Atom> types_;
    /// The window whose drop is being read.
    ::Window dropper_ = None;
    std::unique_ptr<SelectionReader> reader_;
    Connection::Route route_;
};

} // namespace glass::x11
