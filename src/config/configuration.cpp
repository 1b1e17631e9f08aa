#include "config/configuration.hpp"

#include "base/strings.hpp"
#include "config/profiles/alias.hpp"
#include "config/profiles/profile.hpp"
#include "config/profiles/themes.hpp"
#include "config/refusal.hpp"
#include "config/settings/bar_settings.hpp"
#include "config/settings/colour_settings.hpp"
#include "config/settings/serial_settings.hpp"
#include "config/settings/tek_settings.hpp"
#include "config/settings/xwsh_settings.hpp"
#include "config/sources/resource_pattern.hpp"
#include "config/sources/resource_text.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace glass::config {
namespace {

/// The Toolkit's options for these set them on every widget, such as the scrollbar and the menus.
constexpr std::array<std::string_view, 4> inheritedColours{"foreground", "background",
                                                           "borderColor", "reverseVideo"};

/// Assigns values to settings. A refused value is reported once, even if its wildcard matches many
/// settings.
class ValueReader {
public:
    ValueReader(base::ColourNames& colours, std::vector<Problem>& problems)
        : colours_(colours), problems_(problems) {}

    bool read(const Setting& setting, const ResourceEntry& entry) {
        if (setting.binding.read(entry.value, colours_)) {
            return true;
        }
        Problem problem = refusalOf(setting, entry);
        if (std::ranges::count(problems_, problem) == 0) {
            problems_.push_back(std::move(problem));
        }
        return false;
    }

    bool readResource(const Setting& setting, const Resources& resources) {
        const ResourceEntry* entry =
            resources.find(setting.widget, setting.name, setting.className);
        return entry != nullptr && read(setting, *entry);
    }

private:
    base::ColourNames& colours_;
    std::vector<Problem>& problems_;
};

ResourceEntry entryFor(const CommandLine::Assignment& assignment, const Setting& setting,
                       std::string_view application = {}) {
    return {std::string(application).append("*").append(setting.name),
            assignment.value,
            {Origin::Kind::commandLine, assignment.option}};
}

/// Lays defaults under what the user gave, and notes the names that they set.
class DefaultLayers {
public:
    DefaultLayers(const Table& table, const Configuration& configuration, ValueReader& reader)
        : table_(table), configuration_(configuration), reader_(reader) {}

    void apply(const DefaultGroup& group, std::string_view source) {
        const auto given = [&](std::string_view name) { return configuration_.wasGiven(name); };
        if (std::ranges::any_of(base::split(group.yieldsTo, ' '), given)) {
            return;
        }
        for (const Statement& statement : parseResourceText(group.values)) {
            const auto setting = std::ranges::find_if(table_, [&](const Setting& row) {
                return row.name == statement.subject && row.qualifiedName() == row.name;
            });
            if (setting != table_.end() && !given(setting->name)) {
                reader_.read(*setting, {statement.subject,
                                        statement.value,
                                        {Origin::Kind::system, std::string(source)}});
                applied_.push_back(setting->name);
            }
        }
    }

    /// Whether the user or a default has set this setting.
    [[nodiscard]] bool isSet(std::string_view name) const {
        return configuration_.wasGiven(name) || std::ranges::count(applied_, name) > 0;
    }

private:
    const Table& table_;
    const Configuration& configuration_;
    ValueReader& reader_;
    std::vector<std::string_view> applied_;
};

} // namespace

bool Configuration::wasGiven(std::string_view name) const {
    return std::ranges::find(given, name) != given.end();
}

Configuration loadConfiguration(const CommandLine& line, const DisplayResources& display,
                                base::ColourNames& colours) {
    Sources sources = readSources(line, display);
    const Identity& identity = sources.identities.front();
    Configuration result{
        {}, Resources(sources.identities), identity, std::move(sources.problems), {}};
    const Table table = tableOf(result.settings);
    for (ResourceEntry& entry : sources.entries) {
        result.resources.add(std::move(entry));
    }
    // The Toolkit puts the application's name before an option, so that it beats other resources.
    const bool asToolkit =
        line.profile->resourceName == "xterm" && applicationIn(identity.name) == identity.name;
    for (const CommandLine::Assignment& assignment : line.assignments) {
        if (std::ranges::count(inheritedColours, table[assignment.row].name) > 0) {
            result.resources.add(
                entryFor(assignment, table[assignment.row], asToolkit ? identity.name : ""));
        }
    }

    ValueReader reader(colours, result.problems);
    for (const Setting& setting : table) {
        if (!isHiddenBy(line.profile->aliases, setting) &&
            reader.readResource(setting, result.resources)) {
            result.given.push_back(setting.qualifiedName());
        }
    }
    for (const AliasedSetting& alias : resolveAliases(line.profile->aliases, table)) {
        if (reader.readResource(alias, result.resources)) {
            result.given.push_back(table[alias.row].qualifiedName());
        }
    }
    for (const CommandLine::Assignment& assignment : line.assignments) {
        const Setting& setting = table[assignment.row];
        if (reader.read(setting, entryFor(assignment, setting))) {
            result.given.push_back(setting.qualifiedName());
        }
    }

    // The profile comes last, so that a value that was refused does not displace its group.
    DefaultLayers defaults(table, result, reader);
    for (const DefaultGroup& group : line.profile->defaults) {
        defaults.apply(group, line.profile->name);
    }
    const Theme& theme = themes()[result.settings.colours.theme];
    defaults.apply({"", theme.values}, theme.name);
    settleColours(result.settings.colours, defaults.isSet("foreground"),
                  defaults.isSet("background"));
    settleBars(result);
    settleTek(result);
    settleSerial(result);
    settleXwsh(result);
    return result;
}

std::vector<Problem> readTable(const Table& table, const Resources& resources,
                               base::ColourNames& colours) {
    std::vector<Problem> problems;
    ValueReader reader(colours, problems);
    for (const Setting& setting : table) {
        reader.readResource(setting, resources);
    }
    return problems;
}

} // namespace glass::config
