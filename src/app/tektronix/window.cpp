#include "app/tektronix/window.hpp"

#include "app/actions/action_table.hpp"
#include "app/pane/pane_modes.hpp"
#include "app/pane/scene_composer.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "config/settings/tek_settings.hpp"
#include "input/bindings/translations.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/parts/titles.hpp"
#include "vt/permissions.hpp"

#include <chrono>
#include <fmt/format.h>
#include <utility>
#include <vector>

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

TekWindow::TekWindow(const TekContext& context, std::function<void()> onClose)
    : context_(context), settings_(context.window.services.configuration.settings()),
      terminal_(context.pane.part<vt::Terminal>()), onClose_(std::move(onClose)),
      windowSettings_(tekWindowSettings(settings_.window, settings_.tek.startup)),
      geometry_(platform::geometrySetting(settings_.tek.geometry)),
      window_(context.window.services.platform.createWindow(
          {windowSettings_,
           settings_.keyboard.inputMethod,
           geometry_,
           {"tektronix", context.window.services.configuration->identity.className},
           {},
           &context.window.native})),
      perform_([this](std::string_view name, Invocation invocation) {
          invocation.popup = &popup_;
          context_.perform(name, invocation);
      }),
      flash_(context.window.services.loop, [this] { refresh(); }),
      emulator(*this, initialTekText(settings_.tek.initialFont),
               static_cast<tek::GinTerminator>(settings_.tek.ginTerminator)),
      copier(context.window.services.loop, emulator, terminal_.colours(),
             settings_.process.loginShell),
      presenter(context.window.services.loop, settings_, *window_, context.window.fonts.loader(),
                context.window.fonts.glyphs(), emulator) {
    loadBindings();
    refresher_ = io::SleepHook(context.window.services.loop, [this] {
        refresh();
        return false;
    });
    reload_ = context.window.services.configuration.onReload([this] {
        loadBindings();
        presenter.reconfigure();
    });
    window_->attach(*this);
    open();
}

void TekWindow::open() {
    const vt::Titles& titles = terminal_.titles();
    setLabels(titles.get(vt::Titles::Which::title) + "(Tek)",
              titles.get(vt::Titles::Which::iconName) + "(Tek)");
    refresh();

    const config::TekSettings& tek = settings_.tek;
    const base::GridSize usual = tek.small ? smallTekPixels : usualTekPixels;
    const auto side = [this](int pixels) {
        return platform::scaledToWindow(pixels, *window_) + 2 * settings_.window.internalBorder;
    };
    // The window has no grid, so each pixel counts as a cell.
    window().open({}, geometry_.gridOr({tek.width.value_or(side(usual.columns)),
                                        tek.height.value_or(side(usual.rows))}));
}

void TekWindow::loadBindings() {
    bindings_.replace({tekTranslations(settings_), window_->keyboard().modifierMap(),
                       settings_.selection.multiClickTime});
}

void TekWindow::setLabels(const std::optional<std::string>& title,
                          const std::optional<std::string>& iconName) {
    if (title) {
        window_->setTitle(*title);
    }
    if (iconName && window_->icon() != nullptr) {
        window_->icon()->setIconName(*iconName);
    }
}

void TekWindow::refresh() {
    // A menu switches this in the VT window.
    windowSettings_.allowSendEvents = context_.window.platformSettings.allowSendEvents;
    window_->pointer().setShape(emulator.awaitsGraphicInput() ? "tcross" : "");
    presenter.setOverlay(overlay());
    popup_.refresh();
}

TekOverlay TekWindow::overlay() const {
    using enum vt::DynamicColour;
    const vt::ColourScheme& colours = terminal_.colours();
    TekOverlay overlay{.ink = colours.resolve(tekForeground),
                       .paper = colours.resolve(tekBackground),
                       .active = active_,
                       .focused = focused_,
                       .crosshair = emulator.awaitsGraphicInput() ? pointer_ : std::nullopt,
                       .banner = copier.banner()};
    if (flash_.running() != context_.pane.part<SceneComposer>().reversed) {
        std::swap(overlay.ink, overlay.paper);
    }
    overlay.cursor = colours[tekCursor].value_or(overlay.ink);
    return overlay;
}

void TekWindow::ringTekBell() {
    if (bell_.ring(0, context_.pane.part<PaneModes>())) {
        flash_.start(std::chrono::milliseconds(windowSettings_.visualBellDelay));
    }
}

void TekWindow::runTekOsc(std::string_view command) {
    const auto [number, text] = base::splitOnce(command, ';');
    const int code = base::parseInteger(number).value_or(-1);
    const vt::Permissions& permissions = terminal_.permissions();
    if (code / 10 == 1 || code / 10 == 11) {
        // Both windows' dynamic colours are in the one scheme.
        terminal_.interpret(fmt::format("\033]{}\a", command));
        context_.window.pacer.requestFrame();
    } else if (code >= 0 && code <= 2 && permissions.allowsAll(permissions.title)) {
        std::u32string codes = base::fromUtf8(base::utf8OrLatin1(text));
        std::erase_if(codes, base::isControl);
        const std::string label = base::toUtf8(codes);
        setLabels(code != 1 ? std::optional(label) : std::nullopt,
                  code != 2 ? std::optional(label) : std::nullopt);
    }
}

tek::Point TekWindow::tekCrosshair() {
    const base::PixelPoint pixel =
        pointer_ ? *pointer_ : window_->pointer().query().value_or(input::PointerEvent{}).position;
    return tek::Viewport(window().placement().size(), settings_.window.internalBorder)
        .toPage(pixel);
}

void TekWindow::focusChanged(bool focused) {
    focused_ = focused;
    bindings_.handleFocus(focused, perform_);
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
        bindings_.handle(event, perform_);
    }
}

void TekWindow::pointerEvent(const input::PointerEvent& event) {
    if (popup_.takePointer(event)) {
        return;
    }
    pointer_ = event.kind == input::PointerEvent::Kind::leave ? std::nullopt
                                                              : std::optional(event.position);
    bindings_.handle(event, perform_);
}

} // namespace glass::app
