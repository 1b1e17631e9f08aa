#include "app/tektronix/window.hpp"

#include "app/actions/action_table.hpp"
#include "app/display_scale.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

#include <fmt/core.h>

namespace glass::app {
namespace {

constexpr base::GridSize usualTekPixels{750, 565};
constexpr base::GridSize smallTekPixels{600, 452};

constexpr std::string_view tekBindings = R"(
    ~Meta <Key>: insert-seven-bit()
    Meta <Key>: insert-eight-bit()
    !Ctrl <Btn1Down>: popup-menu(mainMenu)
    !Ctrl <Btn2Down>: popup-menu(tekMenu)
    Shift ~Meta <Btn1Down>: gin-press(L)
    ~Meta <Btn1Down>: gin-press(l)
    Shift ~Meta <Btn2Down>: gin-press(M)
    ~Meta <Btn2Down>: gin-press(m)
    Shift ~Meta <Btn3Down>: gin-press(R)
    ~Meta <Btn3Down>: gin-press(r))";

constexpr std::string_view modernTekBindings = R"(#override
    Ctrl Shift ~Meta <Key>s: tek-copy(ask)
    Ctrl Shift ~Meta <Key>v: insert-selection(CLIPBOARD))";

input::TranslationTable tekTranslations(const config::Settings& settings) {
    std::vector<std::string> problems;
    input::TranslationTable table = input::parseTranslations(tekBindings, problems);
    if (settings.keyboard.modernBindings) {
        table.mergeText(modernTekBindings, problems);
    }
    table.mergeText(settings.tek.translations, problems);
    warnOfBindings("tek4014.translations", table, std::move(problems));
    return table;
}

config::WindowSettings tekWindowSettings(config::WindowSettings settings, bool first) {
    settings.iconic &= first;
    settings.maximised &= first;
    if (!first && settings.fullScreen == config::FullScreenUse::on) {
        settings.fullScreen = config::FullScreenUse::off;
    }
    if (!first) {
        settings.into.clear();
    }
    settings.startUnmapped = true;
    settings.role += settings.role.empty() ? "" : "-tektronix";
    settings.pointerShape = "left_ptr";
    settings.colourEvents.reset();
    return settings;
}

tek::TextSize initialTekText(const std::string& name) {
    const std::optional<tek::TextSize> size = tek::parseTextSize(name);
    if (!size) {
        base::warn(fmt::format("tek4014.initialFont: \"{}\" is not large, 2, 3 or small", name));
    }
    return size.value_or(tek::TextSize::large);
}

} // namespace

TekWindow::TekWindow(const TekSurroundings& around, std::function<void()> onClose)
    : around_(around), settings_(around.configuration.settings), onClose_(std::move(onClose)),
      windowSettings_(tekWindowSettings(settings_.window, settings_.tek.startup)),
      geometry_(view::geometrySetting(settings_.tek.geometry)),
      surface_(
          around.frontEnd.createSurface({windowSettings_,
                                         settings_.keyboard.inputMethod,
                                         geometry_,
                                         {"tektronix", around.configuration.identity.className},
                                         {},
                                         around.vtWindow.id()})),
      bindings_(tekTranslations(settings_), surface_->modifierMap(),
                settings_.selection.multiClickTime,
                [this](std::string_view name, Invocation invocation) {
                    invocation.popup = &popup_;
                    around_.perform(name, invocation);
                }),
      flash_(around.loop, [this] { refresh(); }), refresher_(around.loop,
                                                             [this] {
                                                                 refresh();
                                                                 return false;
                                                             }),
      emulator(*this, initialTekText(settings_.tek.initialFont),
               static_cast<tek::GinTerminator>(settings_.tek.ginTerminator)),
      copier(around.loop, emulator, around.terminal.colours(), settings_.process.loginShell),
      presenter(around.loop, settings_, *surface_,
                around.frontEnd.fontLoader(around.configuration.resources), around.glyphs,
                emulator) {
    surface_->attach(*this);
    open();
}

