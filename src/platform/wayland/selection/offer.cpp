#include "wayland/selection/offer.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"

#include <array>
#include <cstddef>
#include <fcntl.h>
#include <unistd.h>
#include <utility>

namespace glass::wayland {
namespace {

constexpr std::size_t mostOfferedTypes = 256;
constexpr std::size_t longestOfferedType = 255;

} // namespace

std::string decodeOfferedText(std::string_view type, std::string bytes) {
    // X's STRING is Latin-1, but Wayland's programs put UTF-8 into every type.
    const bool surelyUtf8 = base::equalsIgnoringCase(type, textTypes[0]) ||
                            base::equalsIgnoringCase(type, textTypes[1]);
    if (base::isValidUtf8(bytes)) {
        return bytes;
    }
    return surelyUtf8 ? base::toUtf8(base::fromUtf8(bytes)) : base::latin1ToUtf8(bytes);
}

Offer::Offer(wl_data_offer* offer) : data_(offer) {
    static constexpr wl_data_offer_listener events{call<&Offer::onType>, ignore,
                                                   call<&Offer::onAction>};
    wl_data_offer_add_listener(offer, &events, this);
}

Offer::Offer(zwp_primary_selection_offer_v1* offer) : primary_(offer) {
    static constexpr zwp_primary_selection_offer_v1_listener events{call<&Offer::onType>};
    zwp_primary_selection_offer_v1_add_listener(offer, &events, this);
}

void Offer::onType(const char* type) {
    if (types_.size() < mostOfferedTypes && std::string_view(type).size() <= longestOfferedType) {
        types_.emplace_back(type);
    }
}

std::string Offer::bestOf(std::span<const std::string_view> wanted) const {
    for (const std::string_view candidate : wanted) {
        for (const std::string& type : types_) {
            if (base::equalsIgnoringCase(type, candidate)) {
                return type;
            }
        }
    }
    return {};
}

base::Descriptor Offer::receive(const std::string& type) const {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) {
        return {};
    }
    base::Descriptor ours(ends[0]);
    const base::Descriptor theirs(ends[1]);
    // libwayland copies the descriptor, and gives the connection up if it cannot.
    if (!base::Descriptor(::fcntl(theirs.get(), F_DUPFD_CLOEXEC, 0))) {
        return {};
    }
    if (data_) {
        wl_data_offer_receive(data_.get(), type.c_str(), theirs.get());
    } else {
        zwp_primary_selection_offer_v1_receive(primary_.get(), type.c_str(), theirs.get());
    }
    return ours;
}

} // namespace glass::wayland
