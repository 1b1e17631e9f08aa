#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "app/pane/pane_modes.hpp"
#include "app/window/host/font_browser.hpp"
#include "app/window/host/font_requests.hpp"
#include "base/strings.hpp"
#include "config/configuration.hpp"
#include "config/settings/font_settings.hpp"
#include "font/font_menu.hpp"

#include <optional>
#include <span>
#include <string>
#include <type_traits>

namespace glass::app {
namespace {

template <int Steps>
void stepFont(FontRequests& fonts, const PaneModes& modes) {
    if (modes.shiftFonts) {
        fonts.follow(fonts.menu().step(Steps));
    }
}

void chooseFont(const Invocation& invocation, FontRequests& fonts, platform::Clipboard& clipboard) {
    const std::optional<font::FontSlot> slot = invocation.arguments.empty()
                                                   ? font::FontSlot::standard
                                                   : font::parseFontSlot(invocation.argument(0));
    if (slot != font::FontSlot::selection) {
        fonts.follow(slot && fonts.menu().select(*slot, invocation.arguments.subspan(
                                                            invocation.arguments.empty() ? 0 : 1)));
        return;
    }
    const std::string place(invocation.arguments.size() > 1 ? invocation.argument(1) : "PRIMARY");
    clipboard.read({place}, platform::Clipboard::Repertoire::latin1,
                   fonts.lifetime.guard([&fonts](const std::optional<std::string>& name) {
                       fonts.follow(name &&
                                    fonts.menu().select(font::FontSlot::selection, {&*name, 1}));
                   }));
}

void loadFonts(const Invocation& invocation, FontRequests& fonts, platform::Platform& platform,
               const config::Configuration& configuration) {
    config::CoreFontNames names;
    if (const std::string name(invocation.argument(0)); !name.empty()) {
        const std::string path = "vt100." + name;

        const std::string classes =
            "VT100." +
            (invocation.arguments.size() > 1 ? invocation.arguments[1] : base::capitalised(name));
        config::readTable(config::tableOf(names, {path, classes}), configuration.resources,
                          platform.colourNames());
    }
    fonts.follow(fonts.menu().loadCoreFonts(names));
}

void browseFonts(FontBrowser& browser) {
    browser.open();
}

/// One of the font menu's switches, whose setter may return whether it could be done.
template <auto Getter, auto Setter>
struct FontSwitch {
    static bool get(FontRequests& fonts) {
        if constexpr (std::is_member_function_pointer_v<decltype(Getter)>) {
            return (fonts.menu().*Getter)();
        } else {
            return fonts.menu().settings().*Getter;
        }
    }
    static void set(FontRequests& fonts, const NewState& state) {
        if constexpr (std::is_void_v<decltype((fonts.menu().*Setter)(state.on))>) {
            (fonts.menu().*Setter)(state.on);
        } else {
            fonts.follow((fonts.menu().*Setter)(state.on));
        }
    }
};

template <auto Getter, auto Setter>
constexpr Action::Behaviour fontSwitch =
    toggle<FontSwitch<Getter, Setter>::get, FontSwitch<Getter, Setter>::set>;

using config::FontSettings;
using font::FontMenu;

constexpr Action fontTable[] = {
    {"larger-vt-font", "", "Use the next larger font", act<stepFont<1>>},
    {"smaller-vt-font", "", "Use the next smaller font", act<stepFont<-1>>},
    {"set-vt-font", "d/1-7/e/s[,font...]", "Use an entry of the font menu", act<chooseFont>},
    {"browse-fonts", "", "Open the font browser", act<browseFonts>},
    {"load-vt-fonts", "[name[,class]]", "Take the core fonts from a subresource", act<loadFonts>},
    {"set-render-font", onOff, "Switch between scalable and core fonts",
     fontSwitch<&FontMenu::scalable, &FontMenu::setScalable>},
    {"set-utf8-fonts", onOff, "Switch utf8Fonts",
     fontSwitch<&FontMenu::utf8Fonts, &FontMenu::setUtf8Fonts>},
    {"set-font-packed", onOff, "Switch forcePackedFont",
     fontSwitch<&FontSettings::forcePackedFont, &FontMenu::setPacked>},
    {"allow-bold-fonts", onOff, "Switch allowBoldFonts",
     fontSwitch<&FontSettings::allowBoldFonts, &FontMenu::setAllowBold>},
    {"set-font-linedrawing", onOff, "Switch forceBoxChars",
     fontSwitch<&FontSettings::forceBoxChars, &FontMenu::setForceBoxes>},
    {"set-font-doublesize", onOff, "Switch fontDoublesize",
     fontSwitch<&FontSettings::fontDoublesize, &FontMenu::setScaleDoubled>},
};

} // namespace

std::span<const Action> fontActions() {
    return fontTable;
}

} // namespace glass::app
