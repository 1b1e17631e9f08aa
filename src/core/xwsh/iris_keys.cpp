#include "xwsh/iris_keys.hpp"

#include "base/strings.hpp"
#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <fmt/format.h>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::xwsh {
namespace {

/// What a key sends alone, with Shift, with Control and with Alt. A number n stands for CSI n q,
/// and an empty text means that the key sends its usual bytes.
struct IbmKey {
    input::Keysym keysym;
    std::array<std::string_view, 4> sends;
};

// clang-format off
constexpr IbmKey ibmKeys[] = {
    {XK_Escape, {"", "120", "121", "122"}},
    {XK_Tab, {"", "\033[Z", "072", "073"}},
    {XK_BackSpace, {"", "", "", "071"}},
    {XK_Return, {"", "", "", "100"}},
    {XK_Insert, {"139", "139", "140", "141"}},
    {XK_Delete, {"\177", "\033[P", "142", "\033[M"}},
    {XK_Home, {"\033[H", "143", "144", "145"}},
    {XK_End, {"146", "147", "148", "149"}},
    {XK_Prior, {"150", "151", "152", "153"}},
    {XK_Next, {"154", "155", "156", "157"}},
    {XK_Left, {"", "158", "159", "160"}},
    {XK_Up, {"", "161", "162", "163"}},
    {XK_Down, {"", "164", "165", "166"}},
    {XK_Right, {"", "167", "168", "169"}},
    {XK_Print, {"209", "210", "211", "212"}},
    {XK_Pause, {"217", "218", "", ""}},

    {XK_KP_Home, {"\033[H", "", "172", ""}},
    {XK_KP_Left, {"", "", "174", ""}},
    {XK_KP_End, {"146", "", "176", ""}},
    {XK_KP_Insert, {"139", "", "178", ""}},
    {XK_KP_Divide, {"", "", "179", "180"}},
    {XK_KP_Up, {"", "", "182", ""}},
    {XK_KP_Begin, {"000", "", "184", ""}},
    {XK_KP_Down, {"", "", "186", ""}},
    {XK_KP_Multiply, {"", "", "187", "188"}},
    {XK_KP_Prior, {"150", "", "190", ""}},
    {XK_KP_Right, {"", "", "192", ""}},
    {XK_KP_Next, {"154", "", "194", ""}},
    {XK_KP_Delete, {"\033[P", "", "196", "197"}},
    {XK_KP_Subtract, {"", "", "198", "199"}},
    {XK_KP_Add, {"", "", "200", "201"}},
    {XK_KP_Enter, {"", "", "", "100"}},
};
// clang-format on

/// Character keys that are numbered one after another, from `first`, under a modifier.
struct NumberedRun {
    int modifier;
    int first;
    std::string_view keys;
};

constexpr NumberedRun numberedRuns[] = {
    {Chord::control, 49, "13457890`"},
    {Chord::control, 69, "="},
    {Chord::control, 96, ";"},
    {Chord::control, 98, "'"},
    {Chord::control, 108, ","},
    {Chord::control, 110, "."},
    {Chord::control, 112, "/"},
    {Chord::alt, 58, "1234567890-"},
    {Chord::alt, 70, "="},
    {Chord::alt, 74, "qwertyuiop[]\\asdfghjkl"},
    {Chord::alt, 97, ";"},
    {Chord::alt, 99, "'"},
    {Chord::alt, 101, "zxcvbnm"},
    {Chord::alt, 109, ","},
    {Chord::alt, 111, "."},
    {Chord::alt, 113, "/"},
    {Chord::alt, 115, "`"},
};

/// Keysyms by device number, with "-" for keys that cannot be bound.
constexpr std::pair<int, std::string_view> deviceRuns[] = {
    {7, "Escape 1 Tab q a s - 2 3 w e d f z x 4 5 r t g h c v 6 7 y u j k b n 8 9 i o l semicolon "
        "m comma 0 minus p bracketleft apostrophe Return period slash equal grave bracketright "
        "backslash KP_End KP_Insert Linefeed BackSpace Delete KP_Left KP_Down KP_Next KP_Delete "
        "KP_Home KP_Up KP_Begin KP_Right KP_F2 KP_F1 Left Down KP_Prior KP_Subtract KP_Separator "
        "KP_F4 KP_F3 Right Up KP_Enter space"},
    {146, "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Print Scroll_Lock Pause Insert Home Prior End "
          "Next - KP_Divide KP_Multiply KP_Add"},
};

std::string numberedKey(int number) {
    return fmt::format("\033[{:03}q", number);
}

} // namespace

std::optional<std::string> ibmSequence(Chord chord, const input::KeyboardState& state) {
    const int level = static_cast<int>(std::bit_width(static_cast<unsigned>(chord.modifiers)));
    if (chord.keysym >= XK_F1 && chord.keysym <= XK_F12) {
        if (state.applicationKeypad && level == 0 && chord.keysym >= XK_F9) {
            return fmt::format("\033{}{}", state.vt52 ? "" : "O", "PQRS"[chord.keysym - XK_F9]);
        }
        return numberedKey(static_cast<int>(chord.keysym - XK_F1) + 1 + 12 * level);
    }
    if (const auto* key = std::ranges::find(ibmKeys, chord.keysym, &IbmKey::keysym);
        key != std::end(ibmKeys) && !key->sends[level].empty()) {
        const std::optional<int> number = base::parseInteger(key->sends[level]);
        return number ? numberedKey(*number) : std::string(key->sends[level]);
    }
    for (const NumberedRun& run : numberedRuns) {
        const std::size_t place = run.keys.find(static_cast<char>(chord.keysym));
        if (run.modifier == chord.modifiers && chord.keysym < 0x80 &&
            place != std::string_view::npos) {
            return numberedKey(run.first + static_cast<int>(place));
        }
    }
    return std::nullopt;
}

input::Keysym keyOfDevice(int number) {
    for (const auto& [first, list] : deviceRuns) {
        const std::vector<std::string_view> names = base::split(list, ' ');
        if (number >= first && number < first + std::ssize(names)) {
            return input::keysymNamed(names[number - first]);
        }
    }
    return 0;
}

} // namespace glass::xwsh
