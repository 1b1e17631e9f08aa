#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "vt/modes.hpp"

#include <span>

namespace glass::app {
namespace {

using Keys = input::KeyboardState;

template <input::KeyboardType Type>
struct KeyboardTypeAccess {
    static bool get(const Keys& keys) { return keys.type == Type; }
    static void set(Keys& keys, const NewState& state) {
        if (state.on || keys.type == Type) {
            keys.type = state.on ? Type : input::KeyboardType::pc;
        }
    }
};

template <input::KeyboardType Type>
constexpr Action::Behaviour keyboardType =
    toggle<KeyboardTypeAccess<Type>::get, KeyboardTypeAccess<Type>::set>;

constexpr Action keyboardTable[] = {
    {"set-appcursor", onOff, "Switch application cursor keys", flag<&Keys::applicationCursor>},
    {"set-appkeypad", onOff, "Switch the application keypad", flag<&Keys::applicationKeypad>},
    {"set-autolinefeed", onOff, "Let Return send CR LF", flag<&Keys::newLine>},
    {"set-backarrow", onOff, "Switch backarrowKey", flag<&Keys::backarrowSendsBackspace>},
    {"set-8-bit-control", onOff, "Switch eightBitControl", flag<&Keys::eightBitControls>},
    {"set-num-lock", onOff, "Switch numLock", flag<&Keys::numLock>},
    {"alt-sends-escape", onOff, "Switch altSendsEscape", flag<&Keys::altSendsEscape>},
    {"meta-sends-escape", onOff, "Switch metaSendsEscape", flag<&Keys::metaSendsEscape>},
    {"delete-is-del", onOff, "Switch deleteIsDEL", mode<vt::PrivateMode::deleteIsDel>},
    {"set-old-function-keys", onOff, "Send X11R6's function keys",
     keyboardType<input::KeyboardType::legacy>},
    {"set-hp-function-keys", onOff, "Send HP's function keys",
     keyboardType<input::KeyboardType::hp>},
    {"set-sco-function-keys", onOff, "Send SCO's function keys",
     keyboardType<input::KeyboardType::sco>},
    {"set-sun-function-keys", onOff, "Send Sun's function keys",
     keyboardType<input::KeyboardType::sun>},
    {"set-tcap-function-keys", onOff, "Send the terminfo entry's function keys",
     keyboardType<input::KeyboardType::tcap>},
    {"set-sun-keyboard", onOff, "Act as a VT220's keyboard",
     keyboardType<input::KeyboardType::vt220>},
};

} // namespace

std::span<const Action> keyboardActions() {
    return keyboardTable;
}

} // namespace glass::app
