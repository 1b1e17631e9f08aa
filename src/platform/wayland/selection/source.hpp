#pragma once

#include "base/descriptor.hpp"
#include "wayland/globals.hpp"
#include "wayland/protocols.hpp"

#include <functional>
#include <string>
#include <string_view>

namespace glass::wayland {

enum class SelectionKind { clipboard, primary };

/// Our offer of text in one selection. Destroying it withdraws the offer.
class Source {
public:
    using Sender = std::function<void(std::string_view type, base::Descriptor pipe)>;

    /// `mark` is one more type, by which we know the offer when it comes back. `cancelled` hears
    /// that another has taken its place, and must not destroy it.
    Source(const Globals& globals, SelectionKind kind, const std::string& mark, Sender send,
           std::function<void()> cancelled);
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;

    /// One of these is null.
    [[nodiscard]] wl_data_source* data() const { return data_.get(); }
    [[nodiscard]] zwp_primary_selection_source_v1* primary() const { return primary_.get(); }

private:
    void offer(const std::string& type);
    void onSend(const char* type, int descriptor) { send_(type, base::Descriptor(descriptor)); }
    void onCancelled() { cancelled_(); }

    Sender send_;
    std::function<void()> cancelled_;
    Owned<wl_data_source> data_;
    Owned<zwp_primary_selection_source_v1> primary_;
};

} // namespace glass::wayland
