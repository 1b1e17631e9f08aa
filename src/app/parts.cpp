#include "app/parts.hpp"

#include "app/actions/action_table.hpp"
#include "app/reload_followers.hpp"
#include "app/terminal_options.hpp"
#include "io/background.hpp"
#include "view/fonts/regis_font.hpp"

namespace glass::app {
namespace {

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
    warnOfBindings("translations", table, std::move(problems));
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
               layout.limited(surfaceRequest.geometry.gridOr(launch.line.profile->grid))),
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

} // namespace glass::app
