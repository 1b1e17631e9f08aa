#pragma once

#include "base/geometry.hpp"
#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/input_method_options.hpp"
#include "input/key_reader.hpp"
#include "input/modifier_map.hpp"
#include "x11/connection.hpp"
#include "x11/devices/input_method.hpp"

#include <bitset>
#include <functional>
#include <optional>
#include <string>
#include <utility>

namespace glass::x11 {

/// Turns one window's X key events into the input layer's, through the input method or Compose.
class Keyboard {
public:
    enum class Led { numLock, capsLock, scrollLock };

    /// Asks nothing of the server until it is first used.
    Keyboard(Connection& connection, ::Window window, const input::InputMethodOptions& options);
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;

    /// Loads the key mapping and opens the input method. Call it after the first frame; otherwise
    /// the first key does it.
    void prepare();

    /// To be shown every event of the display first; true if it told of a new key mapping.
    bool filter(XEvent& event) const;
    /// Then each keyboard of the display must be told.
    void forgetMapping() { mappingKnown_ = false; }

    /// The receiver gets what take() makes of the events, at once unless an input method has a say.
    void setReceiver(std::function<void(const input::KeyEvent&)> receiver) {
        receiver_ = std::move(receiver);
    }
    void take(const XKeyEvent& event);

    /// What an event's real modifiers mean.
    input::Modifiers modifiers(input::RealModifiers real);
    /// Filled once the keyboard is first used, and kept up to date.
    [[nodiscard]] const input::ModifierMap& modifierMap() const { return modifierMap_; }

    void setFocused(bool focused);
    /// Where the input method shows unfinished text: the left end of the cursor's baseline.
    void setSpot(base::PixelPoint spot);

    void setLed(Led led, bool lit);
    /// Waits for the server's answer.
    [[nodiscard]] bool isLit(Led led) const;

private:
    void ensureMapping();
    void type(const Stroke& stroke);
    void commit(KeySym keysym, std::string text) const;

    ::Display* display_;
    std::function<void(const input::KeyEvent&)> receiver_;
    InputMethod inputMethod_;
    input::KeyReader reader_;
    input::ModifierMap modifierMap_;
    bool prepared_ = false;
    bool mappingKnown_ = false;
    std::optional<int> xkbEventType_;
    /// By keycode, to tell a repeat from a press.
    std::bitset<256> down_;
};

} // namespace glass::x11
