#include "app/window/presenter.hpp"

#include "app/window/host/pane_host.hpp"
#include "view/painter.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/terminal.hpp"

#include <utility>

namespace glass::app {

void Presenter::setVisible(bool visible) {
    visible_ = visible;
    for (PaneHost* host : panes_.all()) {
        host->setVisible(visible);
    }
    pacer_.requestFrame();
}

bool Presenter::readyForFrame() {
    bool anyReady = false;
    for (PaneHost* host : panes_.all()) {
        anyReady |= host->readyForFrame();
    }
    return anyReady && (visible_ || icon_.shown()) &&
           window_.surface().framesInFlight() < FramePacer::mostFramesInFlight;
}

void Presenter::startAfresh() {
    drawnSize_ = window_.placement().size();
    window_.surface().painter().resize(drawnSize_);
    resizer_.arrange();
    for (PaneHost* host : panes_.all()) {
        host->invalidate();
    }
    toolbar_.invalidate();
    dividerColour_.reset();
}

void Presenter::drawFrame(bool whole) {
    whole |= drawnSize_ != window_.placement().size();
    if (whole) {
        startAfresh();
    }
    view::Painter& painter = window_.surface().painter();
    bool painted = false;
    for (PaneHost* host : panes_.all()) {
        // A pane in the middle of a synchronised frame keeps its old pixels, if it still has them.
        if (whole || host->readyForFrame()) {
            painted |= host->draw(painter, host == &panes_.current() ? &icon_ : nullptr);
        }
    }
    painted |= toolbar_.paint(painter);
    painted |= paintDividers(painter);
    popup_.refresh();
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

bool Presenter::paintDividers(view::Painter& painter) {
    if (panes_.dividers().empty()) {
        return false;
    }
    const base::Rgb colour = panes_.current().textColours().rule();
    if (std::exchange(dividerColour_, colour) == colour) {
        return false;
    }
    painter.paint({.clip = {0, 0, drawnSize_.width, drawnSize_.height},
                   .areas = {panes_.dividers().begin(), panes_.dividers().end()},
                   .ground = colour},
                  glyphs_);
    return true;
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
