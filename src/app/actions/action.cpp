#include "app/actions/action.hpp"

#include "base/strings.hpp"

namespace glass::app {

std::optional<Wish> wishOf(std::string_view argument, bool present) {
    if (argument.empty() || base::equalsIgnoringCase(argument, "toggle")) {
        return Wish{!present};
    }
    if (const std::optional<bool> on = config::parseBoolean(argument)) {
        return Wish{*on};
    }
    base::warn(
        fmt::format("an action was given \"{}\", where it takes on, off or toggle", argument));
    return std::nullopt;
}

} // namespace glass::app
