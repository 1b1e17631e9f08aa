#include "app/window/host/pane_host.hpp"

#include "app/live_configuration.hpp"
#include "app/pane/preedit_overlay.hpp"
#include "app/window/layer_order.hpp"
#include "config/configuration.hpp"
#include "platform/capabilities.hpp"
#include "view/fonts/regis_font.hpp"
#include "view/scene.hpp"
#include "vt/mouse.hpp"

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
            terminal_.setRegisFont(view::regisFont(name, window_.fonts.loader(), fonts));
        });
}

void PaneHost::start() {
    const platform::WindowProperties* properties = window_.native.properties();
    pane_->start(properties != nullptr ? properties->id() : 0);
}

void PaneHost::close() {
    closing_ = true;
    callbacks_.closing();
}

void PaneHost::setArea(base::PixelRect area) {
    layout_.area = area;
    layout_.font = window_.fonts.glyphs().metrics();
}

void PaneHost::setCurrent(bool current) {
    labels_.setCurrent(current);
    if (!current) {
        pane_->part<PreeditOverlay>().set({});
    }
}

void PaneHost::setFocused(bool focused) {
    if (focused == composer_.focused()) {
        return;
    }
    composer_.setFocused(focused);
    if (focused) {
        scrollLock_.focusGained();
    }
    terminal_.mouse().reportFocus(focused);
}

void PaneHost::outputArrived(std::size_t bytes, bool dry) {
    if (platform::WindowIcon* icon = window_.native.icon(); icon != nullptr && bytes > 0) {
        icon->noteOutput();
    }
    window_.pacer.outputArrived(bytes, dry);
}

bool PaneHost::draw(view::Painter& painter, SceneLayer* mirror) {
    view::Scene scene = composer_.compose();
    scene.area = scrollbar_.roomBeside();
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
