#include "wayland/devices/text_input.hpp"

#include "base/utf8.hpp"
#include "wayland/paint/surface.hpp"

#include <string_view>
#include <utility>

namespace glass::wayland {
namespace {

std::string wellFormed(std::string_view text) {
    return base::toUtf8(base::fromUtf8(text));
}

} // namespace

TextInput::TextInput(SeatContext& context)
    : input_(zwp_text_input_manager_v3_get_text_input(context.globals.textInputs.get(),
                                                      context.seat())),
      state_(context.connection, [this] { sendState(); }) {
    // Text that has been sent to a program cannot be deleted again, so that event is ignored.
    static constexpr zwp_text_input_v3_listener events{call<&TextInput::onEnter>,
                                                       call<&TextInput::onLeave>,
                                                       call<&TextInput::onPreedit>,
                                                       call<&TextInput::onCommit>,
                                                       ignore,
                                                       call<&TextInput::onDone>};
    zwp_text_input_v3_add_listener(input_.get(), &events, this);
}

std::optional<LogicalRect> TextInput::wantedCursor() const {
    const std::shared_ptr<KeyRecipient> recipient = focus_.lock();
    return recipient ? recipient->textCursor() : std::nullopt;
}

void TextInput::refresh() {
    if (wantedCursor() != sentCursor_) {
        state_.schedule();
    }
}

void TextInput::sendState() {
    const std::optional<LogicalRect> cursor = wantedCursor();
    if (cursor == sentCursor_) {
        return;
    }
    if (!cursor) {
        zwp_text_input_v3_disable(input_.get());
        show({});
    } else {
        if (!sentCursor_) {
            zwp_text_input_v3_enable(input_.get());
            zwp_text_input_v3_set_content_type(input_.get(), ZWP_TEXT_INPUT_V3_CONTENT_HINT_NONE,
                                               ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_TERMINAL);
        }
        zwp_text_input_v3_set_cursor_rectangle(input_.get(), cursor->x, cursor->y, cursor->width,
                                               cursor->height);
    }
    zwp_text_input_v3_commit(input_.get());
    sentCursor_ = cursor;
}

void TextInput::onEnter(wl_surface* surface) {
    leave();
    // A menu takes keys as they are.
    if (const auto target = Surface::targetOf(surface); target && target->isContents) {
        focus_ = target->keys;
        refresh();
    }
}

void TextInput::leave() {
    show({});
    focus_.reset();
    nextPreedit_ = {};
    nextText_.clear();
    // Some compositors would otherwise count the input method as enabled at the next entry.
    sendState();
}

void TextInput::onPreedit(const char* text, int cursorBegin, int /*cursorEnd*/) {
    const std::string_view given = text != nullptr ? text : "";
    nextPreedit_ = {wellFormed(given), std::nullopt};
    if (cursorBegin >= 0 && !given.empty()) {
        nextPreedit_.cursor = wellFormed(base::startOfUtf8(given, cursorBegin)).size();
    }
}

void TextInput::onCommit(const char* text) {
    nextText_ = wellFormed(text != nullptr ? text : "");
}

void TextInput::onDone(std::uint32_t /*serial*/) {
    input::KeyEvent typed;
    typed.text = std::exchange(nextText_, {});
    if (const auto recipient = focus_.lock(); recipient && !typed.text.empty()) {
        show({});
        recipient->key(typed);
    }
    show(std::exchange(nextPreedit_, {}));
}

void TextInput::show(const input::Preedit& preedit) {
    const std::shared_ptr<KeyRecipient> recipient = focus_.lock();
    if (std::exchange(shown_, preedit) != preedit && recipient) {
        recipient->preedit(preedit);
    }
}

} // namespace glass::wayland
