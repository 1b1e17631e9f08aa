#include "wayland/selection/source.hpp"

#include "wayland/selection/offer.hpp"

#include <utility>

namespace glass::wayland {

Source::Source(const Globals& globals, SelectionKind kind, const std::string& mark, Sender send,
               std::function<void()> cancelled)
    : send_(std::move(send)), cancelled_(std::move(cancelled)) {
    static constexpr wl_data_source_listener dataEvents{
        ignore, call<&Source::onSend>, call<&Source::onCancelled>, ignore, ignore, ignore};
    static constexpr zwp_primary_selection_source_v1_listener primaryEvents{
        call<&Source::onSend>, call<&Source::onCancelled>};
    if (kind == SelectionKind::clipboard) {
        data_.reset(wl_data_device_manager_create_data_source(globals.dataDevices.get()));
        wl_data_source_add_listener(data(), &dataEvents, this);
    } else {
        primary_.reset(
            zwp_primary_selection_device_manager_v1_create_source(globals.primaryDevices.get()));
        zwp_primary_selection_source_v1_add_listener(primary(), &primaryEvents, this);
    }
    for (const std::string_view type : textTypes) {
        offer(std::string(type));
    }
    offer(mark);
}

void Source::offer(const std::string& type) {
    if (data_) {
        wl_data_source_offer(data(), type.c_str());
    } else {
        zwp_primary_selection_source_v1_offer(primary(), type.c_str());
    }
}

} // namespace glass::wayland
