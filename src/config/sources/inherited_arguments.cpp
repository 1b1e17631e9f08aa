#include "config/sources/inherited_arguments.hpp"

#include "base/strings.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/sources/option.hpp"

#include <algorithm>
#include <string_view>

namespace glass::config {
namespace {

constexpr std::string_view forOneWindow =
    "title iconName iconGeometry iconic notMapped into sessionID hold slave console logging "
    "logFile loginShell transientFor serialDevice consoleEmulator";

} // namespace

std::vector<std::string> inheritedArguments(const CommandLine& line) {
    std::vector<std::string> arguments;
    const auto add = [&arguments](std::string_view option, std::string_view value) {
        if (!value.empty()) {
            arguments.emplace_back(option);
            arguments.emplace_back(value);
        }
    };
    add("-profile", line.profile->name);
    add("-name", line.name);
    add("-class", line.className);
    for (const std::string& resource : line.resourceLines) {
        add("-xrm", resource);
    }

    Settings scratch;
    const Table table = tableOf(scratch);
    const std::vector<std::string_view> leftOut = base::split(forOneWindow, ' ');
    for (const auto& [row, spelling, value, form] : line.assignments) {
        const Setting& setting = table[row];
        if (std::ranges::count(leftOut, setting.name) > 0 || setting.name.starts_with("report")) {
            continue;
        }
        switch (form) {
        case Option::Form::fixed: arguments.push_back(spelling); break;
        case Option::Form::sticky: arguments.push_back(spelling + value); break;
        case Option::Form::separate:
            add(spelling,
                setting.name == "geometry" ? value.substr(0, value.find_first_of("+-@")) : value);
            break;
        }
    }
    return arguments;
}

} // namespace glass::config
