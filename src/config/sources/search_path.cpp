#include "config/sources/search_path.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utility>
#include <vector>

namespace glass::config {
namespace {

std::string_view substitution(const char& letter, const SearchTerms& terms) {
    const auto [place, codeset] = base::splitOnce(terms.language, '.');
    switch (letter) {
    case 'N': return terms.name;
    case 'C': return terms.customization;
    case 'T': return "app-defaults";
    case 'S': return "";
    case 'L': return terms.language;
    case 'l': return base::splitOnce(place, '_').first;
    case 't': return base::splitOnce(place, '_').second;
    case 'c': return codeset;
    default: return {&letter, 1};
    }
}

/// The file names that a path stands for, each once.
std::vector<std::string> expandPath(std::string_view path, const SearchTerms& terms) {
    std::vector<std::string> files;
    std::string file;
    for (std::size_t at = 0; at <= path.size(); ++at) {
        if (at == path.size() || path[at] == ':') {
            if (std::ranges::count(files, file) == 0) {
                files.push_back(file);
            }
            file.clear();
        } else if (path[at] == '%' && at + 1 < path.size()) {
            file += substitution(path[++at], terms);
        } else {
            file += path[at];
        }
    }
    return files;
}

/// Escapes a directory's name, so that a colon or a percent sign in it stands for itself.
std::string escapeForPath(std::string_view directory) {
    std::string escaped;
    for (const char c : directory) {
        escaped.append(c == ':' || c == '%' ? 1 : 0, '%').push_back(c);
    }
    return escaped;
}

} // namespace

std::optional<std::string> searchPath(std::string_view path, const SearchTerms& terms) {
    for (std::string& file : expandPath(path, terms)) {
        struct stat facts{};
        if (::stat(file.c_str(), &facts) == 0 && S_ISREG(facts.st_mode) &&
            ::access(file.c_str(), R_OK) == 0) {
            return std::move(file);
        }
    }
    return std::nullopt;
}

std::string systemSearchPath(std::string_view variable) {
    std::string standard;
    for (const char* root :
         {"/etc/X11", "/usr/share/X11", "/usr/lib/X11", "/usr/local/share/X11"}) {
        for (const char* file : {"%N%C", "%N"}) {
            standard += fmt::format("{0}/%L/%T/{1}:{0}/%l/%T/{1}:{0}/%T/{1}:", root, file);
        }
    }
    if (variable.empty()) {
        return standard;
    }
    std::string path(variable);
    if (const std::size_t at = path.find("%D"); at != std::string::npos) {
        path.replace(at, 2, standard);
    }
    return path;
}

std::string userSearchPath(std::string_view variable, std::string_view directory,
                           std::string_view home) {
    if (!variable.empty()) {
        return std::string(variable);
    }
    const std::string first = escapeForPath(directory.empty() ? home : directory);
    std::string path;
    for (const char* file : {"%N%C", "%N"}) {
        path +=
            fmt::format("{0}/%L/{1}:{0}/%l/{1}:{0}/{1}:{2}/{1}:", first, file, escapeForPath(home));
    }
    return path;
}

} // namespace glass::config
