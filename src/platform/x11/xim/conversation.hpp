#pragma once

#include "base/geometry.hpp"
#include "input/input_method_options.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"
#include "x11/xim/packet.hpp"
#include "x11/xim/transport.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::x11::xim {

/// The Input Method Protocol with one server, for one window.
class Conversation final : Transport::Listener {
public:
    /// Calls come from the event loop, and may not destroy the conversation.
    class Listener {
    public:
        virtual ~Listener() = default;
        /// A step of the opening is done; see ready().
        virtual void advanced() = 0;
        /// The server has no use for a key, or has made one up.
        virtual void returned(const XKeyEvent& key) = 0;
        /// The text is UTF-8. Either may be missing.
        virtual void committed(KeySym keysym, std::string text) = 0;
        /// The server has done with the key that kept the next ones waiting.
        virtual void keyAnswered() = 0;
        virtual void caughtUp() = 0;
        /// `complaint` is for the user, unless it is empty.
        virtual void ended(std::string_view complaint) = 0;
    };

    Conversation(Connection& connection, Atom selection, ::Window owner, ::Window window,
                 const input::InputMethodOptions& options, Listener& listener);

    /// The functions below need this.
    [[nodiscard]] bool ready() const { return context_.has_value(); }
    /// No key may be forwarded while the server has asked to answer one first.
    [[nodiscard]] bool awaitsAnswer() const { return awaitsAnswer_; }
    [[nodiscard]] bool wants(const XKeyEvent& key) const;
    void forward(const XKeyEvent& key);

    void setFocused(bool focused);
    /// Sends nothing, and returns false, if the server has no use for the news.
    bool setSpot(base::PixelPoint spot);
    void ping() const { transport_.ping(); }
    /// See Transport::leave().
    WindowId leave();

private:
    struct Trigger {
        KeySym keysym;
        unsigned modifiers;
        unsigned mask;
    };
    using AttributeIds = std::map<std::string, std::uint16_t, std::less<>>;

    void connected(std::string_view locales) override;
    void received(Opcode opcode, Reader body) override;
    void caughtUp() override;
    void ended() override { listener_.ended({}); }

    void continueOpening(Opcode opcode, Reader body);
    void createContext(Reader styles);
    void takeTriggers(Reader body);
    void takeKey(Reader body);
    void takeText(Reader body);
    void acknowledge(unsigned flags);

    [[nodiscard]] Writer addressed() const;
    [[nodiscard]] std::string attribute(std::string_view name, const Writer& value) const;
    [[nodiscard]] std::string spotAttribute() const;
    [[nodiscard]] bool forwards(const XKeyEvent& key) const;
    /// Its place among the keys that turn the method on, or off if it is on.
    [[nodiscard]] std::optional<std::size_t> triggerOf(XKeyEvent key) const;

    Connection& connection_;
    ::Window window_;
    const input::InputMethodOptions& options_;
    Listener& listener_;
    Transport transport_;

    std::string locale_;
    std::uint16_t method_ = 0;
    std::optional<std::uint16_t> context_;
    std::uint16_t stylesAttribute_ = 0;
    AttributeIds contextAttributes_;
    bool overTheSpot_ = false;
    base::PixelPoint spot_;
    /// Masks of X events.
    std::uint32_t forwarded_ = 0;
    std::uint32_t synchronous_ = 0;
    std::vector<Trigger> onKeys_;
    std::vector<Trigger> offKeys_;
    bool awaitsAnswer_ = false;
};

} // namespace glass::x11::xim
