#include "font/core/font_path.hpp"

#include "base/strings.hpp"
#include "config/sources/small_file.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <system_error>
#include <utility>

namespace glass::font {
namespace {

bool matchesFontPattern(std::string_view name, std::string_view pattern) {
    // Only the last star ever needs to backtrack, so the work is at most quadratic.
    std::size_t star = std::string_view::npos;
    std::size_t afterStar = 0;
    std::size_t place = 0;
    for (std::size_t at = 0; at < name.size();) {
        if (place < pattern.size() && pattern[place] == '*') {
            star = place++;
            afterStar = at;
        } else if (place < pattern.size() &&
                   (pattern[place] == '?' || pattern[place] == name[at])) {
            ++place;
            ++at;
        } else if (star != std::string_view::npos) {
            place = star + 1;
            at = ++afterStar;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of('*', place) == std::string_view::npos;
}

/// The first word of a line and the rest, each without its quotes.
std::pair<std::string_view, std::string_view> columnsOfFontList(std::string_view line) {
    const auto unquoted = [](std::string_view text) {
        text = base::trim(text);
        return text.starts_with('"') ? base::splitOnce(text.substr(1), '"').first : text;
    };
    line = base::trim(line);
    const std::size_t quoted = line.starts_with('"') ? line.find('"', 1) : 0;
    const std::size_t gap = std::min(line.find_first_of(" \t", quoted), line.size());
    return {unquoted(line.substr(0, gap)), unquoted(line.substr(gap))};
}

bool isBitmapFontFile(std::string_view file) {
    file.remove_suffix(file.ends_with(".gz") ? 3 : 0);
    return file.ends_with(".pcf") || file.ends_with(".bdf");
}

/// A server looks into "misc" first, and prefers the fonts for 100 dots an inch.
int rankOfFontFolder(const std::string& folder) {
    const std::string name = std::filesystem::path(folder).filename();
    return name == "misc" ? 0 : name == "100dpi" ? 1 : name == "75dpi" ? 2 : 3;
}

} // namespace

std::vector<std::string> usualBitmapFontFolders() {
    const auto variable = [](const char* name, const std::string& otherwise) {
        const char* value = std::getenv(name);
        return value != nullptr && *value != '\0' ? value : otherwise;
    };
    const std::string home = variable("HOME", "");
    const std::string shared = variable("XDG_DATA_DIRS", "/usr/local/share:/usr/share");
    std::vector<std::string> roots;
    for (const std::string_view folder : base::split(shared, ':')) {
        for (const char* below : {"/fonts/X11", "/X11/fonts", "/fonts"}) {
            roots.push_back(std::string(folder) + below);
        }
    }
    roots.insert(roots.end(), {"/etc/X11/fontpath.d", home + "/.fonts",
                               variable("XDG_DATA_HOME", home + "/.local/share") + "/fonts"});
    std::vector<std::string> folders;
    for (const std::string& root : roots) {
        const auto first = std::ssize(folders);
        std::error_code error;
        for (std::filesystem::directory_iterator each(root, error), end; each != end;
             each.increment(error)) {
            if (each->is_directory(error)) {
                folders.push_back(each->path());
            }
        }
        folders.push_back(root);
        std::sort(folders.begin() + first, folders.end());
    }
    std::ranges::stable_sort(folders, {}, rankOfFontFolder);
    return folders;
}

FontPath::FontPath(std::span<const std::string> folders) {
    for (const std::string& folder : folders) {
        readFolder(folder);
    }
}

void FontPath::readFolder(const std::string& folder) {
    const auto first = std::ssize(entries_);
    std::string fonts;
    if (config::readConfigurationFile(folder + "/fonts.dir", fonts) != 0) {
        return;
    }
    for (const std::string_view line : base::split(fonts, '\n')) {
        if (const auto [file, name] = columnsOfFontList(line);
            isBitmapFontFile(file) && !name.empty()) {
            entries_.push_back({base::toLower(name), folder + "/" + std::string(file)});
        }
    }
    std::string aliases;
    config::readConfigurationFile(folder + "/fonts.alias", aliases);
    for (const std::string_view line : base::split(aliases, '\n')) {
        if (const auto [alias, name] = columnsOfFontList(line);
            !alias.starts_with('!') && !name.empty()) {
            entries_.push_back({base::toLower(alias), base::toLower(name), true});
        }
    }
    // Numbers count by their value, so that a pattern gets the smallest size that it allows.
    std::stable_sort(entries_.begin() + first, entries_.end(), [](const Entry& a, const Entry& b) {
        return ::strverscmp(a.name.c_str(), b.name.c_str()) < 0;
    });
}

const FontPath::Entry* FontPath::match(std::string_view pattern, int& aliasesLeft) const {
    for (const Entry& entry : entries_) {
        if (!matchesFontPattern(entry.name, pattern)) {
            continue;
        }
        if (!entry.isAlias) {
            return &entry;
        }
        if (const Entry* font = --aliasesLeft >= 0 ? match(entry.target, aliasesLeft) : nullptr) {
            return font;
        }
    }
    return nullptr;
}

std::optional<FontPath::Font> FontPath::find(std::string_view name) const {
    constexpr std::size_t longestName = 255;
    // Aliases may name each other in a circle.
    int aliasesLeft = 20;
    const Entry* entry =
        name.size() <= longestName ? match(base::toLower(name), aliasesLeft) : nullptr;
    return entry != nullptr ? std::optional(Font{entry->name, entry->target}) : std::nullopt;
}

std::vector<std::string> FontPath::names() const {
    std::vector<std::string> all;
    for (const Entry& entry : entries_) {
        if (!entry.isAlias) {
            all.push_back(entry.name);
        }
    }
    return all;
}

} // namespace glass::font
