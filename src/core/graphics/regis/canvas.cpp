#include "graphics/regis/canvas.hpp"

#include <algorithm>
#include <utility>

namespace glass::graphics::regis {

Canvas::Canvas(base::PixelSize size, const Palette& palette)
    : bounds_{0, 0, std::clamp(size.width, 1, maxImageSide),
              std::clamp(size.height, 1, maxImageSide)},
      palette_(std::min(palette.size(), planeBits + 1)) {
    for (int number = 0; number < registers(); ++number) {
        palette_[number] = palette[number];
    }
    pages_.fill(std::vector<std::uint8_t>(area()));
}

int Canvas::nearestRegister(base::Rgb colour) const {
    const auto distance = [&](int number) {
        const int red = palette_[number].red - colour.red;
        const int green = palette_[number].green - colour.green;
        const int blue = palette_[number].blue - colour.blue;
        return red * red + green * green + blue * blue;
    };
    int best = 0;
    for (int number = 1; number < registers(); ++number) {
        best = distance(number) < distance(best) ? number : best;
    }
    return best;
}

void Canvas::setColour(int number, base::Rgb colour) {
    if (std::exchange(palette_[number], colour) != colour) {
        recoloured_ = true;
    }
}

void Canvas::showPage(int page) {
    if (std::exchange(shown_, page) == page) {
        return;
    }
    // The new page has to cover whatever the old one showed.
    const std::uint8_t* old = pages_[1 - page].data();
    for (std::uint8_t& cell : pages_[page]) {
        if (*old++ != 0 && cell == 0) {
            cell = static_cast<std::uint8_t>(background | drawnFlag);
        }
    }
    recoloured_ = true;
}

void Canvas::write(int x, int y, int clear, int invert) {
    if (!bounds_.contains({x, y})) {
        return;
    }
    std::uint8_t& cell = pages_[written_][y * bounds_.width + x];
    const int planes = ((cell & ~clear) ^ invert) & planeBits;
    cell = static_cast<std::uint8_t>(planes | drawnFlag | changedFlag);
    if (written_ == shown_) {
        changedFrom_ = {std::min(changedFrom_.x, x), std::min(changedFrom_.y, y)};
        changedTo_ = {std::max(changedTo_.x, x), std::max(changedTo_.y, y)};
    }
}

void Canvas::changeAll() {
    changedFrom_ = {0, 0};
    changedTo_ = {bounds_.width - 1, bounds_.height - 1};
}

void Canvas::erase() {
    pages_[written_].assign(area(),
                            static_cast<std::uint8_t>(background | drawnFlag | changedFlag));
    recoloured_ = recoloured_ || written_ == shown_;
}

void Canvas::shift(base::PixelPoint by) {
    const std::vector<std::uint8_t> old = pages_[written_];
    erase();
    const auto kept = bounds_.intersection({by.x, by.y, bounds_.width, bounds_.height});
    for (int y = kept.y; !kept.empty() && y < kept.y + kept.height; ++y) {
        const std::uint8_t* in = &old[(y - by.y) * bounds_.width + kept.x - by.x];
        std::transform(
            in, in + kept.width, &pages_[written_][y * bounds_.width + kept.x],
            [](std::uint8_t cell) { return static_cast<std::uint8_t>(cell | drawnFlag); });
    }
}

void Canvas::forget() {
    pages_[shown_].assign(area(), 0);
}

Image Canvas::render(base::PixelRect area, std::uint8_t flag) const {
    std::array<Pixel, 256> inks{};
    for (int cell = 0; cell < std::ssize(inks); ++cell) {
        inks[cell] = (cell & flag) != 0 ? opaque(palette_[cell & planeBits]) : 0;
    }
    Image image({area.width, area.height});
    for (int y = 0; y < area.height; ++y) {
        const std::uint8_t* in = &pages_[shown_][(area.y + y) * bounds_.width + area.x];
        std::transform(in, in + area.width, image.row(y), [&](auto cell) { return inks[cell]; });
    }
    return image;
}

std::optional<Patch> Canvas::takeChanges() {
    const bool everything = std::exchange(recoloured_, false);
    if (everything) {
        changeAll();
    }
    const base::PixelPoint from = std::exchange(changedFrom_, {maxImageSide, maxImageSide});
    const base::PixelPoint to = std::exchange(changedTo_, {-1, -1});
    const base::PixelRect changed{from.x, from.y, to.x - from.x + 1, to.y - from.y + 1};
    if (changed.empty()) {
        return std::nullopt;
    }
    Patch patch{from, render(changed, everything ? drawnFlag : changedFlag)};
    for (int y = from.y; y <= to.y; ++y) {
        std::uint8_t* const cells = &pages_[shown_][y * bounds_.width];
        for (int x = from.x; x <= to.x; ++x) {
            cells[x] &= planeBits | drawnFlag;
        }
    }
    return patch;
}

} // namespace glass::graphics::regis
