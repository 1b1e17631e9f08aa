#pragma once

#include "x11/connection.hpp"
#include "x11/owned.hpp"
#include "x11/xim/packet.hpp"

#include <array>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>

namespace glass::x11::xim {

/// Reaches an input method server through the X server, and carries messages both ways. It never
/// waits for the input method.
class Transport {
public:
    /// Calls come from the event loop, and may not destroy the transport.
    class Listener {
    public:
        virtual ~Listener() = default;
        /// Messages can be sent. The server's locales are separated by commas.
        virtual void connected(std::string_view locales) = 0;
        virtual void received(Opcode opcode, Reader body) = 0;
        /// The server has read all that was sent before ping().
        virtual void caughtUp() = 0;
        /// The server has gone, or will not have us.
        virtual void ended() = 0;
    };

    /// A server may mix up its messages if more than these are unread.
    static constexpr std::size_t mostUnread = 64;

    /// `selection` is the server's name, and `owner` the window that holds it.
    Transport(Connection& connection, Atom selection, ::Window owner, Listener& listener);

    void send(Opcode opcode, Writer body);
    void ping() const;
    /// Ends all listening. The window is for the server to write its last answers to.
    WindowId leave();

private:
    enum class Stage { locales, address, window, open };

    void ask(Atom target) const;
    void handle(const XEvent& event);
    void takeAnswer(const XSelectionEvent& answer);
    void takeWindow(const XClientMessageEvent& message);
    void takeData(const XClientMessageEvent& message);

    Connection& connection_;
    Listener& listener_;
    Atom selection_;
    ::Window owner_;
    WindowId ours_;
    ::Window theirs_ = None;
    Stage stage_ = Stage::locales;
    std::string locales_;
    /// A longer message goes through one of the properties, which take turns.
    std::size_t longestInEvents_ = 0;
    std::array<Atom, mostUnread> properties_{};
    std::size_t nextProperty_ = 0;
    /// The start of a message that comes in several events.
    std::string partial_;
    /// What a property held beyond the message that it was read for.
    std::map<Atom, std::string> readAhead_;
    Connection::Route route_;
    Connection::Route ownerRoute_;
};

} // namespace glass::x11::xim
