#include "app/reload_followers.hpp"

#include "app/parts.hpp"
#include "app/terminal_options.hpp"

namespace glass::app {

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
    parts.selector.selection().reconfigure();
    parts.tekMode.reconfigure();
    if (parts.xwshEmulation) {
        parts.xwshEmulation->reconfigure(parts.configuration);
    }
    parts.toolbar.claimRoom();
    parts.resizer.metricsChanged();
    parts.presenter.redraw();
}

} // namespace glass::app
