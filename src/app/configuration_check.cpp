#include "app/configuration_check.hpp"

#include "app/actions/action_arguments.hpp"
#include "app/actions/action_table.hpp"
#include "app/window/menus/menu_table.hpp"
#include "base/colour_names.hpp"
#include "base/diagnostics.hpp"
#include "config/sources/resource_sources.hpp"
#include "font/font_library.hpp"
#include "font/font_list.hpp"
#include "font/font_loader.hpp"
#include "grid/selection/character_classes.hpp"
#include "input/bindings/default_bindings.hpp"
#include "input/bindings/select_map.hpp"
#include "input/bindings/translations.hpp"
#include "render/selection_unit.hpp"

#include <fmt/format.h>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace glass::app {
namespace {

std::vector<std::string> mistakesInBindings(std::string_view /*resource*/, std::string_view value) {
    std::vector<std::string> problems;
    const input::TranslationTable table = input::parseTranslations(value, problems);
    findUnknownActions(table, problems);
    for (const input::ActionCall& call : table.actionCalls()) {
        const Action* action = findAction(call.name);
        // Binding a key to string() is the usual way to make it do nothing.
        if (action == nullptr || (call.name == "string" && call.arguments.empty())) {
            continue;
        }
        const std::string fault = faultInArguments(action->parameters, call.arguments);
        if (!fault.empty()) {
            problems.push_back(fmt::format("{}(): {}", call.name, fault));
        }
    }

    return problems;
}

std::vector<std::string> missingFonts(std::string_view resource, std::string_view value,
                                      font::FontLoader& loader, bool hasServer) {
    const font::FontList list = resource.starts_with("faceName") ? font::parseFaceList(value)
                                                                 : font::parseCoreFontList(value);
    std::vector<std::string> problems;
    for (const std::string& pattern : list.patterns) {
        const std::vector<std::string> faults = font::faultsInFaceName(pattern);
        problems.insert(problems.end(), faults.begin(), faults.end());
        if (!loader.hasFace(pattern)) {
            problems.push_back(fmt::format("the font \"{}\" is not installed; {}", pattern,
                                           loader.hasCoreFonts() && loader.cellArea(pattern) > 0
                                               ? "for the core font of that name, put x: in front"
                                               : "\"fc-list :spacing=mono family\" lists some"));
        }
    }
    if (!list.core.empty() && loader.cellArea(list.core) == 0) {
        problems.push_back(
            fmt::format("{} font \"{}\"; {}",
                        hasServer ? "the X server has no" : "there is no bitmap", list.core,
                        !list.core.starts_with('-') && loader.hasFace(list.core)
                            ? "a scalable font goes in faceName"
                        : hasServer ? "xlsfonts lists those that it has"
                                    : "the font browser lists those that there are"));
    }
    return problems;
}

/// For the values whose syntax is known only to the part that uses them.
std::vector<std::string> mistakesInText(std::string_view resource, std::string_view value) {
    std::vector<std::string> problems;
    if ((resource == "geometry" || resource.ends_with("Geometry")) &&
        !platform::WindowGeometry::parse(value)) {
        problems.push_back(fmt::format("\"{}\" is not like 80x24+0-0", value));
    } else if (resource == "fontFeatures") {
        problems = font::faultsInFontFeatures(value);
    } else if (resource == "regisDefaultFont") {
        problems = font::faultsInFaceName(std::string(value));
    } else if (resource == "charClass") {
        for (const std::string& item : grid::CharacterClasses().add(value)) {
            problems.push_back(fmt::format("\"{}\" is not like 45-47:48", item));
        }
    } else if (resource == "omitTranslation") {
        input::defaultTranslations(value, false, problems);
    } else if (resource.starts_with("select") && resource.ends_with("Map")) {
        const input::SelectMap map(value, problems);
    } else if (resource.starts_with("on") && resource.ends_with("Clicks")) {
        try {
            render::parseSelectionUnit(value);
        } catch (const std::invalid_argument& error) {
            problems.emplace_back(error.what());
        }
    }
    return problems;
}

} // namespace

std::vector<config::Problem> findMistakes(const config::CommandLine& line,
                                          platform::Platform* platform) {
    font::FontLibrary loader(platform != nullptr ? platform->coreFonts() : nullptr, {}, base::warn);
    base::StandardColourNames standardColours;
    std::vector<std::string_view> menuEntries;
    for (const MenuDefinition& menu : menuDefinitions()) {
        for (const MenuEntry& entry : menu.entries) {
            menuEntries.push_back(entry.name);
        }
    }
    const bool hasServer = platform != nullptr && platform->resources().hasDisplay;
    const config::Validators validators{
        [&loader, hasServer](std::string_view resource, std::string_view value) {
            return missingFonts(resource, value, loader, hasServer);
        },
        mistakesInBindings, std::move(menuEntries), mistakesInText};
    return config::checkConfiguration(
        line,
        platform != nullptr ? platform->resources() : config::DisplayResources::withoutDisplay(),
        platform != nullptr ? platform->colourNames() : standardColours, validators);
}

} // namespace glass::app
