#include "x11/selection/selection_sender.hpp"

#include "x11/atoms.hpp"
#include "x11/refusal.hpp"
#include "x11/text_encoding.hpp"

#include <X11/Xatom.h>
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::x11 {

namespace {

constexpr std::chrono::seconds requestorPatience{30};
constexpr std::size_t mostTransfers = 32;
constexpr std::size_t mostTargetsAtOnce = 64;

/// The server's clock has 32 bits, and wraps.
bool isBefore(Time a, Time b) {
    return static_cast<std::int32_t>(a - b) < 0;
}

} // namespace

void SelectionSender::answer(const XSelectionRequestEvent& request, const Offer* offer) {
    // Clients from before the ICCCM name no property.
    const WindowProperty destination{connection_.display(), request.requestor,
                                     request.property != None ? request.property : request.target};
    // A time that seems more than a day early is taken to be one that has wrapped.
    constexpr Time day = 24 * 60 * 60 * 1000;
    const bool current =
        offer != nullptr && (request.time == CurrentTime || !isBefore(request.time, offer->since) ||
                             isBefore(request.time, offer->since - day));
    const bool converted =
        current && (request.target == connection_.atoms().multiple
                        ? request.property != None && convertEach(*offer, destination)
                        : store(*offer, request.target, destination));
    XEvent reply{};
    reply.xselection = {.type = SelectionNotify,
                        .requestor = request.requestor,
                        .selection = request.selection,
                        .target = request.target,
                        .property = converted ? destination.name : None,
                        .time = request.time};
    XSendEvent(connection_.display(), request.requestor, False, NoEventMask, &reply);
}

bool SelectionSender::store(const Offer& offer, Atom target, const WindowProperty& destination) {
    bool known = false;
    return granted(destination.display, [&] { known = convert(offer, target, destination); }) &&
           known;
}

bool SelectionSender::convert(const Offer& offer, Atom target, const WindowProperty& destination) {
    const Atoms& atoms = connection_.atoms();
    const auto sendEncoded = [&](TypedBytes text) {
        send(destination, text.type, std::make_shared<const std::string>(std::move(text.bytes)));
    };
    if (target == atoms.targets) {
        destination.setNumbers(XA_ATOM,
                               std::array{atoms.targets, atoms.multiple, atoms.timestamp,
                                          atoms.utf8String, atoms.compoundText, atoms.text,
                                          XA_STRING, atoms.plainTextUtf8, atoms.plainText});
    } else if (target == atoms.timestamp) {
        destination.setNumber(XA_INTEGER, offer.since);
    } else if (target == atoms.utf8String || target == atoms.plainTextUtf8 ||
               target == atoms.plainText) {
        send(destination, target, offer.text);
    } else if (target == atoms.text) {
        sendEncoded(encodeIcccmText(connection_, *offer.text));
    } else if (target == atoms.compoundText) {
        sendEncoded(encodeCompoundText(connection_, *offer.text));
    } else if (target == XA_STRING) {
        sendEncoded(encodeLatin1Text(*offer.text, settings_.defaultString));
    } else {
        return false;
    }
    return true;
}

bool SelectionSender::convertEach(const Offer& offer, const WindowProperty& list) {
    std::vector<Atom> pairs = list.numbers();
    if (pairs.empty() || pairs.size() % 2 != 0 || pairs.size() > 2 * mostTargetsAtOnce) {
        return false;
    }
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
        // Some requestors look for None in place of the target, and some in place of the property.
        if (!store(offer, pairs[i], {list.display, list.window, pairs[i + 1]})) {
            pairs[i] = pairs[i + 1] = None;
        }
    }
    list.setNumbers(connection_.atoms().atomPair, pairs);
    return true;
}

void SelectionSender::send(const WindowProperty& destination, Atom type,
                           std::shared_ptr<const std::string> bytes) {
    // A requestor that uses a property again has given up what was on its way there.
    const auto abandoned = std::ranges::find_if(transfers_, [&](const Transfer& transfer) {
        return transfer.destination.window == destination.window &&
               transfer.destination.name == destination.name;
    });
    if (abandoned != transfers_.end()) {
        end(abandoned);
    }
    if (bytes->size() <= longestProperty(destination.display)) {
        destination.setBytes(type, *bytes);
        return;
    }
    if (transfers_.size() == mostTransfers) {
        end(transfers_.begin());
    }
    const auto transfer =
        transfers_.insert(transfers_.end(), {destination, type, std::move(bytes)});
    transfer->patience = io::Timer(connection_.loop(), [this, transfer] { end(transfer); });
    transfer->patience.start(requestorPatience);
    if (!connection_.isRouted(destination.window)) {
        XSelectInput(destination.display, destination.window,
                     PropertyChangeMask | StructureNotifyMask);
    }
    transfer->route = connection_.route(
        destination.window, [this, transfer](const XEvent& event) { handle(transfer, event); });
    destination.setNumber(connection_.atoms().incr, transfer->bytes->size());
}

void SelectionSender::handle(Transfers::iterator transfer, const XEvent& event) {
    const WindowProperty& destination = transfer->destination;
    if (event.type == DestroyNotify) {
        end(transfer);
    } else if (event.type == PropertyNotify && event.xproperty.atom == destination.name &&
               event.xproperty.state == PropertyDelete) {
        const std::string_view piece =
            std::string_view(*transfer->bytes)
                .substr(transfer->sent, longestProperty(destination.display));
        destination.setBytes(transfer->type, piece);
        transfer->sent += piece.size();
        transfer->patience.start(requestorPatience);
        if (piece.empty()) {
            end(transfer);
        }
    }
}

void SelectionSender::end(Transfers::iterator transfer) {
    const ::Window requestor = transfer->destination.window;
    transfers_.erase(transfer);
    // Another transfer may go to the same window, or it may be one of ours.
    if (!connection_.isRouted(requestor)) {
        XSelectInput(connection_.display(), requestor, NoEventMask);
    }
}

} // namespace glass::x11
