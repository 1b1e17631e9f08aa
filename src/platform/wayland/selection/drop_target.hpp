#pragma once

#include "io/event_loop.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/selection/offer.hpp"
#include "wayland/selection/transfer.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace glass::wayland {

/// Takes the text or the files that one seat drags onto a window.
class DropTarget {
public:
    explicit DropTarget(io::EventLoop& loop) : loop_(loop) {}

    /// The offer or the target may be null.
    void enter(std::uint32_t serial, std::unique_ptr<Offer> offer, const InputTarget* target);
    void leave() { hovering_ = {}; }
    void drop();

private:
    struct Drag {
        std::unique_ptr<Offer> offer;
        /// Empty if the drag is refused.
        std::string type;
        std::weak_ptr<PointerRecipient> recipient;
    };

    void finish(std::optional<std::string> bytes);

    io::EventLoop& loop_;
    Drag hovering_;
    /// It outlasts the `leave` that follows a drop.
    Drag dropped_;
    std::unique_ptr<PipeReader> reader_;
};

} // namespace glass::wayland
