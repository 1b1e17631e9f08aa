#include "app/live_configuration.hpp"

namespace glass::app {

std::optional<std::string> LiveConfiguration::resourceValue(std::string_view name) const {
    if (table_.empty()) {
        table_ = config::tableOf(current_.settings);
    }
    for (const config::Setting& setting : table_) {
        if (setting.name == name && setting.widget == config::widget::vt100) {
            return setting.binding.print();
        }
    }
    return std::nullopt;
}

void LiveConfiguration::replace(config::Configuration fresh) {
    fresh.settings.process = current_.settings.process;
    current_ = std::move(fresh);
    followers_.notify();
}

} // namespace glass::app
