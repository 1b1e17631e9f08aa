#include "config/profiles/xwsh_profile.hpp"

#include "config/profiles/alias.hpp"

#include <array>

namespace glass::config {
namespace {

constexpr std::array xwshDefaults{
    DefaultGroup{"foreground background reverseVideo", R"(
        foreground: #ffffff
        background: #000040
        color1: #ff5050
        color4: #7090ff
        color12: #a0b8ff
    )"},
    DefaultGroup{"", R"(
        saveLines: 1000
        scrollBar: true
        scrollBarStyle: arrows
        followTextColors: true
        pickingInset: 2
        xwshButtons: true
        anchorPoint: geometry
        keepOnScreen: true
        irisAnsi: true
        loginShell: true
        ttyStateFile: .wshttymode
        backarrowKeyIsErase: true
        c132: true
        bellOnReset: false
        scrollKey: true
        boldColors: false
        colorBDMode: true
        veryBoldColors: 4
    )"},
};

// clang-format off
constexpr Alias xwshAliases[] = {
    {"allowSendEvents", "", "allowSendEvents", "AllowSendEvents"},
    {"anchorPoint", "-anchor <point>"},
    {"background", "", "background", "Background"},
    {"bindKey2DCS", "-bindkey2dcs=true, -nobindkey2dcs=false"},
    {"boldFont", "-boldfont <font>", "boldFont", "Font"},
    {"boldItalicFont", "", "boldItalicFont", "Font"},
    {"charClass", "", "charClass", "CharClass"},
    {"colorBD", "-bold <colour>", "boldColor", "BoldColor"},
    {"console", "-console=true"},
    {"cursorColor", "-cursorbg <colour>", "cursorPageColor", "CursorBackground"},
    {"cursorTextColor", "-cursorfg <colour>", "cursorTextColor", "CursorForeground"},
    {"font", "", "font", "Font"},
    {"foreground", "", "foreground", "Foreground"},
    {"halfColor", "", "halfColor", "HalfColor"},
    {"highlightColor", "", "selectionPageColor", "SelectionBackground"},
    {"highlightTextColor", "", "selectionTextColor", "SelectionForeground"},
    {"highlightURL", "-highlightURL=true"},
    {"hold", "", "holding", "Holding"},
    {"iconName", "-icontitle <text>", "iconTitle", "Title"},
    {"irisKeyboard", "-ibm=ibmrt", "keyboardType", "KeyboardType"},
    {"italicFont", "", "italicFont", "Font"},
    {"keyMapFile", "-keymap <file>"},
    {"logFile", "-log <file>"},
    {"logging", "-log=true"},
    {"noMenu", "-nomenu=true"},
    {"noQuickSend", "-nosend=true"},
    {"pointerColor", "", "pointerColorForeground", "Foreground"},
    {"pointerColorBackground", "", "pointerColorBackground", "Background"},
    {"pointerShape", "", "pointerShape", "Cursor"},
    {"saveLines", "", "retainLimit", "RetainLimit"},
    {"scrollBar", "-noscrollbar=false", "useScrollBar", "UseScrollBar"},
    {"scrollbar.thickness", "", "barWidth", "ScrollBarWidth"},
    {"scrollKey", "", "jumpToBottom", "JumpToBottom"},
    {"title", "", "windowTitle", "Title"},
    {"underlineOffset", "", "underlineOffset", "UnderlineOffset"},
    {"visualBell", "", "visualBell", "VisualBell"},
    {"vt100", "-vt100=true"},
};
// clang-format on

} // namespace

Profile xwshProfile() {
    return {"xwsh", "xwsh", "XWsh", false, xwshDefaults, xwshAliases, {80, 40}};
}

} // namespace glass::config
