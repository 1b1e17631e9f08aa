#include "input/terminfo.hpp"

#include <cstdint>
#include <dlfcn.h>
#include <unistd.h>

namespace glass::input {

template <class Function>
Function* TerminfoEntry::function(const char* name) const {
    return reinterpret_cast<Function*>(dlsym(library_, name));
}

TerminfoEntry::TerminfoEntry(const std::string& name) {
    if (name.empty() || name.find_first_of(std::string_view("/\0", 2)) != std::string::npos) {
        return;
    }
    for (const char* file : {"libtinfo.so.6", "libncursesw.so.6", "libtinfo.so.5"}) {
        if (library_ == nullptr) {
            library_ = dlopen(file, RTLD_LAZY | RTLD_NODELETE);
        }
    }
    if (library_ == nullptr) {
        return;
    }
    int outcome = 0;
    const int result =
        function<int(const char*, int, int*)>("setupterm")(name.c_str(), STDERR_FILENO, &outcome);
    if (result == 0) {
        terminal_ = function<void*(void*)>("set_curterm")(nullptr);
    }
}

TerminfoEntry::~TerminfoEntry() {
    if (terminal_ != nullptr) {
        function<int(void*)>("del_curterm")(terminal_);
    }
    if (library_ != nullptr) {
        dlclose(library_);
    }
}

std::optional<std::string> TerminfoEntry::string(const std::string& capability) const {
    if (terminal_ == nullptr) {
        return std::nullopt;
    }
    const auto select = function<void*(void*)>("set_curterm");
    void* const previous = select(terminal_);
    const char* value = function<char*(const char*)>("tigetstr")(capability.c_str());
    select(previous);
    if (value == nullptr || reinterpret_cast<std::intptr_t>(value) == -1) {
        return std::nullopt;
    }
    return value;
}

} // namespace glass::input
