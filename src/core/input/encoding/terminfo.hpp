#pragma once

#include <optional>
#include <string>

struct term;

namespace glass::input {

/// One entry of the terminfo database.
class TerminfoEntry {
public:
    explicit TerminfoEntry(const std::string& name);
    ~TerminfoEntry();
    TerminfoEntry(const TerminfoEntry&) = delete;
    TerminfoEntry& operator=(const TerminfoEntry&) = delete;

    [[nodiscard]] bool exists() const { return terminal_ != nullptr; }
    [[nodiscard]] std::optional<std::string> string(const std::string& capability) const;

private:
    term* terminal_ = nullptr;
};

} // namespace glass::input
