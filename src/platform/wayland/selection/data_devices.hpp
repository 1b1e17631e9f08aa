#pragma once

#include "io/event_loop.hpp"
#include "wayland/globals.hpp"
#include "wayland/protocols.hpp"
#include "wayland/selection/drop_target.hpp"
#include "wayland/selection/offer.hpp"
#include "wayland/selection/source.hpp"

#include <array>
#include <cstdint>
#include <functional>
#include <memory>

namespace glass::wayland {

/// One seat's clipboard, primary selection and drags.
class DataDevices {
public:
    /// `changed` hears what a selection holds, which the compositor tells only while we have the
    /// focus.
    DataDevices(io::EventLoop& loop, const Globals& globals, wl_seat* seat,
                std::function<void(SelectionKind)> changed);
    DataDevices(const DataDevices&) = delete;
    DataDevices& operator=(const DataDevices&) = delete;

    /// Null if the selection is empty.
    [[nodiscard]] const Offer* selection(SelectionKind kind) const {
        return selections_[static_cast<int>(kind)].get();
    }
    void claim(const Source& source, std::uint32_t serial);

private:
    void onDataOffer(wl_data_offer* offer) { introduced_ = std::make_unique<Offer>(offer); }
    void onPrimaryOffer(zwp_primary_selection_offer_v1* offer) {
        introducedPrimary_ = std::make_unique<Offer>(offer);
    }
    void onClipboard(wl_data_offer* offer) { select(SelectionKind::clipboard, introduced_, offer); }
    void onPrimary(zwp_primary_selection_offer_v1* offer) {
        select(SelectionKind::primary, introducedPrimary_, offer);
    }
    void onDragEnter(std::uint32_t serial, wl_surface* surface, wl_fixed_t x, wl_fixed_t y,
                     wl_data_offer* offer);
    void onDragLeave() { drops_.leave(); }
    void onDrop() { drops_.drop(); }
    void select(SelectionKind kind, std::unique_ptr<Offer>& introduced, const void* proxy);

    std::function<void(SelectionKind)> changed_;
    Owned<wl_data_device> data_;
    Owned<zwp_primary_selection_device_v1> primary_;
    /// An offer comes first, and the next event says what it is for.
    std::unique_ptr<Offer> introduced_;
    std::unique_ptr<Offer> introducedPrimary_;
    std::array<std::unique_ptr<Offer>, 2> selections_;
    DropTarget drops_;
};

} // namespace glass::wayland
