#include "wayland/devices/cursor.hpp"

#include "base/colour.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "render/raster.hpp"
#include "wayland/devices/cursor_shapes.hpp"
#include "wayland/devices/cursor_theme.hpp"
#include "wayland/paint/shm_buffer.hpp"
#include "wayland/units.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <utility>

namespace glass::wayland {
namespace {

constexpr int usualCursorSize = 24;

int desktopCursorSize() {
    const char* given = std::getenv("XCURSOR_SIZE");
    const int size = base::parseInteger(given != nullptr ? given : "").value_or(0);
    return size > 0 && size <= 256 ? size : usualCursorSize;
}

bool keepsThemeColours(const CursorStyle& style) {
    return style.dark == CursorStyle().dark && style.light == CursorStyle().light;
}

std::optional<CursorImage> themedImage(const CursorStyle& style, const std::string& shape,
                                       int size) {
    const char* desktop = std::getenv("XCURSOR_THEME");
    return loadCursorImage(style.theme.empty() && desktop != nullptr ? desktop : style.theme, shape,
                           size);
}

CursorImage fallbackImage(const CursorStyle& style, int size) {
    if (std::optional<CursorImage> image = themedImage(style, style.fallback, size)) {
        return *std::move(image);
    }
    const std::uint32_t number = cursorShapeNumber(style.shape);
    return plainCursorImage((number != 0 ? number : cursorShapeNumber(style.fallback)) ==
                            cursorShapeNumber("text"));
}

std::uint32_t recoloured(std::uint32_t pixel, const CursorStyle& style) {
    const auto alpha = static_cast<std::uint8_t>(pixel >> 24);
    if (alpha == 0 || keepsThemeColours(style)) {
        return pixel;
    }
    const int lightness = std::min(base::Rgb::fromPacked(pixel).green, alpha);
    return render::premultiplied(base::blend(style.dark, style.light, lightness, alpha), alpha);
}

} // namespace

Cursor::Cursor(Connection& connection, const Globals& globals, wl_pointer* pointer)
    : globals_(globals), pointer_(pointer), request_(connection, [this] { send(); }) {}

void Cursor::entered(std::uint32_t serial) {
    serial_ = serial;
    request_.schedule();
}

void Cursor::show(CursorStyle style) {
    if (style != style_) {
        style_ = std::move(style);
        request_.schedule();
    }
}

void Cursor::send() {
    if (style_.shape.empty()) {
        wl_pointer_set_cursor(pointer_, serial_, nullptr, 0, 0);
    } else if (!askCompositor() && (drawn_ == style_ || draw())) {
        const auto [x, y, width, height] = buffer_->raster().bounds;
        wl_pointer_set_cursor(pointer_, serial_, surface_->get(), hotspot_.x / bufferScale_,
                              hotspot_.y / bufferScale_);
        surface_->setSize({width / bufferScale_, height / bufferScale_},
                          Scale::times(bufferScale_));
        surface_->attach(*buffer_);
        surface_->commit();
    }
}

bool Cursor::askCompositor() {
    const std::uint32_t shape = cursorShapeNumber(style_.shape);
    if (!globals_.cursorShapes || shape == 0 || !style_.theme.empty() ||
        !keepsThemeColours(style_)) {
        return false;
    }
    if (!shapes_) {
        shapes_.reset(
            wp_cursor_shape_manager_v1_get_pointer(globals_.cursorShapes.get(), pointer_));
    }
    wp_cursor_shape_device_v1_set_shape(shapes_.get(), serial_, shape);
    return true;
}

bool Cursor::draw() {
    const int size = desktopCursorSize();
    const std::optional<CursorImage> themed =
        themedImage(style_, style_.shape, size * style_.scale);
    if (!themed && style_.configured && cursorShapeNumber(style_.shape) == 0 &&
        !std::exchange(warned_, true)) {
        base::warn("there is no pointer shape \"" + style_.shape + "\"");
    }
    const CursorImage image = themed ? *themed : fallbackImage(style_, size * style_.scale);
    // A theme without large images has its small ones enlarged by the compositor.
    const int scale = std::clamp((image.nominalSize + size / 2) / size, 1, style_.scale);
    const auto padded = [scale](int pixels) { return (pixels + scale - 1) / scale * scale; };
    const auto [width, height] = image.size;
    std::unique_ptr<PixelBuffer> buffer =
        createShmBuffer(globals_.shm.get(), {{padded(width), padded(height)}, true});
    if (!buffer) {
        return false;
    }
    const render::Raster raster = buffer->raster();
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            *raster.at(x, y) = recoloured(image.pixels[y * width + x], style_);
        }
    }
    if (!surface_) {
        surface_.emplace(globals_);
    }
    buffer_ = std::move(buffer);
    drawn_ = style_;
    hotspot_ = image.hotspot;
    bufferScale_ = scale;
    return true;
}

} // namespace glass::wayland
