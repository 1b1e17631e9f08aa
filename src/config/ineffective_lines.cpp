#include "config/ineffective_lines.hpp"

#include "config/preprocessor/symbols.hpp"
#include "config/profiles/profile.hpp"
#include "config/sources/resource_pattern.hpp"
#include "config/sources/resource_text.hpp"
#include "config/sources/source_reader.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>

namespace glass::config {
namespace {

/// The profile that an application's name belongs to, among those that share xterm's resources.
const Profile* xtermLikeProfileOf(std::string_view application) {
    for (const Profile& profile : profiles()) {
        if (profile.inheritsXterm
                ? application == profile.resourceClass || application == profile.resourceName
                : application == profile.resourceClass && profile.resourceName == "xterm") {
            return &profile;
        }
    }
    return nullptr;
}

/// "*.color1" is the same as "*color1".
bool isSamePattern(const ResourceEntry& one, const ResourceEntry& other) {
    return one.pattern.starts_with('*') && other.pattern.starts_with('*')
               ? one.pattern.substr(one.pattern.find_first_not_of(".*")) ==
                     other.pattern.substr(other.pattern.find_first_not_of(".*"))
               : one.pattern == other.pattern;
}

/// Lines with a common cause, which are reported once, at the first of them.
class LinesAlike {
public:
    void add(const ResourceEntry& entry, std::string_view group, std::string explanation) {
        ++groups_
              .try_emplace({entry.origin.name, std::string(group)},
                           Group{entry, std::move(explanation)})
              .first->second.count;
    }

    void report(std::vector<Problem>& problems) const {
        for (const auto& [key, group] : groups_) {
            const std::string others =
                group.count == 1   ? ""
                : group.count == 2 ? ", nor has 1 more line"
                                   : fmt::format(", nor have {} more lines", group.count - 1);
            problems.push_back(
                {group.first.origin, fmt::format("{} has no effect{}: {}", group.first.pattern,
                                                 others, group.explanation)});
        }
    }

private:
    struct Group {
        ResourceEntry first;
        std::string explanation;
        int count = 0;
    };

    std::map<std::pair<std::string, std::string>, Group> groups_;
};

class EffectFinder {
public:
    EffectFinder(const CommandLine& line, const Sources& sources, const Table& table,
                 std::vector<Problem>& problems)
        : line_(line), sources_(sources), table_(table), problems_(problems) {
        for (const Problem& problem : problems) {
            wrong_.emplace(problem.origin.name, problem.origin.line);
        }
        // In this database an entry's value is its index.
        Resources all(sources.identities);
        for (std::size_t index = 0; index < sources.entries.size(); ++index) {
            const ResourceEntry& entry = sources.entries[index];
            all.add({entry.pattern, std::to_string(index), entry.origin});
            loaded_[entry.pattern] = &entry;
        }
        for (const Setting& setting : table) {
            const ResourceEntry* found = all.find(setting.widget, setting.name, setting.className);
            winners_.push_back(found != nullptr ? &sources.entries[std::stoul(found->value)]
                                                : nullptr);
        }
    }

    void checkLoaded(const ResourceEntry& entry) {
        if (entry.origin.kind == Origin::Kind::system || checkClass(entry) ||
            wrong_.contains({entry.origin.name, entry.origin.line})) {
            return;
        }
        const ResourceEntry* winner = nullptr;
        for (const std::size_t row : rowsReachedBy(entry, sources_.identities)) {
            winner = winners_[row];
            if (winner == nullptr || !isSurprising(entry, *winner)) {
                return;
            }
        }
        if (winner != nullptr) {
            const Problem place{winner->origin, winner->pattern};
            problems_.push_back(
                {entry.origin,
                 fmt::format("{} has no effect, since {} wins: {}", entry.pattern,
                             isSamePattern(entry, *winner) ? "a later line" : "a closer pattern",
                             place.text())});
        }
    }

    void checkUnloaded(const std::string& path, const SymbolSource& symbols) {
        SourceContents contents;
        SourceReader(contents, symbols).readXrdbFile(path);
        std::map<std::string_view, const ResourceEntry*> lastOfPattern;
        for (const ResourceEntry& entry : contents.entries) {
            lastOfPattern[entry.pattern] = &entry;
        }
        const std::string cause =
            path.ends_with(".Xdefaults")
                ? "~/.Xdefaults is read only if the server has no resources"
            : line_.profile->inheritsXterm
                ? "it is not among those that xrdb has loaded"
                : fmt::format("the {} profile leaves ~/.Xresources to xrdb", line_.profile->name);
        for (const ResourceEntry& entry : contents.entries) {
            if (lastOfPattern[entry.pattern] != &entry) {
                continue;
            }
            // xrdb changes the blanks in what it loads.
            const auto loaded = loaded_.find(entry.pattern);
            if (loaded == loaded_.end()) {
                if (!checkClass(entry) && !rowsReachedBy(entry, sources_.identities).empty()) {
                    alike_.add(entry, "unloaded",
                               fmt::format("{}; run xrdb -merge {}", cause, path));
                }
            } else if (const ResourceEntry& other = *loaded->second;
                       other.origin.name == serverSourceName && namesUs(entry) &&
                       withoutBlanks(other.value) != withoutBlanks(entry.value)) {
                alike_.add(
                    entry, "stale",
                    fmt::format("the server has \"{}\" for it; after an edit, run xrdb -merge {}",
                                escapeResourceValue(other.value), path));
            }
        }
    }

