#include "io/process/environment.hpp"

#include "base/strings.hpp"

#include <array>
#include <climits>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

namespace glass::io {
namespace {

std::optional<std::string> executableAt(std::string path) {
    struct stat status{};
    if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode) ||
        access(path.c_str(), X_OK) != 0) {
        return std::nullopt;
    }
    std::array<char, PATH_MAX> directory{};
    if (path.starts_with('/') || getcwd(directory.data(), directory.size()) == nullptr) {
        return path;
    }
    return fmt::format("{}/{}", directory.data(), path.substr(path.starts_with("./") ? 2 : 0));
}

} // namespace

Environment Environment::current() {
    std::vector<std::string> entries;
    for (char** entry = environ; *entry != nullptr; ++entry) {
        entries.emplace_back(*entry);
    }
    return Environment(std::move(entries));
}

std::string_view Environment::get(std::string_view name) const {
    for (const std::string& entry : entries_) {
        if (const auto [key, value] = base::splitOnce(entry, '='); key == name) {
            return value;
        }
    }
    return {};
}

void Environment::set(std::string_view name, std::string_view value) {
    std::string entry = fmt::format("{}={}", name, value);
    remove(name);
    entries_.push_back(std::move(entry));
}

void Environment::remove(std::string_view pattern) {
    std::erase_if(entries_, [pattern](const std::string& entry) {
        const std::string_view name = base::splitOnce(entry, '=').first;
        return pattern.ends_with('*') ? name.starts_with(pattern.substr(0, pattern.size() - 1))
                                      : name == pattern;
    });
}

std::optional<std::string> Environment::findProgram(std::string_view name) const {
    if (name.find('/') != std::string_view::npos) {
        return executableAt(std::string(name));
    }
    const std::string_view path = get("PATH");
    for (const auto directory : base::split(path.empty() ? "/usr/bin:/bin" : path, ':')) {
        if (auto found =
                executableAt(fmt::format("{}/{}", directory.empty() ? "." : directory, name))) {
            return found;
        }
    }
    return std::nullopt;
}

} // namespace glass::io
