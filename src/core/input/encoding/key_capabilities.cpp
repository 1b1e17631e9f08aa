#include "input/encoding/key_capabilities.hpp"

#include "base/strings.hpp"
#include "input/encoding/key_encoder.hpp"
#include "input/encoding/terminfo.hpp"
#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <cstddef>

namespace glass::input {
namespace {

struct KeyName {
    std::string_view termcap;
    std::string_view terminfo;
    Keysym keysym;
    bool shift = false;
};

constexpr KeyName keyNames[] = {
    {"ku", "kcuu1", XK_Up},         {"kd", "kcud1", XK_Down},        {"kr", "kcuf1", XK_Right},
    {"kl", "kcub1", XK_Left},       {"kh", "khome", XK_Home},        {"@7", "kend", XK_End},
    {"kI", "kich1", XK_Insert},     {"kD", "kdch1", XK_Delete},      {"kP", "kpp", XK_Prior},
    {"kN", "knp", XK_Next},         {"@0", "kfnd", XK_Find},         {"*6", "kslt", XK_Select},
    {"%1", "khlp", XK_Help},        {"&8", "kund", XK_Undo},         {"kC", "kclr", XK_Clear},
    {"kb", "kbs", XK_BackSpace},    {"kB", "kcbt", XK_ISO_Left_Tab}, {"@8", "kent", XK_KP_Enter},
    {"K1", "ka1", XK_KP_Home},      {"K3", "ka3", XK_KP_Prior},      {"K2", "kb2", XK_KP_Begin},
    {"K4", "kc1", XK_KP_End},       {"K5", "kc3", XK_KP_Next},       {"", "kbeg", XK_Begin},
    {"", "ka2", XK_KP_Up},          {"", "kb1", XK_KP_Left},         {"", "kb3", XK_KP_Right},
    {"", "kc2", XK_KP_Down},        {"", "kp5", XK_KP_Begin},        {"", "kpADD", XK_KP_Add},
    {"", "kpSUB", XK_KP_Subtract},  {"", "kpMUL", XK_KP_Multiply},   {"", "kpDIV", XK_KP_Divide},
    {"", "kpDOT", XK_KP_Decimal},   {"", "kpCMA", XK_KP_Separator},  {"", "kpZRO", XK_KP_0},
    {"kR", "kri", XK_Up, true},     {"kF", "kind", XK_Down, true},   {"", "kUP", XK_Up, true},
    {"", "kDN", XK_Down, true},     {"%i", "kRIT", XK_Right, true},  {"#4", "kLFT", XK_Left, true},
    {"#2", "kHOM", XK_Home, true},  {"*7", "kEND", XK_End, true},    {"#3", "kIC", XK_Insert, true},
    {"*4", "kDC", XK_Delete, true}, {"%e", "kPRV", XK_Prior, true},  {"%c", "kNXT", XK_Next, true},
    {"*0", "kFND", XK_Find, true},  {"#1", "kHLP", XK_Help, true},
};

constexpr int mostFunctionKeys = 63;
constexpr int keysInRow = 12;

KeyEvent pressOf(Keysym keysym, int modifierBits) {
    KeyEvent key;
    key.keysym = keysym;
    key.text = typedText(key);
    key.modifiers.shift = (modifierBits & 1) != 0;
    key.modifiers.alt = (modifierBits & 2) != 0;
    key.modifiers.control = (modifierBits & 4) != 0;
    return key;
}

/// Returns the number of a key from kf1 to kf63, or else 0. Termcap calls them k1 to k9, k; and F1
/// to Fr.
int functionKeyNumbered(std::string_view name) {
    static constexpr std::string_view later =
        "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqr";
    if (name.starts_with("kf")) {
        const int number = base::parseInteger(name.substr(2)).value_or(0);
        return number > 0 && number <= mostFunctionKeys ? number : 0;
    }
    if (name.size() != 2 || (name[0] != 'k' && name[0] != 'F')) {
        return 0;
    }
    const std::size_t index = (name[0] == 'k' ? "123456789;" : later).find(name[1]);
    return index == std::string_view::npos ? 0
                                           : static_cast<int>(index) + (name[0] == 'k' ? 1 : 11);
}

std::optional<KeyEvent> keyWithCapability(std::string_view name, const KeyboardState& state) {
    if (const int number = functionKeyNumbered(name); number != 0) {
        if (state.type != KeyboardType::pc && state.type != KeyboardType::tcap && number <= 35) {
            return pressOf(XK_F1 + static_cast<Keysym>(number - 1), 0);
        }
        // On the PC keyboard, the numbers past 12 stand for the same twelve keys with modifiers.
        static constexpr int rowModifiers[] = {0, 1, 4, 5, 2, 3};
        return pressOf(XK_F1 + static_cast<Keysym>((number - 1) % keysInRow),
                       rowModifiers[(number - 1) / keysInRow]);
    }
    for (const KeyName& known : keyNames) {
        if (name == known.terminfo || (name == known.termcap && !name.empty())) {
            return pressOf(known.keysym, known.shift ? 1 : 0);
        }
        // ncurses appends the modifier parameter to a shifted key's name, as in kLFT5.
        if (known.shift && name.size() == known.terminfo.size() + 1 &&
            name.starts_with(known.terminfo) && name.back() >= '3' && name.back() <= '8') {
            return pressOf(known.keysym, name.back() - '1');
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> keyCapability(std::string_view name, const KeyboardState& state) {
    const std::optional<KeyEvent> key = keyWithCapability(name, state);
    if (!key) {
        return std::nullopt;
    }
    // The names describe the ordinary keyboard, and a reply must not repeat what DECUDK was given.
    KeyboardState plain = state;
    plain.locked = false;
    plain.kittyFlags = 0;
    plain.userKeys.clear();
    return encodeKey(*key, plain);
}

bool terminfoEntryExists(std::string_view name) {
    return TerminfoEntry(std::string(name)).exists();
}

std::optional<std::string> terminfoKey(const std::string& entry, Keysym keysym, Modifiers held) {
    if (held.alt || held.meta) {
        return std::nullopt;
    }
    const int row = (held.shift ? 1 : 0) + (held.control ? 2 : 0);
    if (keysym >= XK_F1 && keysym <= (row == 0 ? XK_F35 : XK_F12)) {
        const int number = static_cast<int>(keysym - XK_F1) + 1 + keysInRow * row;
        return TerminfoEntry(entry).string("kf" + std::to_string(number));
    }
    for (const KeyName& known : keyNames) {
        if (known.keysym == keysym && !held.control && known.shift == held.shift &&
            !isKeypadKey(keysym) && !known.termcap.empty()) {
            return TerminfoEntry(entry).string(std::string(known.terminfo));
        }
    }
    return std::nullopt;
}

} // namespace glass::input
