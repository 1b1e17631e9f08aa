#pragma once

#include "input/events.hpp"
#include "wayland/connection.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/devices/seat_context.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace glass::wayland {

/// A seat's input method, by way of text-input-v3.
class TextInput {
public:
    explicit TextInput(SeatContext& context);
    TextInput(const TextInput&) = delete;
    TextInput& operator=(const TextInput&) = delete;
    ~TextInput() { leave(); }

    /// Tells the input method where the cursor now is, or that it is no longer wanted.
    void refresh();

private:
    void onEnter(wl_surface* surface);
    void onLeave(wl_surface* /*surface*/) { leave(); }
    void onPreedit(const char* text, int cursorBegin, int cursorEnd);
    void onCommit(const char* text);
    void onDone(std::uint32_t serial);

    [[nodiscard]] std::optional<LogicalRect> wantedCursor() const;
    void leave();
    void show(const input::Preedit& preedit);
    void sendState();

    Owned<zwp_text_input_v3> input_;
    std::weak_ptr<KeyRecipient> focus_;
    /// What the compositor was last told; nothing while the input method is not enabled.
    std::optional<LogicalRect> sentCursor_;
    PacedRequest state_;
    input::Preedit shown_;
    /// These two take effect at the next `done`.
    input::Preedit nextPreedit_;
    std::string nextText_;
};

} // namespace glass::wayland
