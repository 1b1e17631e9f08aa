#include "x11/devices/pointer_shape.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "x11/paint/server_resource.hpp"

#include <X11/Xcursor/Xcursor.h>
#include <X11/cursorfont.h>
#include <fmt/format.h>

namespace glass::x11 {

namespace {

bool coreFontExists(::Display* display, const std::string& name) {
    int count = 0;
    char** names = XListFonts(display, name.c_str(), 1, &count);
    XFreeFontNames(names);
    return count > 0;
}

} // namespace

void PointerShape::setName(std::string_view name) {
    const std::string_view allowed = platform::isPointerShapeName(name) ? name : std::string_view();
    if (allowed != name_) {
        name_ = allowed;
        reload();
    }
}

void PointerShape::setOverride(const platform::PointerStyle& style) {
    if (style.shape != override_ || style.foreground != overrideForeground_ ||
        style.background != overrideBackground_) {
        override_ = style.shape;
        overrideForeground_ = style.foreground;
        overrideBackground_ = style.background;
        reload();
    }
}

void PointerShape::setColours(base::Rgb foreground, base::Rgb background) {
    if (foreground != foreground_ || background != background_) {
        foreground_ = foreground;
        background_ = background;
        reload();
    }
}

void PointerShape::hide(bool untilMoved) {
    hiddenUntilMoved_ = untilMoved;
    // Until the pointer has been here there is nothing to hide.
    if (showing_ != Showing::shape) {
        return;
    }
    if (!blank_) {
        // Made from data, it would be looked for in every cursor theme while the first key waits.
        const PixmapId empty(display_, XCreatePixmap(display_, window_, 1, 1, 1));
        const GraphicsContext zeros(display_, empty.get());
        XDrawPoint(display_, empty.get(), zeros.get(), 0, 0);
        XColor black{};
        blank_ = {display_,
                  XCreatePixmapCursor(display_, empty.get(), empty.get(), &black, &black, 0, 0)};
    }
    XDefineCursor(display_, window_, blank_.get());
    showing_ = Showing::nothing;
}

void PointerShape::noteEvent(bool moved) {
    if (showing_ == Showing::inherited ||
        (showing_ == Showing::nothing && (moved || !hiddenUntilMoved_))) {
        show();
    }
}

void PointerShape::show() {
    if (!shape_ && !override_.empty()) {
        shape_ = load(override_);
    }
    if (!shape_ && !name_.empty()) {
        shape_ = load(name_);
    }
    if (!shape_) {
        shape_ = load(settings_.pointerShape);
    }
    if (!shape_) {
        if (showing_ == Showing::inherited) {
            base::warn(fmt::format("there is no pointer shape \"{}\"", settings_.pointerShape));
        }
        shape_ = loadGlyph(XC_xterm);
    }
    XDefineCursor(display_, window_, shape_.get());
    showing_ = Showing::shape;
}

void PointerShape::reload() {
    shape_ = {};
    if (showing_ == Showing::shape) {
        show();
    }
}

CursorId PointerShape::load(const std::string& name) const {
    const std::string& theme = settings_.cursorTheme;
    if (!base::equalsIgnoringCase(theme, "none") && settings_.pointerFont == "cursor") {
        if (!theme.empty() && theme != "default") {
            XcursorSetTheme(display_, theme.c_str());
        }
        if (XcursorImages* images = XcursorLibraryLoadImages(
                name.c_str(), XcursorGetTheme(display_), XcursorGetDefaultSize(display_))) {
            CursorId themed(display_, XcursorImagesLoadCursor(display_, images));
            XcursorImagesDestroy(images);
            return themed;
        }
    }
    const int glyph = XcursorLibraryShape(name.c_str());
    return glyph < 0 ? CursorId() : loadGlyph(glyph);
}

CursorId PointerShape::loadGlyph(int glyph) const {
    std::string font = settings_.pointerFont;
    if (font != "cursor" && !coreFontExists(display_, font)) {
        if (showing_ == Showing::inherited) {
            base::warn(fmt::format("there is no pointer font \"{}\"", font));
        }
        font = "cursor";
    }
    // Given one font for both, Xlib would put the desktop theme's image in place of the glyph.
    const FontId source(display_, XLoadFont(display_, font.c_str()));
    const FontId mask(display_, XLoadFont(display_, font.c_str()));
    const XColor foreground = toXColour(overrideForeground_.value_or(foreground_));
    const XColor background = toXColour(overrideBackground_.value_or(background_));
    return {display_, XCreateGlyphCursor(display_, source.get(), mask.get(), glyph, glyph + 1,
                                         &foreground, &background)};
}

} // namespace glass::x11
