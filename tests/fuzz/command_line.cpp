#include "config/sources/command_line.hpp"
#include "base/colour.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/binding.hpp"
#include "config/check.hpp"
#include "config/configuration.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/sources/resource_pattern.hpp"
#include "config/sources/resource_text.hpp"
#include "config/sources/resources.hpp"
#include "input.hpp"
#include "targets.hpp"

#include <cstdlib>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::fuzz {
namespace {

struct OneColourName final : base::ColourNames {
    std::optional<base::Rgb> lookUpColour(std::string_view name) override {
        return name == "red" ? std::optional(base::Rgb{255, 0, 0}) : std::nullopt;
    }
};

void tryValue(const config::Setting& setting, std::string_view value) {
    OneColourName colours;
    const config::Binding& binding = setting.binding;
    const std::string before = binding.print();
    if (!binding.read(value, colours)) {
        require(binding.print() == before, "a refused value changes nothing");
    } else if (const std::string printed = binding.print(); !printed.empty()) {
        require(binding.read(printed, colours), "a printed value can be read again");
    }
}

/// Goes straight to the settings that are named, which is far quicker than loading them all.
void tryValues(const config::CommandLine& line, std::string_view resourceText) {
    config::Settings settings;
    const config::Table table = config::tableOf(settings);
    for (const config::CommandLine::Assignment& assignment : line.assignments) {
        tryValue(table[assignment.row], assignment.value);
    }
    for (const config::Statement& statement : config::parseResourceText(resourceText)) {
        const std::vector<std::string_view> names = config::componentsOf(statement.subject);
        for (const config::Setting& setting : table) {
            if (!names.empty() && setting.name == names.back()) {
                tryValue(setting, statement.value);
            }
        }
    }
}

/// Loads and checks a configuration, unless that would read a file.
void load(const config::CommandLine& line) {
    for (const char* name :
         {"HOME", "XDG_CONFIG_HOME", "XENVIRONMENT", "XFILESEARCHPATH", "XUSERFILESEARCHPATH"}) {
        ::setenv(name, "/dev/null", 1);
    }
    for (const std::string& text : line.resourceLines) {
        for (const config::Statement& statement : config::parseResourceText(text)) {
            if (statement.kind == config::Statement::Kind::include) {
                return;
            }
        }
    }
    OneColourName colours;
    const config::Configuration configuration = config::loadConfiguration(line, {}, colours);
    if (configuration.settings.xwsh.keyMapFile.empty()) {
        for (const config::Problem& problem : config::checkConfiguration(line, {}, colours, {})) {
            require(!problem.message.empty(), "a problem is named");
        }
    }
}

} // namespace

/// Each line is an argument, with the program's name first. The whole is read as resources too.
void fuzzCommandLine(std::string_view bytes) {
    const std::vector<std::string_view> lines = base::split(bytes, '\n');
    const std::vector<std::string> words(lines.begin(), lines.end());
    std::vector<const char*> arguments;
    arguments.reserve(words.size());
    for (const std::string& word : words) {
        arguments.push_back(word.c_str());
    }
    config::CommandLine line;
    try {
        line = config::parseCommandLine(arguments);
    } catch (const base::Failure& failure) {
        require(*failure.what() != '\0', "a mistake is named");
    }
    tryValues(line, bytes);
    if (line.request == config::CommandLine::Request::check) {
        load(line);
    }
}

} // namespace glass::fuzz
