#include "config/settings.hpp"

namespace glass::config {

std::vector<Topic> topicsOf(Settings& settings) {
    return {
        {"Shell, terminal device and logging", tableOf(settings.process)},
        {"Fonts", tableOf(settings.fonts)},
        {"Colours", tableOf(settings.colours)},
        {"Appearance", tableOf(settings.appearance)},
        {"Window", tableOf(settings.window)},
        {"Keyboard", tableOf(settings.keyboard)},
        {"Selection", tableOf(settings.selection)},
        {"Emulation", tableOf(settings.terminal)},
        {"Scrolling", tableOf(settings.scrolling)},
        {"Scrollbar, toolbar and menus", tableOf(settings.bars)},
        {"Tabs and splits", tableOf(settings.panes)},
        {"Search and links", tableOf(settings.finding)},
        {"Printing", tableOf(settings.printing)},
        {"Images", tableOf(settings.graphics)},
        {"Tektronix window", tableOf(settings.tek)},
        {"Serial line", tableOf(settings.serial)},
        {"From SGI's xwsh", tableOf(settings.xwsh)},
        {"The menu, gestures and scrollbar of xwsh", xwshInterfaceTable(settings)},
        {"Window system", tableOf(settings.backend)},
        {"Reports", tableOf(settings.reports)},
        {"Accepted without effect", tableOf(settings.ignored)},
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
