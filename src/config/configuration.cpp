#include "config/configuration.hpp"

#include "base/strings.hpp"
#include "config/refusal.hpp"
#include "config/resource_text.hpp"

#include <algorithm>
#include <array>

namespace glass::config {
namespace {

/// The Toolkit's options for these set them on every widget, such as the scrollbar and the menus.
constexpr std::array<std::string_view, 3> inheritedColours{"foreground", "background",
                                                           "borderColor"};

/// Gives values to settings, and notes each refusal once, though a wildcard meets many settings.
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

ResourceEntry entryFor(const CommandLine::Assignment& assignment, const Setting& setting) {
    return {"*" + std::string(setting.name),
            assignment.value,
            {Origin::Kind::commandLine, assignment.option}};
}

/// Returns the names that the profile set.
std::vector<std::string_view> applyProfile(const Profile& profile, const Table& table,
                                           const Configuration& configuration,
                                           ValueReader& reader) {
    const auto given = [&](std::string_view name) { return configuration.wasGiven(name); };
    std::vector<std::string_view> applied;
    for (const DefaultGroup& group : profile.defaults) {
        if (std::ranges::any_of(base::split(group.yieldsTo, ' '), given)) {
            continue;
        }
        for (const Statement& statement : parseResourceText(group.values)) {
            const auto setting = std::ranges::find_if(table, [&](const Setting& row) {
                return row.name == statement.subject && row.qualifiedName() == row.name;
            });
            if (setting != table.end() && !given(setting->name)) {
                reader.read(*setting, {statement.subject,
                                       statement.value,
                                       {Origin::Kind::system, std::string(profile.name)}});
                applied.push_back(setting->name);
            }
        }
    }
    return applied;
}

} // namespace

bool Configuration::wasGiven(std::string_view name) const {
    return std::ranges::find(given, name) != given.end();
}

Configuration loadConfiguration(const CommandLine& line, const DisplayResources& display,
                                base::ColourNames& colours) {
    const std::vector<Identity> identities = identitiesFor(line);
    SourceContents sources = readSources(line, display);
    Configuration result{
        {}, Resources(identities), identities.front(), std::move(sources.problems), {}};
    const Table table = tableOf(result.settings);
    for (ResourceEntry& entry : sources.entries) {
        result.resources.add(std::move(entry));
    }
    for (const CommandLine::Assignment& assignment : line.assignments) {
        if (std::ranges::count(inheritedColours, table[assignment.row].name) > 0) {
            result.resources.add(entryFor(assignment, table[assignment.row]));
        }
    }

    ValueReader reader(colours, result.problems);
    for (const Setting& setting : table) {
        if (reader.readResource(setting, result.resources)) {
            result.given.push_back(setting.qualifiedName());
        }
    }
    for (const CommandLine::Assignment& assignment : line.assignments) {
        const Setting& setting = table[assignment.row];
        if (reader.read(setting, entryFor(assignment, setting))) {
            result.given.push_back(setting.qualifiedName());
        }
    }

    // The profile comes last, so that a value that was refused does not displace its group.
    const std::vector<std::string_view> defaulted =
        applyProfile(*line.profile, table, result, reader);
    const auto isSet = [&](std::string_view name) {
        return result.wasGiven(name) || std::ranges::count(defaulted, name) > 0;
    };
    settleColours(result.settings.colours, isSet("foreground"), isSet("background"));
    settleTek(result);
    settleSerial(result);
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
