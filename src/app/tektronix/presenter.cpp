#include "app/tektronix/presenter.hpp"

#include "tek/viewport.hpp"
#include "widgets/widget_drawing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace glass::app {

TekPresenter::TekPresenter(io::EventLoop& loop, const config::Settings& settings,
                           platform::Window& window, font::FontLoader& loader,
                           font::GlyphCache& glyphs, const tek::Emulator& emulator)
    : pacer(loop, *this, settings.scrolling), settings_(settings), window_(window), glyphs_(glyphs),
      emulator_(emulator), fonts_(loader, settings.tek, settings.fonts) {}

void TekPresenter::setVisible(bool visible) {
    visible_ = visible;
    pacer.requestFrame();
}

void TekPresenter::setOverlay(TekOverlay overlay) {
    if (overlay == overlay_) {
        return;
    }
    recoloured_ |= overlay.ink != overlay_.ink || overlay.paper != overlay_.paper;
    overlay_ = std::move(overlay);
    if (recoloured_) {
        window_.setColours(overlay_.paper, settings_.window.borderColour.value_or(overlay_.ink));
        window_.pointer().setColours(overlay_.ink, overlay_.paper);
    }
    pacer.requestFrame();
}

void TekPresenter::reconfigure() {
    fonts_.choose(settings_.tek, settings_.fonts);
    canvas_.erase();
    pacer.requestFrame();
}

bool TekPresenter::readyForFrame() {
    return visible_ && window_.surface().framesInFlight() < FramePacer::mostFramesInFlight;
}

void TekPresenter::drawFrame(bool whole) {
    const base::PixelSize size = window_.placement().size();
    if (std::exchange(size_, size) != size || whole) {
        window_.surface().painter().resize(size);
    }
    canvas_.fit(size, settings_.window.internalBorder);
    if (!canvas_.catchUp(emulator_.page())) {
        pacer.requestFrame();
    }
    const base::PixelRect damage = canvas_.takeDamage();
    paintPage(std::exchange(recoloured_, false) || whole
                  ? base::PixelRect{0, 0, size.width, size.height}
                  : damage);
    for (const base::PixelRect& area : std::exchange(covered_, {})) {
        paintPage(area);
    }

    if (const std::optional<tek::Point> corner = emulator_.cursor(); corner && overlay_.active) {
        paintCursor(*corner);
    }
    if (overlay_.crosshair) {
        paintCrosshair(*overlay_.crosshair);
    }
    if (!overlay_.banner.empty()) {
        paintBanner();
    }
    window_.surface().painter().present();
    window_.surface().endFrame();
}

void TekPresenter::paintPage(base::PixelRect area) {
    canvas_.show(area, overlay_.ink, overlay_.paper, drawing_);
    window_.surface().painter().paint(drawing_, glyphs_);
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
    if (overlay_.focused) {
        canvas_.show(box, overlay_.paper, overlay_.cursor, drawing_);
    } else {
        canvas_.show(box, overlay_.ink, overlay_.paper, drawing_);
        drawing_.addFrame(box, 1, overlay_.cursor);
    }
    cover();
}

void TekPresenter::paintCrosshair(base::PixelPoint middle) {
    for (const base::PixelRect hair : {base::PixelRect{0, middle.y, size_.width, 1},
                                       base::PixelRect{middle.x, 0, 1, size_.height}}) {
        canvas_.show(hair, overlay_.paper, overlay_.cursor, drawing_);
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
    drawing_.restart(bar, overlay_.ink);
    drawing_.areas.push_back(bar);
    // The end of the line is where the user types.
    const int left = std::min(padding, size_.width - padding -
                                           widgets::labelColumns(overlay_.banner) * cell.width);
    widgets::addLabel(drawing_, glyphs_, overlay_.banner, {left, top}, overlay_.paper);
    cover();
}

void TekPresenter::cover() {
    window_.surface().painter().paint(drawing_, glyphs_);
    covered_.push_back(drawing_.clip);
}

} // namespace glass::app
