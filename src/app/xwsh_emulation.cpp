#include "app/xwsh_emulation.hpp"

#include "config/sources/key_maps.hpp"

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

XwshEmulation::XwshEmulation(config::Configuration& configuration, vt::Terminal& terminal,
                             ProgramLink& link, Typist& typist, view::Viewport& viewport,
                             InputLayers& layers, Bindings::Perform perform)
    : window_(configuration.settings.window), link_(link), typist_(typist), viewport_(viewport),
      perform_(std::move(perform)),
      keyboard_(keyboardOptionsOf(configuration.settings.xwsh), keyMapsAndWarn(configuration)),
      dialect_({configuration.settings.xwsh.vt100, configuration.settings.xwsh.programsBindKeys},
               keyboard_, *this) {
    terminal.speak(dialect_);
    typist.ownEncoding = [this, &terminal](const input::KeyEvent& event) {
        return keyboard_.encode(event, terminal.keyboard());
    };
    layers.add(*this);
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
    if (event.kind == input::KeyEvent::Kind::release || typist_.field != nullptr) {
        return false;
    }
    if (const xwsh::Mapping* mapping = keyboard_.bindingOf(event)) {
        mapping->target == xwsh::Mapping::Target::send
            ? typist_.type(mapping->text)
            : call(*xwsh::findFunction(mapping->text), event);
        return true;
    }
    if (keyboard_.isBreak(event)) {
        link_.session().sendBreak();
        return true;
    }
    return false;
}

void XwshEmulation::call(const xwsh::Function& function, const input::KeyEvent& event) {
    const input::ActionCall action = input::callOf(function.action, function.arguments);
    perform_(action.name, {.arguments = action.arguments, .key = &event});
}

} // namespace glass::app
