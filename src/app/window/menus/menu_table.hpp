#pragma once

#include "app/invocation.hpp"
#include "app/window/bindings.hpp"
#include "input/bindings/translations.hpp"
#include "widgets/menu.hpp"

#include <span>
#include <string_view>

namespace glass::app {

struct ActionScope;

/// A line of one of xterm's menus.
struct MenuEntry {
    using Condition = bool (*)(ActionScope&, const Invocation&);

    widgets::MenuItem::Kind kind;
    /// Its name in resources.
    std::string_view name;
    std::string_view label;
    std::string_view action;
    /// With commas between them.
    std::string_view arguments;
    /// Where the action's own answers will not do.
    Condition offered = nullptr;
    Condition on = nullptr;

    [[nodiscard]] input::ActionCall call() const { return input::callOf(action, arguments); }
};

struct MenuDefinition {
    std::string_view name;
    std::string_view title;
    std::span<const MenuEntry> entries;
};

/// Main Options, VT Options, VT Fonts, Tek Options, and Tabs and Splits.
std::span<const MenuDefinition> menuDefinitions();

/// Says whether an entry is checked and can be chosen. It cannot if its action does not exist.
void markMenuItem(widgets::MenuItem& item, const MenuEntry& entry, ActionScope& scope);

} // namespace glass::app
