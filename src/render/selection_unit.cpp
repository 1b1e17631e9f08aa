#include "render/selection_unit.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>
#include <stdexcept>
#include <string>

namespace glass::render {

std::optional<SelectionUnit> parseSelectionUnit(std::string_view setting) {
    constexpr std::array<std::string_view, 7> names{"char", "word", "line", "group",
                                                    "page", "all",  "regex"};
    setting = base::trim(setting);
    const std::string name = base::toLower(setting.substr(0, setting.find_first_of(" \t")));
    if (name.empty() || name == "none") {
        return std::nullopt;
    }
    const auto* known = std::ranges::find(names, name);
    if (known == names.end()) {
        throw std::invalid_argument(
            fmt::format("\"{}\" is not word, line, group, page, all, regex or none", name));
    }
    SelectionUnit unit{static_cast<SelectionUnit::Kind>(known - names.begin())};
    try {
        if (unit.kind == SelectionUnit::Kind::regex) {
            unit.pattern.emplace(std::string(base::trim(setting.substr(name.size()))));
        }
    } catch (const std::invalid_argument& error) {
        throw std::invalid_argument(fmt::format("{}: {}", setting, error.what()));
    }
    return unit;
}

} // namespace glass::render
