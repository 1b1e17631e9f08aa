#include "app/active_icon.hpp"

namespace glass::app {

namespace {

constexpr int iconMargin = 2;

std::unique_ptr<view::Typeface> loadIconFont(view::FontLoader& loader,
                                             const config::Settings& settings) {
    const view::CoreFontRequest request{.normal = settings.window.iconFont, .resource = "iconFont"};
    std::unique_ptr<view::Typeface> typeface = loader.load(request, settings.fonts);
    return typeface ? std::move(typeface)
                    : loader.load(view::FaceRequest{{"monospace"}, {}, 2}, settings.fonts);
}

} // namespace

struct ActiveIcon::Miniature {
    view::GlyphCache glyphs;
    view::Renderer renderer{glyphs};
    std::unique_ptr<view::IconSurface> surface;
    base::PixelSize size;
};

ActiveIcon::ActiveIcon(const config::Configuration& configuration, view::FrontEnd& frontEnd,
                       view::Surface& surface, const vt::Terminal& terminal, Presenter& presenter)
    : configuration_(configuration), frontEnd_(frontEnd), surface_(surface), terminal_(terminal),
      presenter_(presenter) {
    presenter.addLayer(*this);
    setEnabled(configuration.settings.window.activeIcon == config::ActiveIconUse::on);
}

ActiveIcon::~ActiveIcon() = default;

void ActiveIcon::followWindowManager() {
    if (configuration_.settings.window.activeIcon == config::ActiveIconUse::byManager &&
        surface_.managerShowsIcons()) {
        setEnabled(true);
    }
}

void ActiveIcon::setEnabled(bool enabled) {
    if (!enabled) {
        miniature_.reset();
        presenter_.iconShown = false;
    }
    if (!enabled || miniature_) {
        return;
    }
    const config::Settings& settings = configuration_.settings;
    std::unique_ptr<view::Typeface> typeface =
        loadIconFont(frontEnd_.fontLoader(configuration_.resources), settings);
    if (!typeface) {
        return;
    }
    miniature_ = std::make_unique<Miniature>();
    miniature_->glyphs.setTypeface(std::move(typeface));
    miniature_->surface = surface_.createIcon([this](bool shown) {
        presenter_.iconShown = shown;
        presenter_.setVisible(presenter_.visible());
    });
    miniature_->surface->setBorder(
        settings.window.iconBorderWidth,
        settings.window.iconBorderColour.value_or(
            settings.colours.scheme.resolve(vt::DynamicColour::foreground)));
    fit(terminal_.buffer().size());
}

void ActiveIcon::fit(base::GridSize grid) {
    const view::WindowMetrics metrics{miniature_->glyphs.metrics().cell,
                                      {2 * iconMargin, 2 * iconMargin}};
    const base::PixelSize size = metrics.sizeFor(grid);
    if (std::exchange(miniature_->size, size) != size) {
        miniature_->surface->resize(size);
    }
}

void ActiveIcon::prepare(view::Scene& scene, view::Renderer& /*renderer*/) {
    if (!miniature_) {
        return;
    }
    fit({scene.columns, static_cast<int>(scene.rows.size())});
    if (!presenter_.iconShown) {
        return;
    }
    view::Scene small = scene;
    small.windowSize = miniature_->size;
    small.origin = {iconMargin, iconMargin};
    view::Painter& painter = miniature_->surface->painter();
    if (miniature_->renderer.draw(small, painter)) {
        painter.present();
    }
}

} // namespace glass::app
