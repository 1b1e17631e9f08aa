#include "app/ports/shared_modes.hpp"

namespace glass::app {

SharedModes::SharedModes(config::Settings& settings) : settings_(settings) {
    using enum vt::PrivateMode;
    const std::pair<vt::PrivateMode, bool*> flags[] = {
        {shiftFonts, &settings.fonts.shiftFonts},
        {scrollOnOutput, &settings.scrolling.onOutput},
        {scrollOnKey, &settings.scrolling.onKey},
        {fastScroll, &settings.scrolling.fast},
        {keepSelection, &settings.selection.keepSelection},
        {selectToClipboard, &settings.selection.selectToClipboard},
        {keepClipboard, &settings.selection.keepClipboard},
        {bellIsUrgent, &settings.window.bellIsUrgent},
        {popOnBell, &settings.window.popOnBell},
    };
    for (const auto& entry : flags) {
        bool* flag = entry.second;
        provide(entry.first, {[flag] { return *flag; }, [flag](bool on) { *flag = on; }});
    }
}

bool SharedModes::applicationMode(vt::PrivateMode mode) {
    const auto found = modes_.find(mode);
    return found != modes_.end() && found->second.get();
}

void SharedModes::setApplicationMode(vt::PrivateMode mode, bool on) {
    if (const auto found = modes_.find(mode); found != modes_.end()) {
        found->second.set(on);
    }
}

std::optional<std::string> SharedModes::resourceValue(std::string_view name) {
    if (table_.empty()) {
        table_ = config::tableOf(settings_);
    }
    for (const config::Setting& setting : table_) {
        if (setting.name == name && setting.widget == config::widget::vt100) {
            return setting.binding.print();
        }
    }
    return std::nullopt;
}

} // namespace glass::app
