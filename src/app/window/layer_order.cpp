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
#include "app/window/tabs/close_question.hpp"
#include "app/window/tabs/dividers.hpp"
#include "app/window/tabs/tab_bar.hpp"

// This file alone decides the order of drawing and of input.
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

bool paintChrome(const Chrome& chrome, render::Painter& painter) {
    // The bars and the dividers overlap nothing. The question lies over everything.
    bool painted = chrome.toolbar.paint(painter);
    painted |= chrome.tabBar.paint(painter);
    painted |= chrome.dividers.paint(painter);
    painted |= chrome.question.paint(painter);
    chrome.popup.refresh();
    return painted;
}

std::array<InputLayer*, 5> inputLayersOf(const Chrome& chrome) {
    // The toolbar moves from one open menu to the next, so it comes before the menu.
    return {&chrome.toolbar, &chrome.popup, &chrome.question, &chrome.tabBar, &chrome.dividers};
}

std::array<InputLayer*, 6> inputLayersOf(PaneHost& host) {
    Pane& pane = host.pane();
    return {
        // The banner goes away at any key, and leaves that key to the rest.
        &pane.part<Banner>(), &host.part<Scrollbar>(),   &host.part<TekMode>(),
        pane.xwsh(),          &pane.part<LinkPointer>(), &pane.part<LinkHints>(),
    };
}

} // namespace glass::app
