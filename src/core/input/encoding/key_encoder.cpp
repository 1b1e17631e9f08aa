#include "input/encoding/key_encoder.hpp"

#include "base/utf8.hpp"
#include "input/encoding/key_capabilities.hpp"
#include "input/encoding/key_sequence.hpp"
#include "input/encoding/kitty_keys.hpp"
#include "input/encoding/other_keys.hpp"
#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <cstddef>
#include <optional>
#include <utility>

namespace glass::input {
namespace {

/// The modify*Keys level from which a group's keys are sent by their codes.
constexpr int codedLevel = 4;

bool isPfKey(Keysym keysym) {
    return keysym >= XK_KP_F1 && keysym <= XK_KP_F4;
}

bool isMiscellaneousKey(Keysym keysym) {
    return keysym >= XK_Select && keysym <= XK_Break;
}

bool isCursorKey(Keysym keysym) {
    return keysym >= XK_Home && keysym <= XK_Begin;
}

/// What a key of the PC's keypad or editing pad stands for on a VT220's.
Keysym asVt220Key(Keysym keysym) {
    static constexpr std::pair<Keysym, Keysym> pairs[] = {
        {XK_Home, XK_Find},      {XK_End, XK_Select},   {XK_KP_Delete, XK_KP_Decimal},
        {XK_KP_Insert, XK_KP_0}, {XK_KP_End, XK_KP_1},  {XK_KP_Down, XK_KP_2},
        {XK_KP_Next, XK_KP_3},   {XK_KP_Left, XK_KP_4}, {XK_KP_Begin, XK_KP_5},
        {XK_KP_Right, XK_KP_6},  {XK_KP_Home, XK_KP_7}, {XK_KP_Up, XK_KP_8},
        {XK_KP_Prior, XK_KP_9}};
    for (const auto& [pc, vt220] : pairs) {
        if (keysym == pc) {
            return vt220;
        }
    }
    return keysym;
}

/// Encodes one key press by xterm's rules.
class KeyPressEncoder {
public:
    KeyPressEncoder(const KeyEvent& event, const KeyboardState& state, Insertion insertion,
                    BoundModifiers bound)
        : event_(event), state_(state),
          key_{event.keysym, event.keysym >= XK_F1 && event.keysym <= XK_F35},
          held_(event.modifiers), eightBit_(insertion == Insertion::eightBit) {
        held_.alt = held_.alt && (state.alwaysUseMods || !bound.alt);
        held_.meta = held_.meta && (state.alwaysUseMods || !bound.meta);
    }

    std::string encode() {
        if (const KeyGroup which = group();
            which != KeyGroup::other && level(which) >= codedLevel) {
            return coded(which);
        }
        substituteKey();
        bits_ = takesModifiers() ? heldBits() : 0;
        if (state_.type == KeyboardType::tcap) {
            if (auto bytes = terminfoKey(state_.terminfoName, key_.keysym, held_)) {
                return std::move(*bytes);
            }
        }
        renumberFunctionKey();
        if (std::optional<std::string> bytes = specialKey()) {
            return std::move(*bytes);
        }
        return ordinaryKey();
    }

private:
    using Introducer = KeySequence::Introducer;

    [[nodiscard]] int level(KeyGroup group) const {
        return state_.modify[static_cast<std::size_t>(group)];
    }

    [[nodiscard]] bool isVt220() const { return state_.type == KeyboardType::vt220; }

    [[nodiscard]] bool deleteIsDel() const {
        if (state_.type == KeyboardType::pc || state_.type == KeyboardType::tcap || isVt220()) {
            return state_.deleteIsDel;
        }
        return state_.type != KeyboardType::legacy || state_.deleteIsDel ||
               state_.legacyDeleteIsDel;
    }

    [[nodiscard]] bool isEditingKey() const {
        return !key_.numbered && decKeyNumber(key_) >= 1 && decKeyNumber(key_) <= 6 &&
               (key_.keysym != XK_Delete || !deleteIsDel());
    }

    [[nodiscard]] int heldBits() const {
        return (held_.shift ? shiftParameter : 0) | (held_.alt ? altParameter : 0) |
               (held_.control ? controlParameter : 0) | (held_.meta ? metaParameter : 0);
    }

