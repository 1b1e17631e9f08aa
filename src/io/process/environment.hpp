#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::io {

/// A set of environment variables.
class Environment {
public:
    Environment() = default;
    /// From entries of the form "NAME=value".
    explicit Environment(std::vector<std::string> entries) : entries_(std::move(entries)) {}
    /// A copy of this process's.
    static Environment current();

    /// Empty if the variable is not set; valid until the next change.
    [[nodiscard]] std::string_view get(std::string_view name) const;
    void set(std::string_view name, std::string_view value);
    /// A final "*" stands for any ending.
    void remove(std::string_view pattern);

    /// The absolute path of an executable file, searched for in PATH unless the name has a slash.
    [[nodiscard]] std::optional<std::string> findProgram(std::string_view name) const;

    [[nodiscard]] const std::vector<std::string>& entries() const { return entries_; }

private:
    std::vector<std::string> entries_;
};

} // namespace glass::io
