#include "app/window/active_icon.hpp"

#include "app/window/host/pane_host.hpp"
#include "config/settings/window_settings.hpp"
#include "font/glyph_cache.hpp"
#include "font/typeface.hpp"
#include "platform/window_geometry.hpp"
#include "render/painter.hpp"
#include "render/renderer.hpp"
#include "vt/colour_scheme.hpp"

#include <utility>

namespace glass::app {

namespace {

constexpr int iconMargin = 2;

std::unique_ptr<font::Typeface> loadIconFont(font::FontLoader& loader,
                                             const config::Settings& settings) {
    const font::CoreFontRequest request{.normal = settings.window.iconFont, .resource = "iconFont"};
    std::unique_ptr<font::Typeface> typeface = loader.load(request, settings.fonts);
    return typeface ? std::move(typeface)
                    : loader.load(font::FaceRequest{{"monospace"}, {}, 2}, settings.fonts);
}

} // namespace

struct ActiveIcon::Miniature {
    font::GlyphCache glyphs;
    render::Renderer renderer{glyphs};
    std::unique_ptr<platform::IconWindow> surface;
    base::PixelSize size;
};

ActiveIcon::ActiveIcon(const config::Settings& settings, platform::WindowIcon* icon,
                       font::FontLoader& loader, const PaneSet& panes, FramePacer& pacer)
    : settings_(settings), icon_(icon), loader_(loader), panes_(panes), pacer_(pacer) {}

ActiveIcon::~ActiveIcon() = default;

void ActiveIcon::followWindowManager() {
    if (settings_.window.activeIcon == config::ActiveIconUse::byManager && icon_ != nullptr &&
        icon_->managerShowsIconWindows()) {
        setEnabled(true);
    }
}

void ActiveIcon::setEnabled(bool enabled) {
    if (!enabled) {
        miniature_.reset();
        shown_ = false;
    }
    if (!enabled || miniature_ || icon_ == nullptr) {
        return;
    }
    std::unique_ptr<font::Typeface> typeface = loadIconFont(loader_, settings_);
    if (!typeface) {
        return;
    }
    miniature_ = std::make_unique<Miniature>();
    miniature_->glyphs.setTypeface(std::move(typeface));
    miniature_->surface = icon_->createIconWindow([this](bool shown) {
        shown_ = shown;
        pacer_.requestFrame();
    });
    miniature_->surface->setBorder(
        settings_.window.iconBorderWidth,
        settings_.window.iconBorderColour.value_or(
            settings_.colours.scheme.resolve(vt::DynamicColour::foreground)));
    fit(panes_.current().grid());
}

void ActiveIcon::fit(base::GridSize grid) {
    const platform::WindowMetrics metrics{miniature_->glyphs.metrics().cell,
                                          {2 * iconMargin, 2 * iconMargin}};
    const base::PixelSize size = metrics.sizeFor(grid);
    if (std::exchange(miniature_->size, size) != size) {
        miniature_->surface->resize(size);
        miniature_->surface->painter().resize(size);
    }
}

void ActiveIcon::prepare(render::Scene& scene) {
    if (!miniature_) {
        return;
    }
    fit({scene.columns, static_cast<int>(scene.rows.size())});
    if (!shown_) {
        return;
    }
    render::Scene small = scene;
    small.area = {0, 0, miniature_->size.width, miniature_->size.height};
    small.origin = {iconMargin, iconMargin};
    render::Painter& painter = miniature_->surface->painter();
    if (miniature_->renderer.draw(small, painter)) {
        painter.present();
    }
}

} // namespace glass::app
