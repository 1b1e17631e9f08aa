#include "app/actions/action.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/binding.hpp"

#include <fmt/format.h>

namespace glass::app {

std::optional<NewState> parseSwitch(std::string_view argument, bool present) {
    if (argument.empty() || base::equalsIgnoringCase(argument, "toggle")) {
        return NewState{!present};
    }
    if (const std::optional<bool> on = config::parseBoolean(argument)) {
        return NewState{*on};
    }
    base::warn(
        fmt::format("an action was given \"{}\", where it takes on, off or toggle", argument));
    return std::nullopt;
}

} // namespace glass::app
