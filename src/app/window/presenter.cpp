#include "app/window/presenter.hpp"

#include "app/window/host/pane_host.hpp"
#include "app/window/menus/toolbar.hpp"
#include "app/window/tabs/close_question.hpp"
#include "app/window/tabs/dividers.hpp"
#include "app/window/tabs/tab_bar.hpp"
#include "render/painter.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/terminal.hpp"

#include <utility>

namespace glass::app {

void Presenter::setVisible(bool visible) {
    visible_ = visible;
    panes_.setWindowVisible(visible);
    pacer_.requestFrame();
}

bool Presenter::readyForFrame() {
    bool anyReady = false;
    for (PaneHost* host : panes_.shown()) {
        anyReady |= host->readyForFrame();
    }
    return anyReady && (visible_ || icon_.shown()) &&
           window_.surface().framesInFlight() < FramePacer::mostFramesInFlight;
}

void Presenter::startAfresh() {
    drawnSize_ = window_.placement().size();
    window_.surface().painter().resize(drawnSize_);
    resizer_.arrange();
    for (PaneHost* host : panes_.shown()) {
        host->invalidate();
    }
    chrome_.toolbar.invalidate();
    chrome_.tabBar.invalidate();
    chrome_.dividers.invalidate();
}

void Presenter::drawFrame(bool whole) {
    whole |= drawnSize_ != window_.placement().size();
    if (whole) {
        startAfresh();
    }
    render::Painter& painter = window_.surface().painter();
    bool painted = false;
    const base::PixelRect covered = chrome_.question.layOut();
    for (PaneHost* host : panes_.shown()) {
        // Scrolling must not copy the pixels of a question.
        host->invalidate(covered.intersection(host->area()));
        // A pane in the middle of a synchronised frame keeps its old pixels, if it still has them.
        if (whole || host->readyForFrame()) {
            painted |= host->draw(painter, host == &panes_.current() ? &icon_ : nullptr);
        }
    }
    painted |= paintChrome(chrome_, painter);
    if (painted) {
        painter.present();
        // An echo cannot outrun the server, since its key came from there. Waiting to hear that it
        // was shown would only delay the next one.
        if (!pacer_.drawsEcho()) {
            window_.surface().endFrame();
        }
    }
    updateWindowColours();
    const base::PixelRect cursor = panes_.current().cursorArea();
    window_.keyboard().setCursorArea(cursor, cursor.y + glyphs_.metrics().baseline);
}

void Presenter::updateWindowColours() {
    using enum vt::DynamicColour;
    PaneHost& host = panes_.current();
    const vt::ColourScheme& scheme = host.pane().part<vt::Terminal>().colours();
    const std::array colours{host.textColours().ground,
                             settings_.borderColour.value_or(scheme.resolve(foreground)),
                             scheme.resolve(pointer), scheme.resolve(pointerBackground)};
    if (std::exchange(windowColours_, colours) != colours) {
        window_.setColours(colours[0], colours[1]);
        window_.pointer().setColours(colours[2], colours[3]);
    }
}

} // namespace glass::app
