#include "app/window/host/pane_host.hpp"

#include "app/live_configuration.hpp"
#include "app/pane/preedit_overlay.hpp"
#include "app/window/layer_order.hpp"
#include "config/configuration.hpp"
#include "font/regis_font.hpp"
#include "platform/capabilities.hpp"
#include "render/scene.hpp"
#include "vt/parts/mouse.hpp"

#include <chrono>
#include <string>
#include <utility>

namespace glass::app {

PaneHost::PaneHost(const WindowContext& window, Callbacks callbacks, std::unique_ptr<Pane> pane)
    : window_(window), callbacks_(std::move(callbacks)),
      perform_([this](std::string_view action, const Invocation& invocation) {
          callbacks_.perform(*this, action, invocation);
      }),
      pane_(std::move(pane)) {
    const LiveConfiguration& configuration = window_.services.configuration;
    layout_.font = window_.fonts.glyphs().metrics();
    pane_->attach(*this, {.alerts = alerts_,
                          .labels = labels_,
                          .window = requests_,
                          .fonts = fontRequests_,
                          .pointer = requests_,
                          .settings = modeRequests_,
                          .colourNames = window_.services.platform.colourNames()});
    regisFont_ = configuration.follow(
        [](const config::Configuration& now) { return now.settings.graphics.regisFont; },
        [this, &fonts = configuration.settings().fonts](const std::string& name) {
            terminal_.setRegisFont(font::regisFont(name, window_.fonts.loader(), fonts));
        });
}

void PaneHost::start() {
    const platform::WindowProperties* properties = window_.native.properties();
    pane_->start(properties != nullptr ? properties->id() : 0);
}

void PaneHost::leave(Fate fate) {
    if (fate_ != Fate::closes) {
        fate_ = fate;
    }
    callbacks_.leaving();
}

std::unique_ptr<Pane> PaneHost::release() {
    // The Tektronix window stays behind, and so does any request that the program is waiting for.
    tekMode_.activate(Emulation::vt);
    requests_.settled();
    setPresence({});
    layout_.insets = {};
    return std::move(pane_);
}

base::Rgb PaneHost::accentColour() const {
    constexpr int blue = 4;
    // Some themes have a blue that is hard to see on their own background.
    return base::blend(terminal_.colours().indexed[blue], textColours().ink, 15, 100);
}

const std::string& PaneHost::label() {
    return label_ ? *label_ : label_.emplace(pane_->label());
}

void PaneHost::setArea(base::PixelRect area) {
    layout_.area = area;
    layout_.font = window_.fonts.glyphs().metrics();
}

void PaneHost::fitGrid() {
    if (pane_->fitGrid()) {
        activity_.noteResize();
    }
}

void PaneHost::setPresence(const Presence& presence) {
    const Presence before = std::exchange(presence_, presence);
    activity_.setShown(presence.shown);
    pane_->part<OutputPump>().setVisible(presence.shown && presence.windowVisible);
    if (before.shown && !presence.shown) {
        renderer_.release();
        pane_->part<render::Viewport>().release();
    }
    if (presence.current != before.current) {
        labels_.setCurrent(presence.current);
        pane_->part<PreeditOverlay>().set({});
        label_.reset();
        frameNeeded();
    }
    if (presence.focused != before.focused) {
        composer_.setFocused(presence.focused);
        if (presence.focused) {
            scrollLock_.focusGained();
        }
        terminal_.mouse().reportFocus(presence.focused);
    }
}

void PaneHost::frameNeeded() {
    if (presence_.shown) {
        window_.pacer.requestFrame();
    }
}

void PaneHost::outputArrived(std::size_t bytes, bool dry) {
    if (bytes > 0) {
        if (platform::WindowIcon* icon = window_.native.icon()) {
            icon->noteOutput();
        }
        activity_.noteOutput();
    }
    // A command starts a moment after the shell's last output, so the label is found once more.
    if (bytes > 0 && (forgetLabel() || labelRefresh_.running())) {
        labelRefresh_.start(std::chrono::milliseconds(250));
    }
    if (presence_.current) {
        window_.pacer.outputArrived(bytes, dry);
    } else if (bytes > 0 && presence_.shown) {
        window_.pacer.backgroundChanged(true);
    }
}

bool PaneHost::forgetLabel() {
    if (!std::exchange(label_, std::nullopt)) {
        return false;
    }
    window_.pacer.backgroundChanged(false);
    return true;
}

bool PaneHost::draw(render::Painter& painter, SceneLayer* mirror) {
    render::Scene scene = composer_.compose();
    scene.area = scrollbar_.roomBeside();
    scene.dimming =
        presence_.current ? 0 : window_.services.configuration.settings().panes.dimUnfocused;
    scene.backgroundAlpha = window_.native.surface().backgroundAlpha();
    for (SceneLayer* layer : sceneLayersOf(*this)) {
        layer->prepare(scene);
    }
    if (mirror != nullptr) {
        mirror->prepare(scene);
    }
    const bool textPainted = renderer_.draw(scene, painter);
    const bool barPainted = scrollbar_.paint(painter);

    drawnCursor_ = scene.cursor.position;
    composer_.frameDrawn(renderer_.showsBlinkingText());
    pane_->part<OutputPump>().frameDrawn();
    return textPainted || barPainted;
}

void PaneHost::invalidate() {
    renderer_.invalidate();
    scrollbar_.invalidate();
}

} // namespace glass::app
