#include "config/reloading.hpp"

#include <algorithm>
#include <utility>

namespace glass::config {
namespace {

std::string desktopFontRules(const Resources& resources) {
    std::string values;
    for (const char* name : {"Xft.dpi", "Xft.antialias", "Xft.hinting", "Xft.autohint",
                             "Xft.hintstyle", "Xft.rgba", "Xft.lcdfilter"}) {
        const ResourceEntry* entry = resources.findGlobal(name, name);
        values += (entry != nullptr ? entry->value : "") + '\n';
    }
    return values;
}

} // namespace

bool Changes::includes(std::string_view name) const {
    return std::ranges::find(settings, name) != settings.end();
}

Changes takeOver(Configuration& live, Settings& loaded, Configuration fresh,
                 base::ColourNames& colours) {
    Settings previous = std::exchange(loaded, fresh.settings);
    const Table before = tableOf(previous);
    const Table present = tableOf(live.settings);
    const Table after = tableOf(fresh.settings);
    Changes changes;
    for (std::size_t row = 0; row < after.size(); ++row) {
        const std::string old = before[row].binding.print();
        if (after[row].binding.print() != old) {
            changes.settings.push_back(after[row].qualifiedName());
        } else if (const std::string now = present[row].binding.print(); now != old) {
            after[row].binding.read(now, colours);
        }
    }
    changes.fonts = previous.fonts.graphicsFont != fresh.settings.fonts.graphicsFont ||
                    desktopFontRules(live.resources) != desktopFontRules(fresh.resources) ||
                    std::ranges::any_of(tableOf(previous.fonts), [&](const Setting& setting) {
                        return changes.includes(setting.qualifiedName());
                    });
    fresh.settings.process = live.settings.process;
    live = std::move(fresh);
    return changes;
}

} // namespace glass::config