    void finish() const { alike_.report(problems_); }

private:
    [[nodiscard]] bool namesUs(const ResourceEntry& entry) const {
        const std::string_view first = applicationIn(entry.pattern);
        return std::ranges::any_of(sources_.identities, [first](const Identity& identity) {
            return first == identity.name || first == identity.className;
        });
    }

    /// The settings that an entry would set if it were the only one.
    [[nodiscard]] std::vector<std::size_t> rowsReachedBy(const ResourceEntry& entry,
                                                         std::vector<Identity> identities) const {
        Resources alone(std::move(identities));
        alone.add({entry.pattern, {}, {}});
        std::vector<std::size_t> rows;
        for (std::size_t row = 0; row < table_.size(); ++row) {
            const Setting& setting = table_[row];
            if (alone.find(setting.widget, setting.name, setting.className) != nullptr) {
                rows.push_back(row);
            }
        }
        return rows;
    }

    /// Losing is not surprising if the winner is from a stronger source, or if it names us and the
    /// loser applies to other programs too.
    [[nodiscard]] bool isSurprising(const ResourceEntry& entry, const ResourceEntry& winner) const {
        if (winner.value == entry.value || winner.origin.kind == Origin::Kind::commandLine ||
            (&winner > &entry && winner.origin.name != entry.origin.name)) {
            return false;
        }
        if (isSamePattern(entry, winner)) {
            return true;
        }
        const Profile* winnersProfile = xtermLikeProfileOf(applicationIn(winner.pattern));
        if (winnersProfile != nullptr && winnersProfile->inheritsXterm && namesUs(entry) &&
            winnersProfile != xtermLikeProfileOf(applicationIn(entry.pattern))) {
            return false;
        }
        return namesUs(entry) || entry.origin.kind != Origin::Kind::shared;
    }

    /// Returns whether the entry is for another profile. It is reported unless the user has given
    /// the same resource for this profile too.
    bool checkClass(const ResourceEntry& entry) {
        const Profile& present = *line_.profile;
        const std::string first(applicationIn(entry.pattern));
        const Profile* other = xtermLikeProfileOf(first);
        if (other == nullptr || namesUs(entry) || !line_.className.empty() ||
            xtermLikeProfileOf(present.resourceClass) == nullptr || other == &present) {
            return false;
        }
        const std::vector<std::size_t> rows = rowsReachedBy(entry, {{first, first}});
        const bool isGiven = std::ranges::any_of(rows, [this](std::size_t row) {
            return winners_[row] != nullptr && winners_[row]->origin.kind != Origin::Kind::system;
        });
        if (!rows.empty() && !isGiven) {
            const std::string cause =
                present.inheritsXterm
                    ? fmt::format("{} lines count only where there are none for XTerm", first)
                    : fmt::format("the {} profile has the class {}", present.name,
                                  present.resourceClass);
            alike_.add(entry, first,
                       fmt::format("{}; write {} in place of {}, or use -profile {}", cause,
                                   present.inheritsXterm ? "XTerm" : present.resourceClass, first,
                                   other->name));
        }
        return true;
    }

    const CommandLine& line_;
    const Sources& sources_;
    const Table& table_;
    std::vector<Problem>& problems_;
    /// For each row of the table, the entry that sets it, or null.
    std::vector<const ResourceEntry*> winners_;
    /// The last entry of each pattern.
    std::map<std::string_view, const ResourceEntry*> loaded_;
    /// The lines that are already reported as wrong, so that it does not matter whether another
    /// overrides them.
    std::set<std::pair<std::string, int>> wrong_;
    LinesAlike alike_;
};

} // namespace

void addIneffectiveLines(const CommandLine& line, const DisplayResources& display,
                         const Sources& sources, const Table& table,
                         std::vector<Problem>& problems) {
    EffectFinder finder(line, sources, table, problems);
    for (const ResourceEntry& entry : sources.entries) {
        finder.checkLoaded(entry);
    }
    for (const std::string& path : sources.filesLeftToXrdb) {
        finder.checkUnloaded(path, display.symbols);
    }
    finder.finish();
}

} // namespace glass::config
