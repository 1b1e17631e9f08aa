#pragma once

#include "app/actions/action_table.hpp"
#include "app/active_icon.hpp"
#include "app/finding/link_hints.hpp"
#include "app/finding/link_pointer.hpp"
#include "app/finding/searcher.hpp"
#include "app/finding/url_highlighter.hpp"
#include "app/input/bindings.hpp"
#include "app/input/input_layer.hpp"
#include "app/input/mouse_reporter.hpp"
#include "app/input/scroll_lock.hpp"
#include "app/input/typist.hpp"
#include "app/input/xwsh_selector.hpp"
#include "app/ports/alerts.hpp"
#include "app/ports/fonts.hpp"
#include "app/ports/printing.hpp"
#include "app/ports/redirection.hpp"
#include "app/ports/selection_requests.hpp"
#include "app/ports/shared_modes.hpp"
#include "app/reloader.hpp"
#include "app/tektronix/mode.hpp"
#include "app/widgets/font_browser.hpp"
#include "app/widgets/scrollbar.hpp"
#include "app/widgets/toolbar.hpp"
#include "app/xwsh_emulation.hpp"
#include "config/configuration.hpp"

#include <tuple>

namespace glass::app {

/// How the program was started.
struct Launch {
    config::CommandLine line;
    /// All of argv.
    std::vector<std::string> arguments;
};

/// Owns the parts of a terminal window and ties them together; it has no behaviour of its own.
///
/// The terminal and its ports refer to each other, so a part may be given one that is declared
/// after it. It only keeps that reference until all have been made.
struct Parts {
    Parts(io::EventLoop& eventLoop, view::FrontEnd& windowSystem, Launch how);
    Parts(const Parts&) = delete;
    Parts& operator=(const Parts&) = delete;

    /// For actions, each of which names the parts that it needs as its parameters.
    template <class Part>
    Part& part() {
        return std::get<Part&>(
            std::tie(loop, frontEnd, launch, configuration, settings, settings.window,
                     settings.scrolling, settings.process, launcher, *surface, window, *clipboard,
                     link, alerts, windowRequests, fonts, printing, terminal, terminal.keyboard(),
                     terminal.permissions(), terminal.cursorStyle(), viewport, layout, presenter,
                     selector, resizer, typist, tekMode, activeIcon, mouseReporter, popupMenu,
                     menus, toolbar, scrollbar, scrollLock, searcher, links, linkHints, fontBrowser,
                     xwshSelector, bindings, redirection, reloader, performer));
    }

    io::EventLoop& loop;
    view::FrontEnd& frontEnd;
    Launch launch;
    config::Configuration configuration;
    config::Settings& settings = configuration.settings;
    io::Encoding encoding;
    io::Launcher launcher{loop};
    view::SurfaceRequest surfaceRequest;
    std::unique_ptr<view::Surface> surface = frontEnd.createSurface(surfaceRequest);
    view::TopLevel& window = surface->window();
    std::unique_ptr<view::Clipboard> clipboard = frontEnd.createClipboard(settings.selection);
    view::GlyphCache glyphs;
    Layout layout;
    InputLayers inputLayers;

    ProgramLink link;
    Alerts alerts;
    WindowRequests windowRequests;
    SelectionRequests selectionRequests{*clipboard, link};
    Fonts fonts;
    Printing printing;
    SharedModes sharedModes{settings};
    vt::Terminal terminal;

    view::Viewport viewport{terminal.buffer()};
    Presenter presenter{loop, settings, *surface, glyphs, terminal, viewport, layout};
    Selector selector{loop, settings.selection, terminal, viewport, layout, presenter, *clipboard};
    Resizer resizer{window, layout, terminal, viewport, selector, link, presenter};
    Typist typist{settings, terminal, link, viewport, presenter, window, alerts};
    MouseReporter mouseReporter{terminal.mouse(), layout, selector, presenter.pacer};
    UrlHighlighter urlHighlighter{settings.xwshInterface, links, presenter};
    Searcher searcher{loop,  settings.finding, terminal.buffer(), viewport, presenter, selector,
                      typist};
    Links links{settings.finding, terminal, viewport, presenter, launcher, *clipboard};
    LinkHints linkHints{settings.finding, links, presenter, inputLayers};
    LinkPointer linkPointer{settings.finding, links,     terminal.mouse(),
                            layout,           presenter, inputLayers};
    XwshSelector xwshSelector{settings.xwshInterface, selector, links, layout, launcher};
    FontBrowser fontBrowser{configuration, frontEnd, window, presenter, fonts};
    /// Runs an action by its name.
    Bindings::Perform performer;
    PopupMenu popupMenu{loop, *surface};
    Menus menus;
    Toolbar toolbar{settings.bars, layout, glyphs, window, presenter, resizer, menus, popupMenu};
    Scrollbar scrollbar{loop,      configuration, frontEnd,          *surface,
                        layout,    glyphs,        terminal.buffer(), viewport,
                        presenter, resizer,       performer};
    ScrollLock scrollLock{settings.scrolling, *surface, viewport};
    Bindings bindings;
    TekMode tekMode{{loop, frontEnd, configuration, window, presenter, layout, glyphs, terminal,
                     link, typist, performer}};
    ActiveIcon activeIcon{configuration, frontEnd, *surface, terminal, presenter};
    Redirection redirection{loop, launcher, settings.xwsh.redirectDevice, link};
    std::unique_ptr<XwshEmulation> xwshEmulation;
    Banner banner{loop, presenter, inputLayers};
    Reloader reloader{loop, launch.line, frontEnd, configuration, banner};
};

} // namespace glass::app
