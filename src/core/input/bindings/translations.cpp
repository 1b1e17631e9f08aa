#include "input/bindings/translations.hpp"

#include "base/strings.hpp"
#include "base/transfer_encoding.hpp"

#include <X11/keysym.h>
#include <algorithm>
#include <utility>

namespace glass::input {
namespace {

bool insertsKey(const ActionCall& call) {
    return call.name == "insert" || call.name == "insert-seven-bit" ||
           call.name == "insert-eight-bit" || call.name == "string";
}

} // namespace

ActionCall callOf(std::string_view name, std::string_view arguments) {
    const std::vector<std::string_view> words = base::split(arguments, ',');
    return {std::string(name), {words.begin(), words.end()}};
}

void TranslationTable::merge(TranslationTable other, Directive how) {
    if (how != Directive::augment) {
        bindings.swap(other.bindings);
    }
    if (how == Directive::replace) {
        return;
    }
    for (Binding& binding : other.bindings) {
        if (std::ranges::find(bindings, binding.events, &Binding::events) == bindings.end()) {
            bindings.push_back(std::move(binding));
        }
    }
}

void TranslationTable::merge(TranslationTable other) {
    const Directive how = other.directive;
    merge(std::move(other), how);
}

void TranslationTable::mergeText(std::string_view text, std::vector<std::string>& problems) {
    if (TranslationTable other = parseTranslations(text, problems); !other.bindings.empty()) {
        merge(std::move(other));
    }
}

BoundModifiers TranslationTable::boundModifiers() const {
    BoundModifiers bound{false, false};
    for (const Binding& binding : bindings) {
        if (std::ranges::none_of(binding.actions, insertsKey)) {
            continue;
        }
        for (const EventPattern::NamedModifier& modifier : binding.events.back().named) {
            bound.alt = bound.alt || modifier.left == XK_Alt_L;
            bound.meta = bound.meta || modifier.left == XK_Meta_L;
        }
    }
    return bound;
}

std::vector<ActionCall> TranslationTable::actionCalls() const {
    std::vector<ActionCall> calls;
    for (const Binding& binding : bindings) {
        calls.insert(calls.end(), binding.actions.begin(), binding.actions.end());
    }
    return calls;
}

std::string stringActionBytes(std::string_view argument) {
    if (argument.size() > 2 && base::equalsIgnoringCase(argument.substr(0, 2), "0x")) {
        const std::string digits(argument.substr(2));
        if (const auto bytes = base::decodeHex(digits.size() % 2 == 0 ? digits : "0" + digits)) {
            return bytes->substr(bytes->size() - 1); // It is one character, however long.
        }
    }
    return std::string(argument);
}

} // namespace glass::input
