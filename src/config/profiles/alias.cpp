#include "config/profiles/alias.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace glass::config {

std::vector<AliasedSetting> resolveAliases(std::span<const Alias> aliases, const Table& table) {
    std::vector<AliasedSetting> resolved;
    for (const Alias& alias : aliases) {
        const auto target = std::ranges::find_if(table, [&alias](const Setting& setting) {
            return alias.setting.ends_with(setting.name) &&
                   setting.qualifiedName() == alias.setting;
        });
        if (target == table.end()) {
            throw std::logic_error("an alias of no setting: " + std::string(alias.setting));
        }
        resolved.push_back({{widget::application, alias.name, alias.className, target->binding,
                             target->help, alias.options},
                            static_cast<std::size_t>(target - table.begin())});
    }
    return resolved;
}

bool isHiddenBy(std::span<const Alias> aliases, const Setting& setting) {
    return setting.widget == widget::application &&
           std::ranges::find(aliases, setting.name, &Alias::name) != aliases.end();
}

} // namespace glass::config
