#include "app/reloader.hpp"

#include "app/actions/action_table.hpp"
#include "app/configuration_check.hpp"
#include "base/diagnostics.hpp"
#include "config/configuration.hpp"
#include "config/setting.hpp"
#include "config/sources/resources.hpp"
#include "font/font_library.hpp"
#include "input/bindings/translations.hpp"

#include <algorithm>
#include <utility>

namespace glass::app {
namespace {

/// The values that could not be used, each with the place where it was written.
std::vector<config::Problem> refusalsOf(const config::Configuration& configuration) {
    std::vector<config::Problem> problems = configuration.problems;
    using namespace config::widget;
    for (const config::Widget widget : {vt100, scrollbar, tek4014}) {
        const config::ResourceEntry* entry =
            configuration.resources.find(widget, "translations", "Translations");
        std::vector<std::string> mistakes;
        if (entry != nullptr) {
            findUnknownActions(input::parseTranslations(entry->value, mistakes), mistakes);
        }
        for (std::string& mistake : mistakes) {
            // One entry, such as "*translations", may be all three.
            if (std::ranges::count(problems, mistake, &config::Problem::message) == 0) {
                problems.push_back({entry->origin, std::move(mistake)});
            }
        }
    }
    return problems;
}

} // namespace

std::vector<std::string> reloadConfiguration(LiveConfiguration& live,
                                             const config::CommandLine& line,
                                             platform::Platform& platform) {
    platform.rereadResources();
    font::FontLibrary::rescan();
    config::Configuration fresh =
        config::loadConfiguration(line, platform.resources(), platform.colourNames());

    // A mistake that the window has lived with must not stand in the way of every other change.
    const std::vector<config::Problem> known = refusalsOf(*live);
    std::vector<std::string> messages;
    for (const config::Problem& problem : refusalsOf(fresh)) {
        if (std::ranges::count(known, problem.message, &config::Problem::message) == 0) {
            messages.push_back("not reloaded: " + problem.text());
        }
    }
    if (messages.empty()) {
        for (const config::Problem& problem : findMistakes(line, &platform)) {
            if (problem.origin.kind == config::Origin::Kind::own) {
                messages.push_back("reloaded, but " + problem.text());
            }
        }
        live.replace(std::move(fresh));
    }
    std::ranges::for_each(messages, base::warn);
    return messages;
}

} // namespace glass::app
