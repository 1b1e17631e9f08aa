#pragma once

#include <span>
#include <string>
#include <string_view>

namespace glass::app {

/// What is wrong with an action's arguments, or nothing. `parameters` is the notation of the
/// actions' table: commas part the parameters, "[" starts the optional ones, "..." repeats the
/// last, and slashes part the words that one can be.
std::string faultInArguments(std::string_view parameters, std::span<const std::string> arguments);

} // namespace glass::app
