#include "input/encoding/terminfo.hpp"

#include <cstdint>
#include <string_view>
#include <term.h>
#include <unistd.h>

namespace glass::input {

TerminfoEntry::TerminfoEntry(const std::string& name) {
    if (name.empty() || name.find_first_of(std::string_view("/\0", 2)) != std::string::npos) {
        return;
    }
    term* const previous = set_curterm(nullptr);
    int outcome = 0;
    const bool found = setupterm(name.c_str(), STDERR_FILENO, &outcome) == 0;
    term* const loaded = set_curterm(previous);
    if (found) {
        terminal_ = loaded;
    } else if (loaded != nullptr) {
        del_curterm(loaded);
    }
}

TerminfoEntry::~TerminfoEntry() {
    if (terminal_ != nullptr) {
        del_curterm(terminal_);
    }
}

std::optional<std::string> TerminfoEntry::string(const std::string& capability) const {
    if (terminal_ == nullptr) {
        return std::nullopt;
    }
    term* const previous = set_curterm(terminal_);
    const char* value = tigetstr(capability.c_str());
    set_curterm(previous);
    if (value == nullptr || reinterpret_cast<std::intptr_t>(value) == -1) {
        return std::nullopt;
    }
    return value;
}

} // namespace glass::input
