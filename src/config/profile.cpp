#include "config/profile.hpp"

#include <algorithm>
#include <array>

namespace glass::config {
namespace {

// Against the background, text has a contrast of 13:1 and colours 1 to 15 at least 4.5:1. Red and
// blue are no lighter than that needs, because programs also put white text on them.
constexpr std::string_view darkScheme = R"(
    foreground: #d8dde6
    background: #15181e
    color0: #22262f
    color1: #e8565e
    color2: #7fc16b
    color3: #ddb456
    color4: #4f86e6
    color5: #b97ddf
    color6: #4fbcc6
    color7: #ccd2dc
    color8: #7b8496
    color9: #ff8a90
    color10: #a5e08f
    color11: #f7d884
    color12: #8ab8ff
    color13: #dba9f9
    color14: #84dfe6
    color15: #f7f9fc
    boldColors: false
    borderColor: #3d4452
)";

/// As Debian builds xterm. Otherwise Backspace would send BS to a line that erases with DEL.
constexpr DefaultGroup backspaceErases{"backarrowKey", "backarrowKeyIsErase: true"};

constexpr std::array modernDefaults{
    DefaultGroup{"foreground background reverseVideo", darkScheme},
    DefaultGroup{"font utf8Fonts.font faceName renderFont initialFont", R"(
        faceName: monospace
        faceSize: 11
    )"},
    DefaultGroup{"faceSize1 faceSize2 faceSize3 faceSize4 faceSize5 faceSize6 faceSize7", R"(
        faceSizeStep: 10
    )"},
    DefaultGroup{"metaSendsEscape altSendsEscape altIsNotMeta eightBitInput eightBitMeta", R"(
        metaSendsEscape: true
    )"},
    backspaceErases,
    DefaultGroup{"mkSampleSize mkSamplePass", R"(
        mkWidth: true
    )"},
    DefaultGroup{"scrollKey scrollTtyOutput", R"(
        scrollKey: true
        scrollTtyOutput: false
    )"},
    DefaultGroup{"internalBorder", R"(
        scaleBorder: true
    )"},
    DefaultGroup{"pointerColor pointerColorBackground", R"(
        cursorTheme: default
    )"},
    DefaultGroup{"scrollbar.thumb", R"(
        scrollBarStyle: slim
        rightScrollBar: true
    )"},
    DefaultGroup{"utf8 locale wideChars", R"(
        utf8: always
        locale: true
    )"},
    DefaultGroup{"decGraphicsID decTerminalID", R"(
        decGraphicsID: 340
        numColorRegisters: 1024
    )"},
    DefaultGroup{"", R"(
        maxGraphicSize: 8192x8192
        kittyGraphics: true
        limitFontsets: 255
        limitFontWidth: 25
        combiningChars: 8
        bellOnReset: false
        ptyInitialErase: true
        termName: xterm-256color
        colorTerm: truecolor
        saveLines: 10000
        utf8Title: true
        alternateScroll: true
        disallowedWindowOps: GetChecksum,GetIconTitle,GetSelection,GetWinTitle,SetXprop
        reflow: true
        modernBindings: true
        pointerLinks: true
    )"},
};

constexpr std::array xtermDefaults{backspaceErases};
constexpr std::array uxtermDefaults{backspaceErases,
                                    DefaultGroup{"", "utf8: true\n title: uxterm"}};

constexpr std::array knownProfiles{
    Profile{"glassterm", "glassterm", "GlassTerm", true, modernDefaults},
    Profile{"xterm", "xterm", "XTerm", false, xtermDefaults},
    Profile{"uxterm", "xterm", "UXTerm", false, uxtermDefaults},
};

} // namespace

std::span<const Profile> profiles() {
    return knownProfiles;
}

const Profile* findProfile(std::string_view name) {
    const auto* found = std::ranges::find(knownProfiles, name, &Profile::name);
    return found == knownProfiles.end() ? nullptr : found;
}

} // namespace glass::config
