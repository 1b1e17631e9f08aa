#include "config/option_help.hpp"
#include "config/profiles/profile.hpp"
#include "config/reference.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/sources/option.hpp"
#include "fields.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <string>
#include <string_view>
#include <vector>

namespace glass::share {
namespace {

std::string inSingleQuotes(std::string_view text) {
    std::string quoted;
    for (const char c : text) {
        quoted += c == '\'' ? R"('\'')" : std::string(1, c);
    }
    return quoted;
}

std::string argumentOf(const config::Option& option, std::vector<std::string_view> keywords) {
    if (option.form != config::Option::Form::separate) {
        return "";
    }
    if (option.spelling == "-profile") {
        for (const config::Profile& profile : config::profiles()) {
            keywords.push_back(profile.name);
        }
    }
    return keywords.empty() ? std::string(option.value)
                            : fmt::format("={}", fmt::join(keywords, " "));
}

} // namespace

std::string completionOptions(const config::Profile& profile) {
    std::string text;
    for (const config::OptionSection& section : optionSections(profile)) {
        for (const config::OptionHelp& entry : section.entries) {
            for (const config::Option& option : entry.options) {
                // xterm's #geometry and %geometry are too short to need completing.
                if (option.spelling.size() > 1) {
                    text += fmt::format("{}|{}|{}\n", option.spelling,
                                        argumentOf(option, entry.keywords), entry.meaning);
                }
            }
        }
    }
    return inSingleQuotes(text);
}

std::string completionResources() {
    config::Settings defaults;
    std::vector<std::string> names;
    for (const config::Setting& setting : tableOf(defaults)) {
        if (!setting.name.empty() && !config::isExtendedPaletteEntry(setting.name)) {
            names.push_back(setting.qualifiedName());
        }
    }
    return fmt::format("{}", fmt::join(names, " "));
}

} // namespace glass::share
