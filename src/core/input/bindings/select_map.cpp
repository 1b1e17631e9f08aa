#include "input/bindings/select_map.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace glass::input {
namespace {

constexpr std::string_view selectModifierNames = "Shift, Control, Alt";
constexpr std::string_view selectFunctionNames =
    "BeginSelect, BeginExtendSelect, NormalDragSelect, DoNothing, SelectURL, DoFilter1, DoFilter2, "
    "DoFilter3";

std::optional<int> placeAmong(std::string_view names, std::string_view word) {
    int place = 0;
    for (const std::string_view name : base::split(names, ',')) {
        if (base::equalsIgnoringCase(base::trim(name), base::trim(word))) {
            return place;
        }
        ++place;
    }
    return std::nullopt;
}

std::optional<int> selectModifierBits(std::string_view text) {
    int bits = 0;
    for (const std::string_view word : base::split(base::trim(text), '+')) {
        const std::optional<int> place = placeAmong(selectModifierNames, word);
        if (!place) {
            return std::nullopt;
        }
        bits |= 1 << *place;
    }
    return bits;
}

std::optional<int> selectFunctionOf(std::string_view text) {
    std::string call(text);
    std::erase_if(call, [](char c) { return c == ' ' || c == '\t' || c == '\n' || c == '"'; });
    const auto [word, rest] = base::splitOnce(call, '(');
    return word == "func" && rest.ends_with(')')
               ? placeAmong(selectFunctionNames, rest.substr(0, rest.size() - 1))
               : std::nullopt;
}

} // namespace

SelectMap::SelectMap(std::string_view text, std::vector<std::string>& problems) {
    for (const std::string_view piece : base::split(text, ';')) {
        const std::string_view entry = base::trim(piece);
        if (entry.empty()) {
            continue;
        }
        const auto [modifiers, call] = base::splitOnce(entry, ':');
        const std::optional<int> bits = selectModifierBits(modifiers);
        const std::optional<int> function = selectFunctionOf(call);
        if (bits && function) {
            functions_[*bits] = static_cast<SelectFunction>(*function);
        } else {
            problems.push_back(
                bits ? fmt::format("'{}' must end in func() with one of {}", entry,
                                   selectFunctionNames)
                     : fmt::format("'{}' must start with some of {}, joined by +, and a colon",
                                   entry, selectModifierNames));
        }
    }
}

std::optional<SelectFunction> SelectMap::find(const Modifiers& held) const {
    return functions_[(held.shift ? 1 : 0) | (held.control ? 2 : 0) |
                      (held.alt || held.meta ? 4 : 0)];
}

} // namespace glass::input
