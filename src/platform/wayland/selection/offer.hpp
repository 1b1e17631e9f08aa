#pragma once

#include "base/descriptor.hpp"
#include "wayland/protocols.hpp"

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::wayland {

/// The types of plain text, from the best to the worst.
inline constexpr std::string_view textTypes[] = {"text/plain;charset=utf-8", "UTF8_STRING",
                                                 "text/plain", "TEXT", "STRING"};

/// The UTF-8 of what another program has sent as one of those.
std::string decodeOfferedText(std::string_view type, std::string bytes);

/// Data that a program offers, in a selection or in a drag. The clipboard and the primary selection
/// have a protocol each, which differ only in their names.
class Offer {
public:
    explicit Offer(wl_data_offer* offer);
    explicit Offer(zwp_primary_selection_offer_v1* offer);
    Offer(const Offer&) = delete;
    Offer& operator=(const Offer&) = delete;

    /// Null for the primary selection.
    [[nodiscard]] wl_data_offer* data() const { return data_.get(); }
    [[nodiscard]] bool is(const void* proxy) const {
        return proxy != nullptr && (proxy == data_.get() || proxy == primary_.get());
    }
    /// The first of these types that is on offer, as the offer spells it; empty if none is.
    [[nodiscard]] std::string bestOf(std::span<const std::string_view> wanted) const;
    /// Asks for the data. Returns the pipe that it will come through, unless none could be made.
    [[nodiscard]] base::Descriptor receive(const std::string& type) const;
    /// Whether the compositor has agreed on what a drop does.
    [[nodiscard]] bool hasAction() const { return hasAction_; }

private:
    void onType(const char* type);
    void onAction(std::uint32_t action) {
        hasAction_ = action == WL_DATA_DEVICE_MANAGER_DND_ACTION_COPY;
    }

    Owned<wl_data_offer> data_;
    Owned<zwp_primary_selection_offer_v1> primary_;
    std::vector<std::string> types_;
    bool hasAction_ = false;
};

} // namespace glass::wayland
