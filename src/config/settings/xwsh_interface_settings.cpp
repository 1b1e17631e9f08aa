#include "config/settings/xwsh_interface_settings.hpp"

#include "config/binding.hpp"
#include "config/settings.hpp"
#include "config/settings/bar_settings.hpp"

namespace glass::config {

Table xwshInterfaceTable(Settings& settings) {
    using namespace widget;
    constexpr int widest = 500;
    XwshInterfaceSettings& own = settings.xwshInterface;
    ScrollbarSettings& bar = settings.bars.scrollbar;
    return {
        {application, "xwshButtons", "XwshButtons", boolean(settings.keyboard.xwshButtons),
         "let the pointer's buttons select, send and open a menu as xwsh's do"},
        {application, "anchorPoint", "AnchorPoint",
         keyword(settings.window.anchor, "northwest|static north northeast west center east "
                                         "southwest south southeast geometry"),
         "the point of the window that stays in place when it resizes itself"},
        {application, "keepOnScreen", "KeepOnScreen", boolean(settings.window.keepOnScreen),
         "move a window that resizes itself so that it stays on its monitor"},
        {application, "noMenu", "NoMenu", boolean(own.noMenu), "open no pop-up menus"},
        {application, "overFirst", "OverFirst", boolean(own.overFirst),
         "open xwsh's menu with the pointer on its first item, and not on its title"},
        {application, "noQuickSend", "NoQuickSend", boolean(own.noQuickSend),
         "keep xwsh's middle button from pasting"},
        {application, "highlightURL", "HighlightURL", boolean(own.highlightUrls),
         "show the URLs in the text in bold italics"},
        {application, "selectDownMap", "SelectDownMap", verbatim(own.selectDownMap),
         "what modifiers make of a press of xwsh's left button"},
        {application, "selectDragMap", "SelectDragMap", verbatim(own.selectDragMap),
         "what they make of a drag"},
        {application, "selectUpMap", "SelectUpMap", verbatim(own.selectUpMap),
         "what they make of its release"},
        {application, "filterCmd1", "FilterCmd1", verbatim(own.filterCommands[0]),
         "DoFilter1's shell command, with %s for the selection; if empty, it is opened as a link"},
        {application, "filterCmd2", "FilterCmd2", verbatim(own.filterCommands[1]),
         "the same for DoFilter2"},
        {application, "filterCmd3", "FilterCmd3", verbatim(own.filterCommands[2]),
         "the same for DoFilter3"},
        {application, "pickingInset", "PickingInset", integer(bar.gap, 0, widest),
         "the pixels left free between the scrollbar and the text's border"},
        {application, "barPointerShape", "Cursor", string(bar.pointerShape),
         "the pointer's shape between the arrows of a scrollbar that has them"},
        {application, "barPointerColorForeground", "Foreground", colour(bar.pointerForeground),
         "the pointer's colour there"},
        {application, "barPointerColorBackground", "Background", colour(bar.pointerBackground),
         "the colour of its outline"},
    };
}

} // namespace glass::config
