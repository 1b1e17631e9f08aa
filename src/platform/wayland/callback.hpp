#pragma once

#include "wayland/protocols.hpp"

#include <cstdint>
#include <functional>
#include <utility>

namespace glass::wayland {

/// Waits for one wl_callback at a time.
class Callback {
public:
    explicit Callback(std::function<void()> done = {}) : done_(std::move(done)) {}
    Callback(const Callback&) = delete;
    Callback& operator=(const Callback&) = delete;

    /// Takes the callback over, and forgets any earlier one.
    void await(wl_callback* callback) {
        static constexpr wl_callback_listener events{call<&Callback::onDone>};
        callback_.reset(callback);
        wl_callback_add_listener(callback, &events, this);
    }
    void cancel() { callback_.reset(); }
    [[nodiscard]] bool pending() const { return callback_ != nullptr; }

private:
    void onDone(std::uint32_t /*data*/) {
        callback_.reset();
        if (done_) {
            done_();
        }
    }

    std::function<void()> done_;
    Owned<wl_callback> callback_;
};

} // namespace glass::wayland
