#include "wayland/selection/data_devices.hpp"

#include "wayland/paint/surface.hpp"

#include <utility>

namespace glass::wayland {

DataDevices::DataDevices(io::EventLoop& loop, const Globals& globals, wl_seat* seat,
                         std::function<void(SelectionKind)> changed)
    : changed_(std::move(changed)), drops_(loop) {
    using Self = DataDevices;
    static constexpr wl_data_device_listener dataEvents{
        call<&Self::onDataOffer>, call<&Self::onDragEnter>, call<&Self::onDragLeave>, ignore,
        call<&Self::onDrop>,      call<&Self::onClipboard>};
    static constexpr zwp_primary_selection_device_v1_listener primaryEvents{
        call<&Self::onPrimaryOffer>, call<&Self::onPrimary>};
    if (globals.dataDevices) {
        data_.reset(wl_data_device_manager_get_data_device(globals.dataDevices.get(), seat));
        wl_data_device_add_listener(data_.get(), &dataEvents, this);
    }
    if (globals.primaryDevices) {
        primary_.reset(
            zwp_primary_selection_device_manager_v1_get_device(globals.primaryDevices.get(), seat));
        zwp_primary_selection_device_v1_add_listener(primary_.get(), &primaryEvents, this);
    }
}

void DataDevices::claim(const Source& source, std::uint32_t serial) {
    if (source.data() != nullptr) {
        wl_data_device_set_selection(data_.get(), source.data(), serial);
    } else {
        zwp_primary_selection_device_v1_set_selection(primary_.get(), source.primary(), serial);
    }
}

void DataDevices::select(SelectionKind kind, std::unique_ptr<Offer>& introduced,
                         const void* proxy) {
    std::unique_ptr<Offer>& current = selections_[static_cast<int>(kind)];
    if (introduced && introduced->is(proxy)) {
        current = std::move(introduced);
    } else if (current && !current->is(proxy)) {
        current.reset();
    }
    changed_(kind);
}

void DataDevices::onDragEnter(std::uint32_t serial, wl_surface* surface, wl_fixed_t /*x*/,
                              wl_fixed_t /*y*/, wl_data_offer* offer) {
    drops_.enter(serial, introduced_ && introduced_->is(offer) ? std::move(introduced_) : nullptr,
                 Surface::targetOf(surface).get());
}

} // namespace glass::wayland
