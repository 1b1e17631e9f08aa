#include "config/sources/resources.hpp"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <fmt/format.h>
#include <iterator>
#include <unordered_map>
#include <utility>

namespace glass::config {
namespace {

using ResourcePath = std::vector<ResourceLevel>;

/// Adds a level for each pair of dotted names and classes. Returns false if they do not pair up.
bool appendLevels(ResourcePath& path, std::string_view dottedNames,
                  std::string_view dottedClasses) {
    const std::vector<std::string_view> names = componentsOf(dottedNames);
    const std::vector<std::string_view> classes = componentsOf(dottedClasses);
    for (std::size_t level = 0; level < std::min(names.size(), classes.size()); ++level) {
        path.push_back({names[level], classes[level]});
    }
    return names.size() == classes.size();
}

/// Whether an entry names this identity in a way that the next one would not match.
bool isAddressedTo(const ResourceEntry& entry, const Identity& identity, const Identity& next) {
    const std::string_view first = applicationIn(entry.pattern);
    return (first == identity.name || first == identity.className) && first != next.name &&
           first != next.className;
}

} // namespace

struct Resources::Database {
    std::deque<ResourceEntry> entries;
    /// The entries by the last component of their patterns, in the order that they were added.
    std::unordered_map<std::string_view, std::vector<const ResourceEntry*>> byLeaf;

    [[nodiscard]] const ResourceEntry* match(const ResourcePath& path) const {
        const ResourceEntry* best = nullptr;
        MatchRank bestRank;
        for (const std::string_view leaf : {path.back().name, path.back().className}) {
            const auto candidates = byLeaf.find(leaf);
            if (candidates == byLeaf.end()) {
                continue;
            }
            for (const ResourceEntry* entry : candidates->second) {
                // Only equal patterns have equal ranks, and then the later entry wins.
                if (auto rank = rankOfMatch(entry->pattern, path); rank && *rank >= bestRank) {
                    best = entry;
                    bestRank = std::move(*rank);
                }
            }
        }
        return best;
    }
};

std::string Problem::text() const {
    return origin.line > 0 ? fmt::format("{}:{}: {}", origin.name, origin.line, message)
                           : fmt::format("{}: {}", origin.name, message);
}

Resources::Resources(std::vector<Identity> identities)
    : identities_(std::move(identities)), database_(std::make_unique<Database>()) {}
Resources::Resources(Resources&&) noexcept = default;
Resources& Resources::operator=(Resources&&) noexcept = default;
Resources::~Resources() = default;

void Resources::add(ResourceEntry entry) {
    const ResourceEntry& kept = database_->entries.emplace_back(std::move(entry));
    if (const auto components = componentsOf(kept.pattern); !components.empty()) {
        database_->byLeaf[components.back()].push_back(&kept);
    }
}

const ResourceEntry* Resources::find(Widget widget, std::string_view name,
                                     std::string_view className) const {
    // Most look-ups end here.
    if (!database_->byLeaf.contains(name) && !database_->byLeaf.contains(className)) {
        return nullptr;
    }
    ResourcePath path(1);
    if (!appendLevels(path, widget.names, widget.classes)) {
        return nullptr;
    }
    path.push_back({name, className});
    const auto isArgument = [](const ResourceEntry* entry) {
        return entry != nullptr && entry->origin.kind == Origin::Kind::commandLine;
    };
    const ResourceEntry* best = nullptr;
    for (const Identity& identity : identities_) {
        // The application's name is one level, though it may have dots in it.
        path.front() = {identity.name, identity.className};
        const ResourceEntry* entry = database_->match(path);
        // "*background" matches every identity, and must not hide "XTerm*background".
        const bool counts =
            entry != nullptr && (&identity == &identities_.back() ||
                                 isAddressedTo(*entry, identity, *std::next(&identity)));
        // A script's -xrm 'XTerm*...' must work even if a file says 'GlassTerm*...'.
        if (counts && (best == nullptr || (isArgument(entry) && !isArgument(best)))) {
            best = entry;
        }
    }
    return best;
}

const ResourceEntry* Resources::findGlobal(std::string_view names, std::string_view classes) const {
    ResourcePath path;
    return appendLevels(path, names, classes) && !path.empty() ? database_->match(path) : nullptr;
}

} // namespace glass::config
