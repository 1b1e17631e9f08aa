#include "app/actions/action_arguments.hpp"

#include "base/strings.hpp"
#include "config/binding.hpp"
#include "config/suggestion.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <utility>
#include <vector>

namespace glass::app {
namespace {

/// The parameters whose words are too many to spell out in the notation.
constexpr std::pair<std::string_view, std::string_view> namedParameters[] = {
    {"unit", "line/lines/halfpage/page/pixel"},
    {"onClicks", "char/word/line/group/page/all/regex"},
    {"menu", "mainMenu/vtMenu/fontMenu/tekMenu/paneMenu"},
    {"signal", "tstp/suspend/cont/int/hup/term/quit/alrm/alarm/kill"},
    {"flag", "FormFeed/noFormFeed/NewLine/noNewLine/noAttrs/monoAttrs/colorAttrs"},
};

bool standsForNumber(std::string_view word) {
    return word == "count" || word == "percent" || word == "row";
}

bool fitsWord(std::string_view word, std::string_view argument) {
    if (standsForNumber(word)) {
        return base::parseInteger(argument.substr(argument.starts_with('+') ? 1 : 0)).has_value();
    }
    if (word == "on" || word == "off") {
        return config::parseBoolean(argument).has_value();
    }
    if (word.size() == 3 && word[1] == '-') {
        return argument.size() == 1 && argument[0] >= word[0] && argument[0] <= word[2];
    }
    // What follows the word may be the rest of its name, an adjustment or a pattern.
    return base::equalsIgnoringCase(argument.substr(0, word.size()), word);
}

std::string faultInArgument(std::string_view parameter, const std::string& argument) {
    for (const auto& [name, words] : namedParameters) {
        parameter = parameter == name ? words : parameter;
    }
    const std::vector<std::string_view> words = base::split(parameter, '/');
    if ((words.size() == 1 && !standsForNumber(parameter)) ||
        std::ranges::any_of(words, [&](auto word) { return fitsWord(word, argument); })) {
        return {};
    }
    return fmt::format("\"{}\" is not {}", argument,
                       words.size() == 1 ? "a number" : config::listAlternatives(words));
}

} // namespace

std::string faultInArguments(std::string_view parameters, std::span<const std::string> arguments) {
    std::string bare(parameters);
    std::erase_if(bare, [](char mark) { return mark == '[' || mark == ']' || mark == '.'; });
    const std::vector<std::string_view> all = base::split(bare, ',');
    const bool repeats = parameters.find("...") != std::string_view::npos;
    if (arguments.size() > all.size() && !repeats) {
        return all.empty() ? "it takes no arguments"
                           : fmt::format("it takes only {}; quote a text that has blanks or commas",
                                         parameters);
    }
    const std::vector<std::string_view> required =
        base::split(parameters.substr(0, parameters.find('[')), ',');
    for (std::size_t i = arguments.size(); i < required.size(); ++i) {
        // A choice, a count and a list each have a default.
        if (required[i].find_first_of("/.") == std::string_view::npos &&
            !standsForNumber(required[i])) {
            return fmt::format("it needs {}", parameters);
        }
    }
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        std::string fault = faultInArgument(all[std::min(i, all.size() - 1)], arguments[i]);
        if (!fault.empty()) {
            return fault;
        }
    }
    return {};
}

} // namespace glass::app
