#include "x11/window/embedding.hpp"

#include "x11/properties.hpp"

#include <array>

namespace glass::x11 {
namespace {

enum class EmbedMessage : long { embedded, activate, deactivate, requestFocus, focusIn, focusOut };

} // namespace

void Embedding::enter(base::PixelPoint corner, bool shown) const {
    if (parent_ != None) {
        declare(shown);
        XReparentWindow(connection_.display(), window_, parent_, corner.x, corner.y);
    }
}

void Embedding::declare(bool shown) const {
    if (parent_ != None) {
        const Atom info = connection_.atoms().xembedInfo;
        constexpr unsigned long version = 0;
        WindowProperty{connection_.display(), window_, info}.setNumbers(
            info, std::array{version, shown ? 1UL : 0UL});
    }
}

void Embedding::handle(const XClientMessageEvent& message, FocusTracker& focus) {
    using enum EmbedMessage;
    if (parent_ == None) {
        return;
    }
    const auto kind = static_cast<EmbedMessage>(message.data.l[1]);
    if (kind == embedded) {
        embedder_ = message.data.l[3] != None ? message.data.l[3] : parent_;
    } else if (kind == activate || kind == deactivate) {
        focus.setEmbedderActive(kind == activate);
    } else if (kind == focusIn || kind == focusOut) {
        focus.setEmbeddedFocus(kind == focusIn);
    }
}

void Embedding::requestFocus(Time time) const {
    if (embedder_ != None) {
        const auto request = static_cast<unsigned long>(EmbedMessage::requestFocus);
        WindowMessage{embedder_, connection_.atoms().xembed, {time, request}}.send(
            connection_.display());
    }
}

} // namespace glass::x11
