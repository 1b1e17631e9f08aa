#include "app/pane/pane_modes.hpp"

#include "config/configuration.hpp"
#include "config/settings.hpp"
#include "config/settings/font_settings.hpp"
#include "config/settings/scroll_settings.hpp"
#include "config/settings/selection_settings.hpp"
#include "config/settings/window_settings.hpp"

#include <algorithm>
#include <iterator>

namespace glass::app {
namespace {

struct PaneMode {
    std::string_view resource;
    std::optional<vt::PrivateMode> number;
    bool PaneModes::* member;
    bool (*configured)(const config::Configuration&);
};

template <auto Topic, auto Member>
bool configuredAs(const config::Configuration& configuration) {
    return configuration.settings.*Topic.*Member;
}

using config::ScrollSettings;
using config::SelectionSettings;
using config::Settings;
using config::WindowSettings;

constexpr PaneMode paneModeTable[] = {
    {"shiftFonts", vt::PrivateMode::shiftFonts, &PaneModes::shiftFonts,
     configuredAs<&Settings::fonts, &config::FontSettings::shiftFonts>},
    {"scrollTtyOutput", vt::PrivateMode::scrollOnOutput, &PaneModes::scrollOnOutput,
     configuredAs<&Settings::scrolling, &ScrollSettings::onOutput>},
    {"scrollKey", vt::PrivateMode::scrollOnKey, &PaneModes::scrollOnKey,
     configuredAs<&Settings::scrolling, &ScrollSettings::onKey>},
    {"fastScroll", vt::PrivateMode::fastScroll, &PaneModes::fastScroll,
     configuredAs<&Settings::scrolling, &ScrollSettings::fast>},
    {"keepSelection", vt::PrivateMode::keepSelection, &PaneModes::keepSelection,
     configuredAs<&Settings::selection, &SelectionSettings::keepSelection>},
    {"selectToClipboard", vt::PrivateMode::selectToClipboard, &PaneModes::selectToClipboard,
     configuredAs<&Settings::selection, &SelectionSettings::selectToClipboard>},
    {"keepClipboard", vt::PrivateMode::keepClipboard, &PaneModes::keepClipboard,
     configuredAs<&Settings::selection, &SelectionSettings::keepClipboard>},
    {"bellIsUrgent", vt::PrivateMode::bellIsUrgent, &PaneModes::bellIsUrgent,
     configuredAs<&Settings::window, &WindowSettings::bellIsUrgent>},
    {"popOnBell", vt::PrivateMode::popOnBell, &PaneModes::popOnBell,
     configuredAs<&Settings::window, &WindowSettings::popOnBell>},
    {"visualBell", std::nullopt, &PaneModes::visualBell,
     configuredAs<&Settings::window, &WindowSettings::visualBell>},
};

template <class Key, class Column>
bool* findPaneMode(PaneModes& modes, const Key& key, Column column) {
    const PaneMode* row = std::ranges::find(paneModeTable, key, column);
    return row == std::end(paneModeTable) ? nullptr : &(modes.*row->member);
}

} // namespace

PaneModes::PaneModes(const LiveConfiguration& configuration) {
    for (const PaneMode& row : paneModeTable) {
        followers_.push_back(configuration.follow(
            row.configured, [this, &row](bool on) { this->*row.member = on; }));
    }
}

bool* PaneModes::find(vt::PrivateMode mode) {
    return findPaneMode(*this, std::optional(mode), &PaneMode::number);
}

bool* PaneModes::find(std::string_view resource) {
    return findPaneMode(*this, resource, &PaneMode::resource);
}

} // namespace glass::app
