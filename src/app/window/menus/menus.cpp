#include "app/window/menus/menus.hpp"

#include "app/window/host/pane_host.hpp"
#include "app/window/menus/widget_resources.hpp"
#include "app/window/tabs/tab.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "config/settings/font_settings.hpp"
#include "config/settings/keyboard_settings.hpp"
#include "config/sources/resources.hpp"
#include "font/typeface.hpp"
#include "input/bindings/shortcuts.hpp"
#include "input/bindings/translations.hpp"
#include "io/transcoder.hpp"
#include "widgets/text_fitting.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <langinfo.h>
#include <optional>
#include <vector>

namespace glass::app {
namespace {

/// Whoever chose the font "Unreadable" must be able to read the way back.
constexpr int lowestLegibleCell = 8;
constexpr int longestTabLabel = 40;
constexpr double menuFontPoints = 10;

const MenuDefinition* findMenu(std::string_view name) {
    const auto found = std::ranges::find(menuDefinitions(), name, &MenuDefinition::name);
    return found == menuDefinitions().end() ? nullptr : &*found;
}

std::string decodeLabel(std::string_view label, std::string_view locale) {
    if (base::isValidUtf8(label)) {
        return std::string(label);
    }
    const std::string charset(
        locale.empty() ? ::nl_langinfo(CODESET)
                       : base::splitOnce(base::splitOnce(locale, '.').second, '@').first);
    const auto transcoder = charset.empty() ? nullptr : io::Transcoder::open(charset);
    return transcoder ? std::string(transcoder->decode(label)) : base::latin1ToUtf8(label);
}

} // namespace

PopupMenu::Source Menus::source(std::string_view name, bool withHeading) {
    const MenuDefinition* definition = findMenu(name);
    if (definition == nullptr) {
        base::warn(fmt::format("there is no menu \"{}\"; the menus are mainMenu, vtMenu, fontMenu, "
                               "tekMenu and paneMenu",
                               name));
        return {};
    }
    // xterm's menus stay as they are in the profiles that have no tabs.
    const MenuDefinition* tabs =
        name == "mainMenu" && configuration_.settings.keyboard.modernBindings ? findMenu("paneMenu")
                                                                              : nullptr;
    return [this, definition, withHeading, tabs, made = make(*definition),
            madeTabs = tabs != nullptr ? make(*tabs) : widgets::Menu()] {
        using enum widgets::MenuItem::Kind;
        widgets::Menu menu = marked(made, *definition);
        if (tabs != nullptr) {
            // It comes before the last entry, which is Quit.
            menu.insert(menu.end() - 1,
                        {.label = title(tabs->name), .submenu = marked(madeTabs, *tabs)});
        }
        if (withHeading) {
            menu.insert(menu.begin(), {{heading, title(definition->name)}, {separator}});
        }
        return dress(std::move(menu), definition->name);
    };
}

widgets::Menu Menus::marked(widgets::Menu menu, const MenuDefinition& definition) {
    for (std::size_t index = 0; index < menu.size(); ++index) {
        mark_(menu[index], definition.entries[index]);
    }
    if (definition.name == "paneMenu" && panes_.tabCount() > 1) {
        addTabs(menu);
    }
    return menu;
}

void Menus::addTabs(widgets::Menu& menu) {
    menu.push_back({widgets::MenuItem::Kind::separator});
    for (int index = 0; index < panes_.tabCount(); ++index) {
        Tab& tab = *panes_.tabs()[index];
        const std::u32string label = base::fromUtf8(tab.label());
        menu.push_back({.kind = widgets::MenuItem::Kind::radio,
                        .label = base::toUtf8(widgets::fitting(label, longestTabLabel)),
                        .on = index == panes_.currentIndex(),
                        .choose = [this, number = std::to_string(index + 1)] {
                            panes_.current().performer()("select-tab", {{&number, 1}});
                        }});
    }
}

widgets::Menu Menus::make(const MenuDefinition& definition) {
    std::vector<std::string> alreadyWarnedOf;
    const input::TranslationTable bindings =
        config::vtTranslations(configuration_.settings.keyboard, alreadyWarnedOf);
    widgets::Menu menu;
    for (const MenuEntry& entry : definition.entries) {
        widgets::MenuItem& item = menu.emplace_back();
        item.kind = entry.kind;
        if (entry.kind != widgets::MenuItem::Kind::separator) {
            item.label = labelOf(definition.name, entry.name, entry.label);
            item.shortcut = input::shortcutFor(bindings, entry.call());
            item.choose = [this, &entry] {
                panes_.current().performer()(entry.action, {entry.call().arguments});
            };
        }
    }
    return menu;
}

std::string Menus::title(std::string_view name) {
    const MenuDefinition* definition = findMenu(name);
    return labelOf(name, {}, definition != nullptr ? definition->title : name);
}

std::string Menus::labelOf(std::string_view menu, std::string_view entry,
                           std::string_view usual) const {
    const std::string names = fmt::format("{}.{}", menu, entry);
    const config::ResourceEntry* given = findOwnResource(
        configuration_.resources, {names, entry.empty() ? "SimpleMenu" : "SimpleMenu.SmeBSB"},
        "label", "Label");
    return given == nullptr
               ? std::string(usual)
               : decodeLabel(base::trim(given->value), configuration_.settings.bars.menuLocale);
}

PopupMenu::Contents Menus::dress(widgets::Menu menu, std::string_view name) {
    // "*mainMenu*font" reaches the entries and "*mainMenu.background" the menu itself.
    const std::string entries = fmt::format("{}.entry", name);
    return {std::move(menu), &glyphsOf({entries, "SimpleMenu.SmeBSB"}),
            coloursOf({name, "SimpleMenu"})};
}

widgets::WidgetColours Menus::coloursOf(config::Widget widget) {
    const auto own = [&](std::string_view name, std::string_view className) {
        const config::ResourceEntry* entry =
            findOwnResource(configuration_.resources, widget, name, className);
        return entry != nullptr ? colourNames_.lookUpColour(base::trim(entry->value))
                                : std::nullopt;
    };
    const widgets::WidgetColours text = panes_.current().textColours();
    return {own("foreground", "Foreground").value_or(text.ink),
            own("background", "Background").value_or(text.raised().ground)};
}

font::GlyphCache& Menus::glyphsOf(config::Widget widget) {
    const config::Resources& resources = configuration_.resources;
    std::pair<bool, std::string> wanted{true, "monospace"};
    if (const auto* face = findOwnResource(resources, widget, "faceName", "FaceName")) {
        wanted = {true, std::string(base::trim(face->value))};
    } else if (const auto* font = findOwnResource(resources, widget, "font", "Font")) {
        wanted = {false, std::string(base::trim(font->value))};
    } else if (glyphs_.metrics().cell.height >= lowestLegibleCell) {
        return glyphs_;
    }
    const auto [known, added] = fonts_.try_emplace(wanted);
    if (added) {
        const config::FontSettings plain;
        if (std::unique_ptr<font::Typeface> typeface =
                wanted.first
                    ? loader_.load(font::FaceRequest{{wanted.second}, {}, menuFontPoints}, plain)
                    : loader_.load(font::CoreFontRequest{wanted.second}, plain)) {
            known->second = std::make_unique<font::GlyphCache>();
            known->second->setTypeface(std::move(typeface));
        }
    }
    return known->second ? *known->second : glyphs_;
}

} // namespace glass::app
