#include "app/pane/xwsh_emulation.hpp"

#include "base/diagnostics.hpp"
#include "config/settings/xwsh_settings.hpp"
#include "config/sources/key_maps.hpp"
#include "config/sources/resources.hpp"
#include "input/bindings/translations.hpp"
#include "input/held_sets.hpp"

#include <vector>

namespace glass::app {
namespace {

xwsh::KeyboardOptions keyboardOptionsOf(const config::XwshSettings& settings) {
    return {settings.keyboard == config::IrisKeyboard::ibm,
            input::RealModifiers::fromMask(static_cast<unsigned>(settings.metaKeyMask))};
}

xwsh::KeyMaps keyMapsAndWarn(const config::Configuration& configuration) {
    std::vector<config::Problem> problems;
    xwsh::KeyMaps maps = config::loadKeyMaps(configuration, problems);
    for (const config::Problem& problem : problems) {
        base::warn(problem.text());
    }
    return maps;
}

} // namespace

XwshEmulation::XwshEmulation(const LiveConfiguration& configuration, PaneModes& modes,
                             vt::Terminal& terminal, io::Session& session, InputWriter& writer,
                             render::Viewport& viewport, const PaneRelay& listener)
    : modes_(modes), session_(session), writer_(writer), viewport_(viewport), listener_(listener),
      keyboard_(keyboardOptionsOf(configuration->settings.xwsh), keyMapsAndWarn(*configuration)),
      dialect_({configuration->settings.xwsh.vt100, configuration->settings.xwsh.programsBindKeys},
               keyboard_, *this),
      reload_(configuration.onReload([this, &configuration] { reconfigure(*configuration); })) {
    terminal.speak(dialect_);
    writer.ownEncoding = [this, &terminal](const input::KeyEvent& event) {
        return keyboard_.encode(event, terminal.keyboard());
    };
}

void XwshEmulation::reconfigure(const config::Configuration& configuration) {
    const config::XwshSettings& settings = configuration.settings.xwsh;
    std::vector<config::Problem> alreadyReported;
    keyboard_.reconfigure(keyboardOptionsOf(settings),
                          config::loadKeyMaps(configuration, alreadyReported));
    dialect_.options.programsBindKeys = settings.programsBindKeys;
    if (!settings.programsBindKeys) {
        keyboard_.dropProgramBindings();
    }
}

bool XwshEmulation::takeKey(const input::KeyEvent& event) {
    if (event.kind == input::KeyEvent::Kind::release || writer_.field != nullptr) {
        return false;
    }
    if (const xwsh::Mapping* mapping = keyboard_.bindingOf(event)) {
        mapping->target == xwsh::Mapping::Target::send
            ? writer_.type(mapping->text)
            : call(*xwsh::findFunction(mapping->text), event);
        return true;
    }
    if (keyboard_.isBreak(event)) {
        session_.sendBreak();
        return true;
    }
    return false;
}

void XwshEmulation::call(const xwsh::Function& function, const input::KeyEvent& event) {
    const input::ActionCall action = input::callOf(function.action, function.arguments);
    listener_->perform(action.name, {.arguments = action.arguments, .key = &event});
}

} // namespace glass::app
