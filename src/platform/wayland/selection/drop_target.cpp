#include "wayland/selection/drop_target.hpp"

#include "base/host.hpp"
#include "base/strings.hpp"
#include "platform/clipboard_text.hpp"

#include <chrono>
#include <string_view>
#include <utility>

namespace glass::wayland {
namespace {

constexpr std::chrono::seconds dropTimeout{5};
constexpr std::string_view uriListType = "text/uri-list";

bool hasDragActions(const Offer& offer) {
    return wl_data_offer_get_version(offer.data()) >= WL_DATA_OFFER_SET_ACTIONS_SINCE_VERSION;
}

} // namespace

void DropTarget::enter(std::uint32_t serial, std::unique_ptr<Offer> offer,
                       const InputTarget* target) {
    hovering_ = {std::move(offer)};
    if (!hovering_.offer) {
        return;
    }
    const Offer& offered = *hovering_.offer;
    const auto recipient = target != nullptr ? target->pointer.lock() : nullptr;
    if (recipient && recipient->takesDrops()) {
        const std::string files = offered.bestOf({&uriListType, 1});
        hovering_.type = files.empty() ? offered.bestOf(textTypes) : files;
        hovering_.recipient = recipient;
    }
    const bool wanted = !hovering_.type.empty();
    wl_data_offer_accept(offered.data(), serial, wanted ? hovering_.type.c_str() : nullptr);
    if (hasDragActions(offered)) {
        // A source that was told of a move would delete its text.
        const std::uint32_t action = wanted ? WL_DATA_DEVICE_MANAGER_DND_ACTION_COPY
                                            : WL_DATA_DEVICE_MANAGER_DND_ACTION_NONE;
        wl_data_offer_set_actions(offered.data(), action, action);
    }
}

void DropTarget::drop() {
    if (hovering_.type.empty()) {
        leave();
        return;
    }
    dropped_ = std::exchange(hovering_, {});
    reader_ = std::make_unique<PipeReader>(
        loop_, dropped_.offer->receive(dropped_.type), dropTimeout,
        [this](std::optional<std::string> bytes) { finish(std::move(bytes)); });
}

void DropTarget::finish(std::optional<std::string> bytes) {
    const Drag drag = std::exchange(dropped_, {});
    if (!bytes) {
        return;
    }
    if (hasDragActions(*drag.offer) && drag.offer->hasAction()) {
        wl_data_offer_finish(drag.offer->data());
    }
    const std::string text = base::equalsIgnoringCase(drag.type, uriListType)
                                 ? platform::urisForShell(*bytes, base::hostName())
                                 : decodeOfferedText(drag.type, *std::move(bytes));
    if (const auto recipient = drag.recipient.lock(); recipient && !text.empty()) {
        recipient->drop(text);
    }
}

} // namespace glass::wayland
