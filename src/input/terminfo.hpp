#pragma once

#include <optional>
#include <string>

namespace glass::input {

/// One entry of the terminfo database. The library is loaded only here, as few sessions need it.
class TerminfoEntry {
public:
    explicit TerminfoEntry(const std::string& name);
    ~TerminfoEntry();
    TerminfoEntry(const TerminfoEntry&) = delete;
    TerminfoEntry& operator=(const TerminfoEntry&) = delete;

    [[nodiscard]] bool exists() const { return terminal_ != nullptr; }
    [[nodiscard]] std::optional<std::string> string(const std::string& capability) const;

private:
    template <class Function>
    Function* function(const char* name) const;

    void* library_ = nullptr;
    void* terminal_ = nullptr;
};

} // namespace glass::input
