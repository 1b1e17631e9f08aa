#include "x11/xim/transport.hpp"

#include "base/strings.hpp"
#include "x11/atoms.hpp"
#include "x11/properties.hpp"

#include <X11/Xatom.h>
#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

namespace glass::x11::xim {
namespace {

constexpr std::size_t headerSize = 4;
constexpr std::size_t longestMessage = headerSize + std::size_t{4} * 0xffff;

/// Each is like "X/" or "tcp/host:9010".
bool offersXTransport(std::string_view addresses) {
    return std::ranges::any_of(base::split(addresses, ','),
                               [](std::string_view address) { return address.starts_with("X/"); });
}

} // namespace

Transport::Transport(Connection& connection, Atom selection, ::Window owner, Listener& listener)
    : connection_(connection), listener_(listener), selection_(selection), owner_(owner),
      ours_(connection.createHiddenWindow(NoEventMask)),
      route_(connection.route(ours_.get(), [this](const XEvent& event) { handle(event); })),
      ownerRoute_(connection.route(owner, [this](const XEvent& event) {
          if (event.type == DestroyNotify) {
              listener_.ended();
          }
      })) {
    XSelectInput(connection.display(), owner, StructureNotifyMask);
    ask(connection.atoms().locales);
}

void Transport::ask(Atom target) const {
    // Servers answer in the property that is named like the target, whichever is asked for.
    XConvertSelection(connection_.display(), selection_, target, target, ours_.get(), CurrentTime);
}

// Not XIM_SYNC, which many servers ignore.
void Transport::ping() const {
    ask(connection_.atoms().transport);
}

WindowId Transport::leave() {
    route_.reset();
    ownerRoute_.reset();
    return std::move(ours_);
}

void Transport::handle(const XEvent& event) {
    const Atoms& atoms = connection_.atoms();
    const Atom type = event.type == ClientMessage ? event.xclient.message_type : None;
    if (event.type == SelectionNotify) {
        takeAnswer(event.xselection);
    } else if (stage_ == Stage::window && type == atoms.ximConnect) {
        takeWindow(event.xclient);
    } else if (stage_ == Stage::open && (type == atoms.ximProtocol || type == atoms.ximMoreData)) {
        takeData(event.xclient);
    }
}

void Transport::takeAnswer(const XSelectionEvent& answer) {
    const Atoms& atoms = connection_.atoms();
    if (stage_ == Stage::open && answer.send_event == True) {
        listener_.caughtUp();
        return;
    }
    const WindowProperty property{connection_.display(), ours_.get(), answer.target};
    const std::string text = property.take().value_or(TypedBytes{}).bytes;
    const auto [category, values] = base::splitOnce(base::splitOnce(text, '\0').first, '=');
    if (stage_ == Stage::locales && category == "@locale") {
        locales_ = values;
        stage_ = Stage::address;
        ask(atoms.transport);
    } else if (stage_ == Stage::address && category == "@transport" && offersXTransport(values)) {
        stage_ = Stage::window;
        WindowMessage{owner_, atoms.ximConnect, {ours_.get()}}.send(connection_.display());
    } else {
        listener_.ended();
    }
}

void Transport::takeWindow(const XClientMessageEvent& message) {
    const auto [window, major, minor, boundary, unused] = message.data.l;
    // The other versions tell of a message by PropertyNotify, which Xlib cannot receive either.
    if (major != 0) {
        listener_.ended();
        return;
    }
    theirs_ = window;
    longestInEvents_ = minor == 1   ? std::numeric_limits<std::size_t>::max()
                       : minor == 2 ? static_cast<std::size_t>(boundary)
                                    : sizeof message.data.b;
    std::array<std::string, mostUnread> names;
    std::array<char*, mostUnread> pointers{};
    for (std::size_t i = 0; i < names.size(); ++i) {
        names[i] = "_client" + std::to_string(i);
        pointers[i] = names[i].data();
    }
    XInternAtoms(connection_.display(), pointers.data(), static_cast<int>(pointers.size()), False,
                 properties_.data());
    stage_ = Stage::open;
    listener_.connected(locales_);
}

void Transport::send(Opcode opcode, Writer body) {
    ::Display* display = connection_.display();
    const Atoms& atoms = connection_.atoms();
    const std::string& padded = body.pad().text();
    Writer whole;
    whole.card8(static_cast<std::uint8_t>(opcode)).card8(0).card16(padded.size() / 4).bytes(padded);
    const std::string& bytes = whole.text();
    if (bytes.size() > longestInEvents_) {
        const Atom name = properties_[nextProperty_++ % properties_.size()];
        WindowProperty{display, theirs_, name}.append(XA_STRING, bytes);
        WindowMessage{theirs_, atoms.ximProtocol, {bytes.size(), name}}.send(display);
    } else {
        ByteMessages messages(theirs_, atoms.ximMoreData, bytes);
        messages.events.back().xclient.message_type = atoms.ximProtocol;
        messages.send(display, theirs_, NoEventMask);
    }
}

void Transport::takeData(const XClientMessageEvent& message) {
    if (message.format == 8) {
        partial_.append(message.data.b, sizeof message.data.b);
    } else {
        const Atom name = message.data.l[1];
        std::string& waiting = readAhead_[name];
        if (waiting.empty()) {
            const WindowProperty property{connection_.display(), ours_.get(), name};
            waiting = property.take().value_or(TypedBytes{}).bytes;
        }
        partial_.append(waiting, 0, message.data.l[0]);
        if (waiting.erase(0, message.data.l[0]).empty()) {
            readAhead_.erase(name);
        }
    }
    if (message.message_type == connection_.atoms().ximMoreData &&
        partial_.size() < longestMessage) {
        return;
    }
    const std::string bytes = std::exchange(partial_, {});
    Reader reader(bytes);
    // Zeros fill up the last event.
    while (const std::uint8_t opcode = reader.card8()) {
        const std::size_t words = reader.skip(1).card16();
        listener_.received(static_cast<Opcode>(opcode), Reader(reader.bytes(4 * words)));
    }
}

} // namespace glass::x11::xim
