#include "config/sources/resources.hpp"

#include <algorithm>
#include <cstring>
#include <deque>
#include <fmt/core.h>
#include <unordered_set>

#include <X11/Xlib.h>
#include <X11/Xresource.h>
#undef CursorShape // X.h's would hide the type of that name from the files built with this one.

namespace glass::config {
namespace {

/// Xrm has arrays of 100 components on its stack.
constexpr std::size_t deepestPattern = 64;

using Quarks = std::vector<XrmQuark>;

XrmQuark quarkOf(std::string_view name) {
    return XrmStringToQuark(std::string(name).c_str());
}

/// The application's name is one component, whatever is in it.
Quarks quarksOf(std::string_view application, std::string_view path, std::string_view leaf) {
    Quarks quarks;
    if (!application.empty()) {
        quarks.push_back(quarkOf(application));
    }
    for (const std::string_view component : componentsOf(path)) {
        quarks.push_back(quarkOf(component));
    }
    if (!leaf.empty()) {
        quarks.push_back(quarkOf(leaf));
    }
    quarks.push_back(NULLQUARK);
    return quarks;
}

/// Whether an entry names this identity in a way that the next one would not match.
bool isAddressedTo(const ResourceEntry& entry, const Identity& identity, const Identity& next) {
    const std::string_view first = componentsOf(entry.pattern).front();
    return (first == identity.name || first == identity.className) && first != next.name &&
           first != next.className;
}

} // namespace

/// Xrm does the matching; the value that it holds for a pattern is an index into `entries`.
struct Resources::Database {
    XrmDatabase patterns = nullptr;
    std::deque<ResourceEntry> entries;
    /// The last component of each pattern. Most look-ups end here, without a call to Xrm.
    std::unordered_set<std::string_view> leaves;

    Database() { XrmInitialize(); }
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;
    ~Database() { XrmDestroyDatabase(patterns); }

    [[nodiscard]] const ResourceEntry* match(Quarks names, Quarks classes) const {
        XrmRepresentation type = NULLQUARK;
        XrmValue value{};
        if (names.size() != classes.size() || names.size() > deepestPattern ||
            !XrmQGetResource(patterns, names.data(), classes.data(), &type, &value)) {
            return nullptr;
        }
        std::size_t index = 0;
        std::memcpy(&index, value.addr, sizeof index);
        return &entries[index];
    }
};

std::string Problem::text() const {
    return origin.line > 0 ? fmt::format("{}:{}: {}", origin.name, origin.line, message)
                           : fmt::format("{}: {}", origin.name, message);
}

std::vector<std::string_view> componentsOf(std::string_view pattern) {
    std::vector<std::string_view> components;
    for (std::size_t start = 0; start < pattern.size();) {
        const std::size_t end = std::min(pattern.find_first_of(".*", start), pattern.size());
        if (end > start) {
            components.push_back(pattern.substr(start, end - start));
        }
        start = end + 1;
    }
    return components;
}

Resources::Resources(std::vector<Identity> identities)
    : identities_(std::move(identities)), database_(std::make_unique<Database>()) {}
Resources::Resources(Resources&&) noexcept = default;
Resources& Resources::operator=(Resources&&) noexcept = default;
Resources::~Resources() = default;

void Resources::add(ResourceEntry entry) {
    std::size_t index = database_->entries.size();
    const std::string& pattern = database_->entries.emplace_back(std::move(entry)).pattern;
    const std::vector<std::string_view> components = componentsOf(pattern);
    if (components.empty() || components.size() > deepestPattern) {
        return;
    }
    database_->leaves.insert(components.back());
    XrmValue value{sizeof index, reinterpret_cast<XPointer>(&index)};
    XrmPutResource(&database_->patterns, pattern.c_str(), "Index", &value);
}

const ResourceEntry* Resources::find(Widget widget, std::string_view name,
                                     std::string_view className) const {
    if (!database_->leaves.contains(name) && !database_->leaves.contains(className)) {
        return nullptr;
    }
    const auto isArgument = [](const ResourceEntry* entry) {
        return entry != nullptr && entry->origin.kind == Origin::Kind::commandLine;
    };
    const ResourceEntry* best = nullptr;
    for (const Identity& identity : identities_) {
        const ResourceEntry* entry =
            database_->match(quarksOf(identity.name, widget.names, name),
                             quarksOf(identity.className, widget.classes, className));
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
    return database_->match(quarksOf({}, names, {}), quarksOf({}, classes, {}));
}

} // namespace glass::config