    [[nodiscard]] KeyGroup group() const {
        const Keysym keysym = key_.keysym;
        if (key_.numbered || isPfKey(keysym) || isMiscellaneousKey(keysym)) {
            return KeyGroup::function;
        }
        if (isKeypadKey(keysym)) {
            return KeyGroup::keypad;
        }
        if (isCursorKey(keysym) || isEditingKey()) {
            return KeyGroup::cursor;
        }
        if (isModifierKey(keysym)) {
            return KeyGroup::modifier;
        }
        const bool special = (keysym >= 0xfd00 && keysym <= 0xffff) || keysym >= 0x10000000;
        return special ? KeyGroup::special : KeyGroup::other;
    }

    [[nodiscard]] std::string coded(KeyGroup group) const {
        const char32_t character = group == KeyGroup::special ? characterOf(key_.keysym) : 0;
        return codedKey(character != 0 ? character : privateUseCode(key_.keysym), heldBits(),
                        state_.format[static_cast<std::size_t>(group)])
            .bytes(state_);
    }

    /// Replaces the key with its equivalent on the chosen keyboard.
    void substituteKey() {
        Keysym& keysym = key_.keysym;
        if (keysym == XK_Tab && heldBits() == shiftParameter && level(KeyGroup::other) < 2) {
            keysym = XK_ISO_Left_Tab;
        }
        if (isVt220() && !held_.shift) {
            if (keysym == XK_KP_Add) {
                keysym = XK_KP_Separator;
            }
            if (keysym == XK_KP_Separator && std::exchange(held_.control, false)) {
                keysym = XK_KP_Subtract;
            }
        }
        if (isVt220()) {
            keysym = asVt220Key(keysym);
        }
        if (keysym >= XK_KP_Home && keysym <= XK_KP_Begin) {
            keysym -= XK_KP_Home - XK_Home;
        }
    }

    [[nodiscard]] bool applicationKeypad() const {
        return state_.applicationKeypad &&
               !(state_.numLock && held_.numLock && event_.text.size() == 1);
    }

    /// The keyboards that have user-defined keys take modifiers only as modifyKeyboard allows.
    [[nodiscard]] bool takesModifiers() const {
        if (state_.vt52) {
            return false;
        }
        if (!isVt220() && state_.type != KeyboardType::legacy) {
            return true;
        }
        const Keysym keysym = event_.keysym;
        const bool editing = keysym == XK_KP_Insert || keysym == XK_KP_Delete ||
                             (isEditingKey() && !isKeypadKey(keysym));
        const int bit = editing || isCursorKey(keysym) ? 2
                        : isKeypadKey(keysym)          ? 1
                        : key_.numbered                ? 4
                        : isMiscellaneousKey(keysym)   ? 8
                                                       : 0;
        return bit == 0 || (level(KeyGroup::keyboard) & bit) != 0;
    }

    /// If modifiers are not sent as parameters, they select higher function keys that the keyboard
    /// lacks.
    void renumberFunctionKey() {
        if (!key_.numbered) {
            return;
        }
        const auto step = static_cast<Keysym>(state_.controlFunctionKeys);
        if (isVt220() || state_.type == KeyboardType::legacy) {
            if (held_.control) {
                key_.keysym += step;
                bits_ &= ~controlParameter;
            }
        } else if (level(KeyGroup::function) < 0) {
            key_.keysym += (held_.shift ? step : 0) + (held_.control ? 2 * step : 0);
            bits_ = 0;
        }
    }

    [[nodiscard]] std::string modified(KeySequence sequence, int modifyLevel) const {
        sequence.modify(bits_, modifyLevel);
        return sequence.bytes(state_);
    }

    /// The sequences that a VT52 starts with ESC alone.
    [[nodiscard]] std::string shortSequence(Introducer introducer, char final,
                                            int modifyLevel) const {
        return modified({state_.vt52 ? Introducer::escape : introducer, final}, modifyLevel);
    }

