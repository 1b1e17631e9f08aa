#pragma once

#include "base/colour.hpp"
#include "base/strings.hpp"
#include "config/configuration.hpp"
#include "config/setting.hpp"
#include "config/settings/appearance_settings.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/resource_sources.hpp"
#include "config/sources/resources.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <gmock/gmock.h>
#include <ios>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

class FewColourNames : public base::ColourNames {
public:
    std::optional<base::Rgb> lookUpColour(std::string_view spelling) override {
        const std::string name = base::toLower(spelling);
        if (name == "red") {
            return base::Rgb{255, 0, 0};
        }
        return name == "sky blue" ? std::optional(base::Rgb{135, 206, 235}) : std::nullopt;
    }
};

using Arguments = std::vector<const char*>;

/// The first argument is the program, unless it is an option.
inline CommandLine commandLineOf(Arguments arguments) {
    if (arguments.empty() || arguments[0][0] == '-' || arguments[0][0] == '+') {
        arguments.insert(arguments.begin(), "glassterm");
    }
    return parseCommandLine(arguments);
}

inline std::vector<std::string> textsOf(const std::vector<Problem>& problems) {
    std::vector<std::string> texts;
    texts.reserve(problems.size());
    for (const Problem& problem : problems) {
        texts.push_back(problem.text());
    }
    return texts;
}

/// An empty home directory, and an environment that leads nowhere else.
class EmptyHome : public testing::Test {
protected:
    void SetUp() override {
        home = testing::TempDir() + "glassterm-XXXXXX";
        ASSERT_NE(::mkdtemp(home.data()), nullptr);
        for (const char* name : {"XENVIRONMENT", "XAPPLRESDIR", "XUSERFILESEARCHPATH",
                                 "XDG_CONFIG_HOME", "RESOURCE_NAME"}) {
            ::unsetenv(name);
        }
        ::setenv("HOME", home.c_str(), 1);
        pointAt("XFILESEARCHPATH", "system/%N%C:" + home + "/system/%N");
    }
    void TearDown() override { std::filesystem::remove_all(home); }

    void pointAt(const char* variable, const std::string& path) const {
        ::setenv(variable, (home + "/" + path).c_str(), 1);
    }
    void save(const std::string& name, std::string_view bytes) const {
        const std::filesystem::path path = home + "/" + name;
        std::filesystem::create_directories(path.parent_path());
        std::ofstream(path, std::ios::binary) << bytes;
    }
    Configuration load(const Arguments& arguments = {}) {
        return loadConfiguration(commandLineOf(arguments), display, colours);
    }
    /// The printed value of the first setting of that name.
    std::string valueOf(std::string_view name, const Arguments& arguments = {}) {
        Configuration configuration = load(arguments);
        for (const Setting& setting : tableOf(configuration.settings)) {
            if (setting.name == name) {
                return setting.binding.print();
            }
        }
        return "no such setting";
    }

    std::string home;
    DisplayResources display;
    FewColourNames colours;
};

} // namespace glass::config
