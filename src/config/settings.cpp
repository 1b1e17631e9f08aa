#include "config/settings.hpp"

namespace glass::config {

std::vector<Topic> topicsOf(Settings& settings) {
    return {
        {"Colours", tableOf(settings.colours)},   {"Window", tableOf(settings.window)},
        {"Keyboard", tableOf(settings.keyboard)}, {"Selection", tableOf(settings.selection)},
        {"Reports", tableOf(settings.reports)},
    };
}

Table tableOf(Settings& settings) {
    Table all;
    for (const Topic& topic : topicsOf(settings)) {
        all.insert(all.end(), topic.table.begin(), topic.table.end());
    }
    return all;
}

} // namespace glass::config