    [[nodiscard]] std::optional<std::string> specialKey() const {
        const Keysym keysym = key_.keysym;
        const bool function = key_.numbered || isMiscellaneousKey(keysym) || isEditingKey();
        if (const auto sequence = vendorSequence(state_.type, key_)) {
            return modified(*sequence, function              ? level(KeyGroup::function)
                                       : keysym == XK_Delete ? -1
                                                             : level(KeyGroup::cursor));
        }
        if (function || (keysym == XK_Delete && bits_ != 0 && level(KeyGroup::other) > 0)) {
            return functionKey();
        }
        if (isPfKey(keysym)) {
            return shortSequence(Introducer::ss3, static_cast<char>('P' + (keysym - XK_KP_F1)), 0);
        }
        if (isKeypadKey(keysym)) {
            return keypadKey();
        }
        if (isCursorKey(keysym)) {
            return shortSequence(state_.applicationCursor ? Introducer::ss3 : Introducer::csi,
                                 cursorFinal(keysym), level(KeyGroup::cursor));
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string functionKey() const {
        const int number = decKeyNumber(key_);
        if (held_.shift && isVt220()) {
            if (const auto found = state_.userKeys.find(number); found != state_.userKeys.end()) {
                return found->second;
            }
        }
        if (number >= 11 && number <= 14 && state_.type != KeyboardType::legacy) {
            return shortSequence(Introducer::ss3, static_cast<char>('P' + number - 11),
                                 level(KeyGroup::function));
        }
        if (number == 0) {
            return {};
        }
        return modified({Introducer::csi, '~', std::to_string(number)},
                        key_.numbered ? level(KeyGroup::function) : 0);
    }

    [[nodiscard]] std::string keypadKey() const {
        if (!applicationKeypad()) {
            return asTyped(base::toUtf8(std::u32string(1, characterOf(key_.keysym))));
        }
        const char final = keypadFinal(key_.keysym);
        return state_.vt52 ? std::string("\033?") + final : modified({Introducer::ss3, final}, 0);
    }

    [[nodiscard]] std::string asTyped(const std::string& text) const {
        if (text == "\r" && state_.newLine) {
            return "\r\n";
        }
        return state_.utf8 ? text : base::utf8ToLatin1(text, "");
    }

    [[nodiscard]] std::string ordinaryKey() const {
        const bool metaEscapes = state_.metaSendsEscape && (eightBit_ || held_.meta);
        bool escape = metaEscapes;
        bool setBit = eightBit_ && !metaEscapes;
        if (state_.altIsNotMeta && event_.modifiers.alt) {
            // If Alt and Meta are the same modifier, and either sends an ESC prefix, the eighth bit
            // is not set too.
            escape = escape || state_.altSendsEscape;
            setBit = event_.modifiers.meta ? setBit || !state_.altSendsEscape : !escape;
        }
        if (const auto sequence = modifiedOtherKey(event_, bits_, escape, state_)) {
            return sequence->bytes(state_);
        }
        if (key_.keysym == XK_ISO_Left_Tab) {
            return KeySequence{Introducer::csi, 'Z'}.bytes(state_);
        }
        std::string text = event_.text;
        if (key_.keysym == XK_BackSpace) {
            text = state_.backarrowSendsBackspace != held_.control ? "\b" : "\x7f";
        }
        if (setBit && !state_.eightBitInput) {
            escape = escape || asTyped(text).size() == 1;
        } else if (setBit && state_.eightBitMeta && state_.eightBitMetaAllowed &&
                   text.size() == 1) {
            text = base::latin1ToUtf8(std::string(1, static_cast<char>(text[0] | 0x80)));
        } else if (held_.control && text == "?") {
            text = "\x7f";
        }
        text = asTyped(text);
        return escape && !text.empty() ? '\033' + text : text;
    }

    const KeyEvent& event_;
    const KeyboardState& state_;
    SpecialKey key_;
    Modifiers held_;
    bool eightBit_;
    /// The modifiers that go into the sequence's parameter.
    int bits_ = 0;
};

} // namespace

std::string encodeKey(const KeyEvent& event, const KeyboardState& state, Insertion insertion,
                      BoundModifiers bound) {
    if (state.locked || (event.kind == KeyEvent::Kind::repeat && !state.autoRepeat)) {
        return {};
    }
    if (state.kittyFlags != 0) {
        if (std::optional<std::string> bytes = encodeKittyKey(event, state)) {
            return std::move(*bytes);
        }
    }
    if (event.kind == KeyEvent::Kind::release) {
        return {};
    }
    return KeyPressEncoder(event, state, insertion, bound).encode();
}

} // namespace glass::input
