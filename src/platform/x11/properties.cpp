#include "x11/properties.hpp"

#include "x11/owned.hpp"

#include <X11/Xatom.h>
#include <algorithm>
#include <climits>
#include <unistd.h>

namespace glass::x11 {

namespace {

struct PropertyReply {
    Atom type = None;
    int format = 0;
    unsigned long count = 0;
    XlibMemory<unsigned char> data;

    PropertyReply(const WindowProperty& property, Bool remove) {
        unsigned long left = 0;
        unsigned char* items = nullptr;
        if (XGetWindowProperty(property.display, property.window, property.name, 0, INT_MAX / 4,
                               remove, AnyPropertyType, &type, &format, &count, &left,
                               &items) != Success) {
            type = None;
            format = 0;
        }
        data.reset(items);
    }

    [[nodiscard]] std::optional<TypedBytes> bytes() const {
        if (type == None) {
            return std::nullopt;
        }
        return TypedBytes{type, format == 8
                                    ? std::string(reinterpret_cast<char*>(data.get()), count)
                                    : std::string()};
    }
};

void sendWindowMessage(::Display* display, const WindowMessage& message, ::Window to, long mask) {
    XEvent event{};
    event.xclient.type = ClientMessage;
    event.xclient.window = message.subject;
    event.xclient.message_type = message.type;
    event.xclient.format = 32;
    std::ranges::copy(message.data, event.xclient.data.l);
    XSendEvent(display, to, False, mask, &event);
}

} // namespace

std::optional<TypedBytes> WindowProperty::bytes() const {
    return PropertyReply(*this, False).bytes();
}

std::optional<TypedBytes> WindowProperty::take() const {
    return PropertyReply(*this, True).bytes();
}

std::vector<unsigned long> WindowProperty::numbers() const {
    const PropertyReply reply(*this, False);
    const auto* first = reinterpret_cast<const unsigned long*>(reply.data.get());
    return {first, first + (reply.format == 32 ? reply.count : 0)};
}

void WindowProperty::setBytes(Atom type, std::string_view bytes) const {
    XChangeProperty(display, window, name, type, 8, PropModeReplace,
                    reinterpret_cast<const unsigned char*>(bytes.data()),
                    static_cast<int>(std::min(bytes.size(), longestProperty(display))));
}

void WindowProperty::setNumbers(Atom type, std::span<const unsigned long> numbers) const {
    XChangeProperty(display, window, name, type, 32, PropModeReplace,
                    reinterpret_cast<const unsigned char*>(numbers.data()),
                    static_cast<int>(numbers.size()));
}

void WindowProperty::append(Atom type, std::string_view bytes) const {
    XChangeProperty(display, window, name, type, 8, PropModeAppend,
                    reinterpret_cast<const unsigned char*>(bytes.data()),
                    static_cast<int>(bytes.size()));
}

void WindowProperty::touch() const {
    append(XA_STRING, "");
}

void WindowMessage::send(::Display* display) const {
    sendWindowMessage(display, *this, subject, NoEventMask);
}

void WindowMessage::sendToWindowManager(::Display* display) const {
    sendWindowMessage(display, *this, XDefaultRootWindow(display),
                      SubstructureNotifyMask | SubstructureRedirectMask);
}

ByteMessages::ByteMessages(::Window subject, Atom type, std::string_view bytes) {
    while (!bytes.empty()) {
        XClientMessageEvent& message = events.emplace_back().xclient;
        message = {.type = ClientMessage, .window = subject, .message_type = type, .format = 8};
        bytes.remove_prefix(bytes.copy(message.data.b, sizeof message.data.b));
    }
}

void ByteMessages::send(::Display* display, ::Window to, long mask) {
    for (XEvent& event : events) {
        XSendEvent(display, to, False, mask, &event);
    }
}

std::size_t longestProperty(::Display* display) {
    constexpr long roomForHeader = 64;
    return XMaxRequestSize(display) * 4 - roomForHeader;
}

} // namespace glass::x11
