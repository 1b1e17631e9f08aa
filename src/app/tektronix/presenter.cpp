#include "app/tektronix/presenter.hpp"

#include "view/widgets/widget_drawing.hpp"

#include <cmath>
#include <utility>

namespace glass::app {

TekPresenter::TekPresenter(io::EventLoop& loop, const config::Settings& settings,
                           view::Surface& surface, view::FontLoader& loader,
                           view::GlyphCache& glyphs, const tek::Emulator& emulator)
    : pacer(loop, *this, settings.scrolling), settings_(settings), surface_(surface),
      glyphs_(glyphs), emulator_(emulator), fonts_(loader, settings.tek, settings.fonts) {}

void TekPresenter::setVisible(bool visible) {
    visible_ = visible;
    pacer.requestFrame();
}

void TekPresenter::setLook(TekLook look) {
    if (look == look_) {
        return;
    }
    recoloured_ |= look.ink != look_.ink || look.paper != look_.paper;
    look_ = std::move(look);
    if (recoloured_) {
        surface_.window().setColours(look_.paper,
                                     settings_.window.borderColour.value_or(look_.ink));
        surface_.window().setPointerColours(look_.ink, look_.paper);
    }
    pacer.requestFrame();
}

void TekPresenter::reconfigure() {
    fonts_.choose(settings_.tek, settings_.fonts);
    canvas_.erase();
    pacer.requestFrame();
}

bool TekPresenter::readyForFrame() {
    return visible_ && surface_.window().framesInFlight() < 2;
}

void TekPresenter::drawFrame() {
    const base::PixelSize size = surface_.window().placement().size();
    if (std::exchange(size_, size) != size) {
        surface_.painter().resize(size);
    }
    canvas_.fit(size, settings_.window.internalBorder);
    if (!canvas_.catchUp(emulator_.page())) {
        pacer.requestFrame();
    }
    const base::PixelRect damage = canvas_.takeDamage();
    paintPage(std::exchange(recoloured_, false) ? base::PixelRect{0, 0, size.width, size.height}
                                                : damage);
    for (const base::PixelRect& area : std::exchange(covered_, {})) {
        paintPage(area);
    }

    if (const std::optional<tek::Point> corner = emulator_.cursor(); corner && look_.active) {
        paintCursor(*corner);
    }
    if (look_.crosshair) {
        paintCrosshair(*look_.crosshair);
    }
    if (!look_.banner.empty()) {
        paintBanner();
    }
    surface_.painter().present();
    surface_.window().endFrame();
}

void TekPresenter::paintPage(base::PixelRect area) {
    canvas_.show(area, look_.ink, look_.paper, drawing_);
    surface_.painter().paint(drawing_, glyphs_);
}

void TekPresenter::paintCursor(tek::Point corner) {
    const tek::Viewport& viewport = canvas_.viewport();
    const tek::TextMetrics cell = tek::metricsOf(emulator_.textSize());
    const auto pixels = [](double value) { return static_cast<int>(std::lround(value)); };
    // The baseline is about a fifth of the way up a cell.
    const base::PixelRect box{pixels(viewport.pixelX(corner.x)),
                              pixels(viewport.pixelY(corner.y + cell.height * 4 / 5)),
                              std::max(pixels(cell.width * viewport.scale()), 2),
                              std::max(pixels(cell.height * viewport.scale()), 2)};
    if (look_.focused) {
        canvas_.show(box, look_.paper, look_.cursor, drawing_);
    } else {
        canvas_.show(box, look_.ink, look_.paper, drawing_);
        drawing_.addFrame(box, 1, look_.cursor);
    }
    cover();
}

void TekPresenter::paintCrosshair(base::PixelPoint middle) {
    for (const base::PixelRect hair : {base::PixelRect{0, middle.y, size_.width, 1},
                                       base::PixelRect{middle.x, 0, 1, size_.height}}) {
        canvas_.show(hair, look_.paper, look_.cursor, drawing_);
        cover();
    }
}

void TekPresenter::paintBanner() {
    constexpr int padding = 4;
    const base::PixelSize cell = glyphs_.metrics().cell;
    const int top = size_.height - cell.height - padding;
    const base::PixelRect bar =
        base::PixelRect{0, top - padding, size_.width, size_.height}.intersection(
            {0, 0, size_.width, size_.height});
    drawing_.restart(bar, look_.ink);
    drawing_.areas.push_back(bar);
    // The end of the line is where the user types.
    const int left =
        std::min(padding, size_.width - padding - view::labelColumns(look_.banner) * cell.width);
    view::addLabel(drawing_, glyphs_, look_.banner, {left, top}, look_.paper);
    cover();
}

void TekPresenter::cover() {
    surface_.painter().paint(drawing_, glyphs_);
    covered_.push_back(drawing_.clip);
}

} // namespace glass::app