void TekWindow::open() {
    const vt::Titles& titles = around_.terminal.titles();
    window().setTitle(titles.get(vt::Titles::Which::title) + "(Tek)");
    window().setIconName(titles.get(vt::Titles::Which::iconName) + "(Tek)");
    refresh();

    const config::TekSettings& tek = settings_.tek;
    const base::GridSize usual = tek.small ? smallTekPixels : usualTekPixels;
    const auto side = [this](int pixels) {
        return scaledToDisplay(pixels, around_.frontEnd) + 2 * settings_.window.internalBorder;
    };
    // Its cells are single pixels.
    window().open({}, geometry_.gridOr({tek.width.value_or(side(usual.columns)),
                                        tek.height.value_or(side(usual.rows))}));
}

void TekWindow::reconfigure() {
    bindings_.replace(
        {tekTranslations(settings_), surface_->modifierMap(), settings_.selection.multiClickTime});
    presenter.reconfigure();
}

void TekWindow::refresh() {
    using config::WindowSettings;
    // Menus and modes switch these in the VT window's settings.
    for (const auto flag : {&WindowSettings::allowSendEvents, &WindowSettings::visualBell,
                            &WindowSettings::bellIsUrgent, &WindowSettings::popOnBell}) {
        windowSettings_.*flag = settings_.window.*flag;
    }
    window().setPointerShape(emulator.awaitsGraphicInput() ? "tcross" : "");
    presenter.setLook(look());
    popup_.refresh();
}

TekLook TekWindow::look() const {
    using enum vt::DynamicColour;
    const vt::ColourScheme& colours = around_.terminal.colours();
    TekLook look{.ink = colours.resolve(tekForeground),
                 .paper = colours.resolve(tekBackground),
                 .active = active_,
                 .focused = focused_,
                 .crosshair = emulator.awaitsGraphicInput() ? pointer_ : std::nullopt,
                 .banner = copier.banner()};
    if (flash_.running() != around_.vtPresenter.reversed) {
        std::swap(look.ink, look.paper);
    }
    look.cursor = colours[tekCursor].value_or(look.ink);
    return look;
}

void TekWindow::ringTekBell() {
    if (window().ringBell(0)) {
        flash_.start(std::chrono::milliseconds(windowSettings_.visualBellDelay));
    }
}

void TekWindow::runTekOsc(std::string_view command) {
    const auto [number, text] = base::splitOnce(command, ';');
    const int code = base::parseInteger(number).value_or(-1);
    const vt::Permissions& permissions = around_.terminal.permissions();
    if (code / 10 == 1 || code / 10 == 11) {
        // Both windows' dynamic colours are in the one scheme.
        around_.terminal.interpret(fmt::format("\033]{}\a", command));
        around_.vtPresenter.pacer.requestFrame();
    } else if (code >= 0 && code <= 2 && permissions.allowsAll(permissions.title)) {
        std::u32string codes = base::fromUtf8(base::utf8OrLatin1(text));
        std::erase_if(codes, base::isControl);
        const std::string label = base::toUtf8(codes);
        if (code != 1) {
            window().setTitle(label);
        }
        if (code != 2) {
            window().setIconName(label);
        }
    }
}

tek::Point TekWindow::tekCrosshair() {
    const base::PixelPoint pixel =
        pointer_ ? *pointer_ : surface_->queryPointer().value_or(input::PointerEvent{}).position;
    return tek::Viewport(window().placement().size(), settings_.window.internalBorder)
        .toPage(pixel);
}

void TekWindow::focusChanged(bool focused) {
    focused_ = focused;
    bindings_.handleFocus(focused);
}

bool TekWindow::takeGinKey(const input::KeyEvent& event) {
    // Ctrl with Shift is for the terminal's own commands.
    const bool command = event.modifiers.control && event.modifiers.shift;
    const bool answers = emulator.awaitsGraphicInput() && !command && event.text.size() == 1 &&
                         event.kind != input::KeyEvent::Kind::release;
    if (answers) {
        emulator.sendGinKey(event.text[0]);
        presenter.pacer.requestFrame();
    }
    return answers;
}

void TekWindow::keyEvent(const input::KeyEvent& event) {
    presenter.pacer.userTyped();
    if (!popup_.takeKey(event) && !copier.takeKey(event) && !takeGinKey(event)) {
        bindings_.handle(event);
    }
}

void TekWindow::pointerEvent(const input::PointerEvent& event) {
    if (popup_.takePointer(event)) {
        return;
    }
    pointer_ = event.kind == input::PointerEvent::Kind::leave ? std::nullopt
                                                              : std::optional(event.position);
    bindings_.handle(event);
}

} // namespace glass::app
