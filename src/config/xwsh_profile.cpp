#include "config/xwsh_profile.hpp"

#include <array>

namespace glass::config {
namespace {

constexpr std::array xwshDefaults{
    DefaultGroup{"foreground background reverseVideo", R"(
        foreground: #ffffff
        background: #000040
    )"},
    DefaultGroup{"", R"(
        geometry: 80x40
        saveLines: 1000
        scrollBar: true
        scrollBarStyle: arrows
        pickingInset: 2
        xwshButtons: true
        anchorPoint: geometry
        keepOnScreen: true
        termName: iris-ansi
    )"},
};

// clang-format off
constexpr Alias xwshAliases[] = {
    {"allowSendEvents", "", "allowSendEvents", "AllowSendEvents"},
    {"anchorPoint", "-anchor <point>"},
    {"background", "", "background", "Background"},
    {"boldFont", "-boldfont <font>", "boldFont", "Font"},
    {"charClass", "", "charClass", "CharClass"},
    {"colorBD", "-bold <colour>", "boldColor", "BoldColor"},
    {"console", "-console=true"},
    {"cursorColor", "-cursorbg <colour>", "cursorPageColor", "CursorBackground"},
    {"font", "", "font", "Font"},
    {"foreground", "", "foreground", "Foreground"},
    {"highlightColor", "", "selectionPageColor", "SelectionBackground"},
    {"highlightTextColor", "", "selectionTextColor", "SelectionForeground"},
    {"highlightURL", "-highlightURL=true"},
    {"hold", "", "holding", "Holding"},
    {"iconName", "-icontitle <text>", "iconTitle", "Title"},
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
    {"visualBell", "", "visualBell", "VisualBell"},
};
// clang-format on

} // namespace

Profile xwshProfile() {
    return {"xwsh", "xwsh", "XWsh", false, xwshDefaults, xwshAliases};
}

} // namespace glass::config
