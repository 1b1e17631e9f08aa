#include "app/window/bindings.hpp"

#include "app/actions/action_table.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "input/bindings/translations.hpp"

#include <fmt/format.h>
#include <string>
#include <vector>

namespace glass::app {

void Bindings::useKeymap(std::string_view name, const config::Resources& resources) {
    if (name == "None" || name.empty()) {
        translator_->restore();
        return;
    }
    const std::string names = fmt::format("vt100.{}Keymap", name);
    const std::string classes = fmt::format("VT100.{}Keymap", base::capitalised(name));
    const config::ResourceEntry* entry =
        resources.find({names, classes}, "translations", "Translations");
    if (entry == nullptr) {
        base::warn(fmt::format("keymap({}): there is no resource {}.translations", name, names));
        return;
    }
    std::vector<std::string> problems;
    input::TranslationTable keymap = input::parseTranslations(entry->value, problems);
    warnOfBindings(names + ".translations", keymap, std::move(problems));
    translator_->overlay(std::move(keymap));
}

bool Bindings::run(const input::Translator::Actions& actions, Invocation invocation,
                   const Perform& perform) {
    if (!actions) {
        return false;
    }
    for (const input::ActionCall& call : *actions) {
        invocation.arguments = call.arguments;
        perform(call.name, invocation);
    }
    return true;
}

} // namespace glass::app
