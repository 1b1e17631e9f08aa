#include "app/window/menus/widget_resources.hpp"

#include "config/sources/resource_pattern.hpp"

#include <algorithm>
#include <vector>

namespace glass::app {

const config::ResourceEntry* findOwnResource(const config::Resources& resources,
                                             config::Widget widget, std::string_view name,
                                             std::string_view className) {
    const config::ResourceEntry* entry = resources.find(widget, name, className);
    if (entry == nullptr) {
        return nullptr;
    }
    const std::vector<std::string_view> named = config::componentsOf(entry->pattern);
    for (const std::string_view path : {widget.names, widget.classes}) {
        for (const std::string_view part : config::componentsOf(path)) {
            if (part != config::widget::vt100.names && part != config::widget::vt100.classes &&
                std::ranges::count(named, part) > 0) {
                return entry;
            }
        }
    }
    return nullptr;
}

} // namespace glass::app
