#include "app/window/layer_order.hpp"

#include "app/pane/banner.hpp"
#include "app/pane/finding/link_hints.hpp"
#include "app/pane/finding/link_pointer.hpp"
#include "app/pane/finding/links.hpp"
#include "app/pane/finding/searcher.hpp"
#include "app/pane/finding/url_highlighter.hpp"
#include "app/pane/input/selector.hpp"
#include "app/pane/pane.hpp"
#include "app/pane/preedit_overlay.hpp"
#include "app/tektronix/mode.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/host/scrollbar.hpp"
#include "app/window/menus/popup_menu.hpp"
#include "app/window/menus/toolbar.hpp"

// This file alone decides the order of drawing and of input. The bars and the dividers need no
// place in the order of drawing, because they overlap nothing.
namespace glass::app {

std::array<SceneLayer*, 8> sceneLayersOf(PaneHost& host) {
    Pane& pane = host.pane();
    return {
        &pane.part<Selector>(),
        &pane.part<UrlHighlighter>(),
        &pane.part<PreeditOverlay>(),
        &pane.part<Searcher>(),
        &pane.part<Links>(),
        &pane.part<LinkHints>(),
        &pane.part<LinkPointer>(),
        // A fault must be seen, whatever else is there.
        &pane.part<Banner>(),
    };
}

std::array<InputLayer*, 8> inputLayersOf(Toolbar& toolbar, PopupMenu& popup, PaneHost& host) {
    Pane& pane = host.pane();
    return {
        // The toolbar moves from one open menu to the next, so it comes before the menu.
        &toolbar,
        &popup,
        // The banner goes away at any key, and leaves that key to the rest.
        &pane.part<Banner>(),
        &host.part<Scrollbar>(),
        &host.part<TekMode>(),
        pane.xwsh(),
        &pane.part<LinkPointer>(),
        &pane.part<LinkHints>(),
    };
}

} // namespace glass::app
