#include "app/bindings.hpp"

#include "base/diagnostics.hpp"

#include <cctype>
#include <fmt/core.h>

namespace glass::app {

void Bindings::useKeymap(std::string_view name, const config::Resources& resources) {
    if (name == "None" || name.empty()) {
        translator_.restore();
        return;
    }
    const std::string names = fmt::format("vt100.{}Keymap", name);
    const std::string classes =
        fmt::format("VT100.{}{}Keymap", static_cast<char>(std::toupper(name[0])), name.substr(1));
    const config::ResourceEntry* entry =
        resources.find({names, classes}, "translations", "Translations");
    if (entry == nullptr) {
        base::warn(fmt::format("keymap({}): there is no resource {}.translations", name, names));
        return;
    }
    std::vector<std::string> problems;
    translator_.overlay(input::parseTranslations(entry->value, problems));
    for (const std::string& problem : problems) {
        base::warn(problem);
    }
}

bool Bindings::run(const input::Translator::Actions& actions, Invocation invocation) {
    if (!actions) {
        return false;
    }
    for (const input::ActionCall& call : *actions) {
        invocation.arguments = call.arguments;
        perform_(call.name, invocation);
    }
    return true;
}

} // namespace glass::app
