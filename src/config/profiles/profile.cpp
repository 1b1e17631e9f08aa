#include "config/profiles/profile.hpp"

#include "config/profiles/xwsh_profile.hpp"

#include <algorithm>
#include <array>

namespace glass::config {
namespace {

/// Debian builds xterm with this default. Otherwise Backspace would send BS to a tty that erases
/// with DEL.
constexpr DefaultGroup backspaceErases{"backarrowKey", "backarrowKeyIsErase: true"};

constexpr std::array modernDefaults{
    DefaultGroup{"foreground background reverseVideo", "theme: slate"},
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
    DefaultGroup{"mkWidth mkSampleSize mkSamplePass", R"(
        mkSampleSize: 0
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
        disallowedPasteControls: NUL,SOH,STX,ETX,EOT,ENQ,ACK,BEL,BS,VT,SO,SI,DLE,DC1,DC2,DC3,DC4,\
NAK,SYN,ETB,CAN,EM,SUB,ESC,FS,GS,RS,US,DEL,STTY
        limitFontsets: 255
        limitFontWidth: 25
        combiningChars: 8
        unnamedSelections: cs
        precompose: false
        notifyCommand: command -v notify-send >/dev/null && notify-send -a glassterm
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
        followTextColors: true
    )"},
};

constexpr std::array xtermDefaults{backspaceErases};
constexpr std::array uxtermDefaults{backspaceErases,
                                    DefaultGroup{"", "utf8: true\n title: uxterm"}};

} // namespace

std::span<const Profile> profiles() {
    static const std::array known{
        Profile{"glassterm", "glassterm", "GlassTerm", true, modernDefaults},
        Profile{"xterm", "xterm", "XTerm", false, xtermDefaults},
        Profile{"uxterm", "xterm", "UXTerm", false, uxtermDefaults},
        xwshProfile(),
    };
    return known;
}

const Profile* findProfile(std::string_view name) {
    const auto found = std::ranges::find(profiles(), name, &Profile::name);
    return found == profiles().end() ? nullptr : &*found;
}

} // namespace glass::config
