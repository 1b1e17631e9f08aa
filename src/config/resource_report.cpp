#include "config/resource_report.hpp"

#include "config/profiles/alias.hpp"
#include "config/setting.hpp"
#include "config/sources/resource_text.hpp"

#include <fmt/format.h>
#include <set>

namespace glass::config {

std::string resourceReport(Settings settings, const Profile& profile) {
    std::set<std::string> lines;
    const auto add = [&lines](const Setting& setting) {
        if (!setting.name.empty()) {
            lines.insert(fmt::format("{:<23} : {}\n", setting.qualifiedName(),
                                     escapeResourceValue(setting.binding.print())));
        }
    };
    const Table table = tableOf(settings);
    for (const Setting& setting : table) {
        if (!isHiddenBy(profile.aliases, setting)) {
            add(setting);
        }
    }
    for (const AliasedSetting& alias : resolveAliases(profile.aliases, table)) {
        add(alias);
    }

    std::string text;
    for (const std::string& line : lines) {
        text += line;
    }
    return text;
}

} // namespace glass::config
