#include "wayland/frame/frame_drawing.hpp"

#include "base/colour.hpp"
#include "base/geometry.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace glass::wayland {
namespace {

constexpr double cornerRadius = 12;
constexpr double buttonRadius = 12;
/// The light comes from above.
constexpr double shadowDrop = 3;

struct BarColours {
    base::Rgb ground;
    base::Rgb ink;
};

BarColours barColoursOf(const FrameAppearance& frame) {
    const base::Rgb ground = base::Rgb::fromPacked(
        frame.dark ? (frame.active ? 0x303030 : 0x242424) : (frame.active ? 0xebebeb : 0xfafafa));
    const base::Rgb ink = base::Rgb::fromPacked(frame.dark ? 0xffffff : 0x2f2f2f);
    return {ground, frame.active ? ink : base::blend(ground, ink, 1, 2)};
}

/// The part of a pixel that lies inside a shape, from the distance of its middle to the outline.
double coverageAt(double pixelsOutside) {
    return std::clamp(0.5 - pixelsOutside, 0.0, 1.0);
}

base::Rgb mixed(base::Rgb from, base::Rgb to, double amount) {
    return base::blend(from, to, static_cast<int>(std::lround(255 * amount)), 255);
}

/// A box of pixels whose top corners are round.
struct WindowShape {
    double width;
    double top;
    double bottom;
    double radius;

    /// Negative inside.
    [[nodiscard]] double distanceFrom(double x, double y) const {
        const double middle = (top + bottom) / 2;
        const double rounding = y < top + radius ? radius : 0;
        const double across = std::abs(x - width / 2) - (width / 2 - rounding);
        const double down =
            (rounding > 0 ? top + rounding - y : std::abs(y - middle) - (middle - top));
        const double outside = across > 0 && down > 0 ? std::sqrt(across * across + down * down)
                                                      : std::max(across, down);
        return outside - rounding;
    }
};

class GroundShader {
public:
    explicit GroundShader(const FrameAppearance& frame)
        : frame_(frame), scale_(frame.scale.factor()), line_(std::max(1.0, std::floor(scale_))),
          colours_(barColoursOf(frame)) {
        const auto [width, height] = frame.scale.toPixels(frame.layout.contents);
        shape_ = {1.0 * width, 1.0 * frame.scale.toPixels(-titleBarHeight), 1.0 * height,
                  frame.floats ? std::min(cornerRadius * scale_, width / 2.0) : 0};
    }

    /// Whether a column is so far from both sides that it looks like its neighbours.
    [[nodiscard]] bool isInMiddle(int x) const {
        const double margin = (shadowWidth + cornerRadius) * scale_;
        return x > margin && x < shape_.width - margin;
    }

    [[nodiscard]] std::uint32_t pixelAt(int column, int row) const {
        const double x = column + 0.5;
        const double y = row + 0.5;
        const double distance = shape_.distanceFrom(x, y);
        const double inside = coverageAt(distance);
        const double outline = (frame_.dark ? 0.6 : 0.22) * coverageAt(distance - line_);
        const double behind = outline + (1 - outline) * shadowAt(x, y);
        const bool ruled = y < 0 && y > -line_;
        const base::Rgb bar = mixed(colours_.ground, {}, ruled ? (frame_.dark ? 0.35 : 0.1) : 0);
        const auto alpha =
            static_cast<std::uint32_t>(std::lround(255 * (inside + (1 - inside) * behind)));
        return alpha << 24 | mixed({}, bar, inside).packed();
    }

private:
    [[nodiscard]] double shadowAt(double x, double y) const {
        if (!frame_.floats) {
            return 0;
        }
        const double units = shape_.distanceFrom(x, y - shadowDrop * scale_) / scale_;
        const double reach = frame_.active ? shadowWidth - shadowDrop : shadowWidth / 2.0;
        const double left = std::clamp(1 - (units + shadowDrop) / (reach + shadowDrop), 0.0, 1.0);
        return (frame_.active ? 0.36 : 0.24) * left * left * left;
    }

    const FrameAppearance& frame_;
    double scale_;
    double line_;
    BarColours colours_;
    WindowShape shape_{};
};

/// In logical units from a point, which is measured from the button's middle, to its sign.
double distanceToSign(FrameButton button, bool maximised, double x, double y) {
    const auto toBox = [](double across, double down, double halfWidth, double halfHeight) {
        return std::max(std::abs(across) - halfWidth, std::abs(down) - halfHeight);
    };
    switch (button) {
    case FrameButton::minimise: return toBox(x, y - 3, 4, 1);
    case FrameButton::maximise: {
        const double half = maximised ? 2 : 3;
        return std::abs(toBox(x, y, half, half)) - 1;
    }
    default: {
        constexpr double diagonal = 0.7071;
        const double along = (std::abs(x) + std::abs(y)) * diagonal;
        return toBox(along, (std::abs(x) - std::abs(y)) * diagonal, 5.3, 0.9);
    }
    }
}

void paintButton(const render::Raster& raster, const FrameAppearance& frame,
                 const FrameLayout::Button& button, const TitleBarContents& contents) {
    const double scale = frame.scale.factor();
    const BarColours colours = barColoursOf(frame);
    const bool hovered = contents.hovered == button.kind;
    const double shade = !hovered ? 0.1 : contents.pressed == button.kind ? 0.3 : 0.17;
    const int middleX = frame.scale.toPixels(button.area.x + button.area.width / 2);
    const int middleY = frame.scale.toPixels(button.area.y + button.area.height / 2);
    const int reach = static_cast<int>(std::ceil(buttonRadius * scale));
    const base::PixelRect box =
        raster.bounds.intersection({middleX - reach, middleY - reach, 2 * reach, 2 * reach});
    for (int row = box.y; row < box.y + box.height; ++row) {
        for (int column = box.x; column < box.x + box.width; ++column) {
            const double x = (column + 0.5 - middleX) / scale;
            const double y = (row + 0.5 - middleY) / scale;
            const double disc = coverageAt((std::hypot(x, y) - buttonRadius) * scale);
            const double sign =
                coverageAt(distanceToSign(button.kind, frame.layout.maximised, x, y) * scale);
            if (disc > 0) {
                *raster.at(column, row) =
                    0xff000000 |
                    mixed(colours.ground, colours.ink, std::max(disc * shade, sign)).packed();
            }
        }
    }
}

} // namespace

void paintFrameGround(const render::Raster& raster, const FrameAppearance& frame) {
    const GroundShader shader(frame);
    const auto [left, top, width, height] = raster.bounds;
    for (int y = top; y < top + height; ++y) {
        std::uint32_t pixel = 0;
        for (int x = left; x < left + width; ++x) {
            if (x == left || !shader.isInMiddle(x)) {
                pixel = shader.pixelAt(x, y);
            }
            *raster.at(x, y) = pixel;
        }
    }
}

void paintTitleBar(const render::Raster& raster, const FrameAppearance& frame,
                   const TitleBarContents& contents, const TitleFont* font) {
    constexpr int padding = 12;
    const Scale scale = frame.scale;
    int right = frame.layout.contents.width;
    for (const FrameLayout::Button& button : frame.layout.buttons()) {
        paintButton(raster, frame, button, contents);
        right = button.area.x;
    }
    if (font != nullptr) {
        font->write(raster, contents.title,
                    {scale.toPixels(padding), scale.toPixels(-titleBarHeight),
                     scale.toPixels(right - 2 * padding), scale.toPixels(titleBarHeight)},
                    scale.toPixels(frame.layout.contents.width) / 2, barColoursOf(frame).ink);
    }
}

} // namespace glass::wayland
