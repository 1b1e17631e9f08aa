#include "app/parts.hpp"

#include "app/action_table.hpp"
#include "io/background.hpp"
#include "view/regis_font.hpp"

namespace glass::app {
namespace {

constexpr base::GridSize usualGrid{80, 24};

config::Configuration loadAndWarn(const config::CommandLine& line, view::FrontEnd& frontEnd) {
    config::Configuration configuration =
        config::loadConfiguration(line, frontEnd.resources(), frontEnd.colourNames());
    for (const config::Problem& problem : configuration.problems) {
        base::warn(problem.text());
    }
    // Before the window and the child are made, as both belong to the process that goes on.
    if (configuration.settings.xwsh.autoFork) {
        io::continueInBackground();
    }
    return configuration;
}

input::TranslationTable translationsAndWarn(const config::KeyboardSettings& settings) {
    std::vector<std::string> problems;
    input::TranslationTable table = config::vtTranslations(settings, problems);
    findUnknownActions(table, problems);
    for (const std::string& problem : problems) {
        base::warn(problem);
    }
    return table;
}

template <class Bar>
SharedModes::Access modeOfBar(Bar& bar, WindowRequests& requests) {
    return {[&bar] { return bar.shown(); },
            [&bar, &requests](bool on) {
                bar.setShown(on);
                requests.awaitWindow();
            }};
}

/// Gives new settings to the parts that have made something of the old ones.
void followReload(Parts& parts, const config::Changes& changes) {
    const config::Settings& settings = parts.settings;
    parts.terminal.reconfigure(optionsFor(settings, parts.encoding, parts.link.session()));
    std::vector<std::string> alreadyReported;
    parts.bindings.replace({config::vtTranslations(settings.keyboard, alreadyReported),
                            parts.surface->modifierMap(), settings.selection.multiClickTime});
    if (changes.fonts) {
        parts.fonts.reconfigure(settings.fonts, parts.encoding.utf8,
                                parts.frontEnd.fontLoader(parts.configuration.resources),
                                parts.glyphs);
    }
    parts.scrollbar.reconfigure();
    parts.xwshSelector.reconfigure();
    parts.toolbar.claimRoom();
    parts.resizer.metricsChanged();
    parts.presenter.redraw();
}

} // namespace

Parts::Parts(io::EventLoop& eventLoop, view::FrontEnd& windowSystem, Launch how)
    : loop(eventLoop), frontEnd(windowSystem), launch(std::move(how)),
      configuration(loadAndWarn(launch.line, frontEnd)),
      encoding(io::chooseEncoding(settings.process, io::Environment::current())),
      surfaceRequest{settings.window, settings.keyboard.inputMethod,
                     view::geometrySetting(settings.window.geometry)
                         .completedBy(view::geometrySetting(settings.window.textGeometry)),
                     configuration.identity, launch.arguments},
      layout(settings.window, glyphs, terminal),
      link(loop, launcher, settings, encoding, terminal, presenter, viewport, window),
      alerts(settings.window, *surface, presenter, launcher),
      windowRequests(*surface, layout, resizer, link, presenter),
      fonts(settings.fonts, encoding.utf8, frontEnd.fontLoader(configuration.resources), glyphs,
            resizer, windowRequests, alerts),
      printing(loop, launcher, settings, terminal, layout),
      terminal(optionsFor(settings, encoding, link.session()),
               {link, alerts, windowRequests, windowRequests, fonts, selectionRequests, printing,
                windowRequests, sharedModes, frontEnd.colourNames()},
               layout.limited(surfaceRequest.geometry.gridOr(usualGrid))),
      performer([this](std::string_view name, const Invocation& invocation) {
          perform(name, *this, invocation);
      }),
      menus(
          configuration, frontEnd, glyphs, presenter, popupMenu,
          [this](view::MenuItem& item, const MenuEntry& entry) {
              markMenuItem(item, entry, *this);
          },
          performer),
      bindings(translationsAndWarn(settings.keyboard), surface->modifierMap(),
               settings.selection.multiClickTime, performer) {
    terminal.setRegisFont(view::regisFont(
        settings.graphics.regisFont, frontEnd.fontLoader(configuration.resources), settings.fonts));
    reloader.addFollower([this](const config::Changes& changes) { followReload(*this, changes); });
    presenter.onFrame = [this] { link.frameDrawn(); };
    sharedModes.provide(
        vt::PrivateMode::tektronix,
        {[this] { return tekMode.active() == Emulation::tek; },
         [this](bool on) { tekMode.activate(on ? Emulation::tek : Emulation::vt); }});
    if (settings.xwsh.irisAnsi) {
        xwshEmulation = std::make_unique<XwshEmulation>(configuration, terminal, link, typist,
                                                        viewport, inputLayers, performer);
    }
    inputLayers.add(tekMode);
    sharedModes.provide(vt::PrivateMode::logging, {[this] { return link.logging(); },
                                                   [this](bool on) { link.setLogging(on); }});
    sharedModes.provide(vt::PrivateMode::toolbar, modeOfBar(toolbar, windowRequests));
    sharedModes.provide(vt::PrivateMode::scrollbar, modeOfBar(scrollbar, windowRequests));
    presenter.addLayer(menus);
    presenter.addLayer(toolbar);
    presenter.addLayer(scrollbar);
    inputLayers.add(scrollbar);
    inputLayers.addForemost(popupMenu);
    inputLayers.addForemost(toolbar);
}

vt::Options optionsFor(const config::Settings& settings, const io::Encoding& encoding,
                       const io::Session& session) {
    vt::Options options = config::terminalOptions(
        settings.terminal, settings.colours.scheme,
        config::initialKeyboardState(settings.keyboard, session.eraseCharacter()));
    options.keyboard.terminfoName = session.term();
    options.parser.utf8 = encoding.utf8;
    options.text.boldIsBright = settings.appearance.boldColours;
    options.text.utf8Fixed = !encoding.switchable;
    config::applyGraphics(settings.graphics, options);
    options.printer = settings.printing.options;
    options.permissions.sendEventsAllowed = settings.window.allowSendEvents;
    return options;
}

} // namespace glass::app
