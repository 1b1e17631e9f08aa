#include "app/actions/action.hpp"
#include "base/strings.hpp"

namespace glass::app {
namespace {

template <int Steps>
void stepFont(Fonts& fonts, const config::Settings& settings) {
    if (settings.fonts.shiftFonts) {
        fonts.follow(fonts.menu().step(Steps));
    }
}

void chooseFont(const Invocation& invocation, Fonts& fonts, view::Clipboard& clipboard) {
    const std::optional<view::FontSlot> slot = invocation.arguments.empty()
                                                   ? view::FontSlot::standard
                                                   : view::parseFontSlot(invocation.argument(0));
    if (slot != view::FontSlot::selection) {
        fonts.follow(slot && fonts.menu().select(*slot, invocation.arguments.subspan(
                                                            invocation.arguments.empty() ? 0 : 1)));
        return;
    }
    const std::string place(invocation.arguments.size() > 1 ? invocation.argument(1) : "PRIMARY");
    clipboard.read({place}, view::Clipboard::Repertoire::latin1,
                   [&fonts](const std::optional<std::string>& name) {
                       fonts.follow(name &&
                                    fonts.menu().select(view::FontSlot::selection, {&*name, 1}));
                   });
}

void loadFonts(const Invocation& invocation, Fonts& fonts, view::FrontEnd& frontEnd,
               const config::Configuration& configuration) {
    config::CoreFontNames names;
    if (const std::string name(invocation.argument(0)); !name.empty()) {
        const std::string path = "vt100." + name;

        const std::string classes =
            "VT100." +
            (invocation.arguments.size() > 1 ? invocation.arguments[1] : base::capitalised(name));
        config::readTable(config::tableOf(names, {path, classes}), configuration.resources,
                          frontEnd.colourNames());
    }
    fonts.follow(fonts.menu().loadCoreFonts(names));
}

void browseFonts(FontBrowser& browser) {
    browser.open();
}

/// One of the font menu's switches, whose setter may return whether it could be done.
template <auto Getter, auto Setter>
struct FontSwitch {
    static bool get(Fonts& fonts) {
        if constexpr (std::is_member_function_pointer_v<decltype(Getter)>) {
            return (fonts.menu().*Getter)();
        } else {
            return fonts.menu().settings().*Getter;
        }
    }
    static void set(Fonts& fonts, const Wish& wish) {
        if constexpr (std::is_void_v<decltype((fonts.menu().*Setter)(wish.on))>) {
            (fonts.menu().*Setter)(wish.on);
        } else {
            fonts.follow((fonts.menu().*Setter)(wish.on));
        }
    }
};

template <auto Getter, auto Setter>
constexpr Action::Behaviour fontSwitch =
    toggle<FontSwitch<Getter, Setter>::get, FontSwitch<Getter, Setter>::set>;

using config::FontSettings;
using view::FontMenu;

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
