#include "x11/devices/keyboard.hpp"

#include "input/key_description.hpp"
#include "x11/devices/event_state.hpp"

#include <X11/XKBlib.h>
#include <X11/Xutil.h>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace glass::x11 {
namespace {

constexpr int modifierCount = 8;

input::Keysym keysymFor(::Display* display, unsigned keycode, unsigned state) {
    unsigned consumed = 0;
    KeySym keysym = 0;
    XkbLookupKeySym(display, static_cast<KeyCode>(keycode), state, &consumed, &keysym);
    return static_cast<input::Keysym>(keysym);
}

Atom ledAtom(::Display* display, Keyboard::Led led) {
    static constexpr const char* names[] = {"Num Lock", "Caps Lock", "Scroll Lock"};
    return XInternAtom(display, names[static_cast<int>(led)], 0);
}

} // namespace

Keyboard::Keyboard(Connection& connection, ::Window window,
                   const input::InputMethodOptions& options)
    : display_(connection.display()),
      inputMethod_(connection, window, options,
                   {[this](const Stroke& stroke) { type(stroke); },
                    [this](KeySym keysym, std::string text) { commit(keysym, std::move(text)); }}) {
}

void Keyboard::prepare() {
    if (!std::exchange(prepared_, true)) {
        int opcode = 0;
        int eventType = 0;
        int errorType = 0;
        int major = XkbMajorVersion;
        int minor = XkbMinorVersion;
        if (XkbQueryExtension(display_, &opcode, &eventType, &errorType, &major, &minor) != 0) {
            xkbEventType_ = eventType;
            constexpr unsigned changes = XkbNewKeyboardNotifyMask | XkbMapNotifyMask;
            XkbSelectEvents(display_, XkbUseCoreKbd, changes, changes);
            XkbSetDetectableAutoRepeat(display_, 1, nullptr);
        }
        inputMethod_.start();
    }
    ensureMapping();
}

void Keyboard::ensureMapping() {
    if (std::exchange(mappingKnown_, true)) {
        return;
    }
    modifierMap_ = {};
    const std::unique_ptr<XModifierKeymap, int (*)(XModifierKeymap*)> map(
        XGetModifierMapping(display_), XFreeModifiermap);
    for (int i = 0; map && i < modifierCount * map->max_keypermod; ++i) {
        for (const unsigned state : {0U, unsigned{ShiftMask}}) {
            const unsigned keycode = map->modifiermap[i];
            if (const input::Keysym keysym =
                    keycode != 0 ? keysymFor(display_, keycode, state) : 0) {
                modifierMap_.add(keysym, modifiersIn(1U << (i / map->max_keypermod)));
            }
        }
    }
}

bool Keyboard::filter(XEvent& event) const {
    if (event.type == MappingNotify) {
        XRefreshKeyboardMapping(&event.xmapping);
        return true;
    }
    if (event.type != xkbEventType_) {
        return false;
    }
    // Xlib itself reloads the keysyms for a new keyboard.
    if (auto& change = reinterpret_cast<XkbEvent&>(event); change.any.xkb_type == XkbMapNotify) {
        XkbRefreshKeyboardMapping(&change.map);
    }
    return true;
}

void Keyboard::take(const XKeyEvent& event) {
    prepare();
    const std::size_t index = event.keycode % down_.size();
    const bool repeated = event.type == KeyPress && down_[index];
    down_[index] = event.type == KeyPress;
    inputMethod_.take({event, repeated});
}

void Keyboard::type(const Stroke& stroke) {
    using Kind = input::KeyEvent::Kind;
    XKeyEvent event = stroke.event;
    const bool press = event.type == KeyPress;
    input::KeyEvent key;
    key.kind = stroke.repeated ? Kind::repeat : press ? Kind::press : Kind::release;
    key.realModifiers = modifiersIn(event.state);
    key.buttons = buttonsIn(event.state);
    key.milliseconds = static_cast<std::uint32_t>(event.time);
    KeySym keysym = 0;
    XLookupString(&event, nullptr, 0, &keysym, nullptr);
    key.keysym = static_cast<input::Keysym>(keysym);
    ensureMapping();
    const auto keysymAt = [this](input::KeyPlace place, input::RealModifiers held) {
        return keysymFor(display_, place.keycode, XkbBuildCoreState(held.mask(), place.layout));
    };
    if (reader_.read(key, {event.keycode, XkbGroupForCoreState(event.state)}, keysymAt,
                     modifierMap_)) {
        receiver_(key);
    }
}

void Keyboard::commit(KeySym keysym, std::string text) const {
    input::KeyEvent key;
    key.kind = input::KeyEvent::Kind::press;
    key.keysym = static_cast<input::Keysym>(keysym);
    key.text = std::move(text);
    receiver_(key);
}

input::Modifiers Keyboard::modifiers(input::RealModifiers real) {
    ensureMapping();
    return modifierMap_.meaningOf(real);
}

void Keyboard::setFocused(bool focused) {
    down_.reset(); // The releases go to whoever has the focus.
    reader_.reset();
    inputMethod_.setFocused(focused);
}

void Keyboard::setSpot(base::PixelPoint spot) {
    inputMethod_.setSpot(spot);
}

void Keyboard::setLed(Led led, bool lit) {
    XkbSetNamedIndicator(display_, ledAtom(display_, led), 1, lit ? 1 : 0, 0, nullptr);
}

bool Keyboard::isLit(Led led) const {
    int lit = 0;
    return XkbGetNamedIndicator(display_, ledAtom(display_, led), nullptr, &lit, nullptr,
                                nullptr) != 0 &&
           lit != 0;
}

} // namespace glass::x11
