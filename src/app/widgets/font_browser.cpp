#include "app/widgets/font_browser.hpp"

#include "view/fonts/font_list.hpp"
#include "view/widgets/font_dialog.hpp"

#include <utility>

namespace glass::app {
namespace {

constexpr double browserFontPoints = 10;

config::WindowSettings browserWindowSettings(const config::WindowSettings& owner,
                                             unsigned long ownerId) {
    config::WindowSettings settings;
    settings.startUnmapped = true;
    settings.role = "font-browser";
    settings.transientFor = std::to_string(ownerId);
    settings.iconHint = owner.iconHint;
    settings.pointerShape = "left_ptr";
    settings.cursorTheme = owner.cursorTheme;
    return settings;
}

/// Over the middle of its owner, as far as the monitor allows.
view::WindowGeometry centredOn(const view::WindowPlacement& owner, base::PixelSize size) {
    const base::PixelRect frame = owner.frame();
    const base::PixelPoint corner = view::keptWithin(
        owner.monitor(), {frame.x + (frame.width - size.width) / 2,
                          frame.y + (frame.height - size.height) / 2, size.width, size.height});
    return {.position = view::WindowGeometry::Position{{corner.x}, {corner.y}}};
}

} // namespace

class FontBrowser::Dialog final : view::WindowListener {
public:
    explicit Dialog(FontBrowser& browser)
        : browser_(browser),
          loader_(browser.frontEnd_.fontLoader(browser.configuration_.resources)),
          settings_(
              browserWindowSettings(browser.configuration_.settings.window, browser.owner_.id())) {
        // Not the terminal's font, which changes under the user's hands.
        const config::FontSettings plain;
        std::unique_ptr<view::Typeface> typeface =
            loader_.load(view::FaceRequest{{"monospace"}, {}, browserFontPoints}, plain);
        if (!typeface) {
            typeface = loader_.load(view::CoreFontRequest{"fixed"}, plain);
        }
        if (!typeface) {
            throw base::Failure("there is no font to write the font browser in");
        }
        glyphs_.setTypeface(std::move(typeface));
    }

    void open() {
        if (!shown_) {
            const std::string name = browser_.fonts_.menu().fontName();
            controls_.emplace(
                view::FontCatalogue(loader_.installedFonts(), browser_.frontEnd_.dotsPerInch()),
                glyphs_.metrics().cell, name.starts_with("xft:") ? name : loader_.fullName(name));
            if (!surface_) {
                createWindow();
            }
            controls_->resize(surface_->window().placement().size());
            surface_->window().setShown(true);
            shown_ = true;
            draw();
        }
        surface_->window().placement().setIconified(false);
        surface_->window().placement().raise();
    }

private:
    void createWindow() {
        const base::PixelSize size = controls_->usualSize();
        const config::Configuration& configuration = browser_.configuration_;
        surface_ =
            browser_.frontEnd_.createSurface({settings_,
                                              configuration.settings.keyboard.inputMethod,
                                              centredOn(browser_.owner_.placement(), size),
                                              {"fontBrowser", configuration.identity.className},
                                              {},
                                              browser_.owner_.id()});
        surface_->attach(*this);
        view::TopLevel& window = surface_->window();
        window.setTitle("Font Browser");
        window.setIconName("Font Browser");
        const view::WidgetColours colours = browser_.presenter_.textColours().raised();
        window.setColours(colours.ground, colours.rule());
        // Its cells are single pixels.
        window.open({}, {size.width, size.height});
    }

    void loadSample() {
        const std::string& name = controls_->sampleName();
        if (std::exchange(sampleName_, name) == name) {
            return;
        }
        const config::FontSettings& settings = browser_.fonts_.menu().settings();
        const view::FontList list = view::parseCoreFontList(name);
        std::unique_ptr<view::Typeface> typeface;
        if (!list.patterns.empty()) {
            typeface =
                loader_.load(view::FaceRequest{list.patterns, {}, settings.faceSizes[0]}, settings);
        } else if (loader_.cellArea(list.core) > 0) {
            typeface = loader_.load(view::CoreFontRequest{list.core}, settings);
        }
        hasSample_ = typeface != nullptr;
        if (hasSample_) {
            sample_.setTypeface(std::move(typeface));
        }
    }

    void draw() {
        if (!shown_) {
            return;
        }
        loadSample();
        view::Painter& painter = surface_->painter();
        painter.resize(controls_->size());
        view::paintFontDialog(*controls_, painter, glyphs_, browser_.presenter_.textColours(),
                              hasSample_ ? &sample_ : nullptr,
                              sampleName_.empty() ? "Choose a font, a style and a size"
                                                  : "There is no font of that name");
        painter.present();
        surface_->window().endFrame();
    }

    void follow(std::optional<view::FontDialog::Control> button) {
        if (button == view::FontDialog::cancelButton) {
            closeRequested();
        } else if (button) {
            loadSample();
            const bool changed = hasSample_ && browser_.fonts_.menu().choose(sampleName_);
            browser_.fonts_.follow(changed);
            if (changed && button == view::FontDialog::acceptButton) {
                closeRequested();
            }
        }
        draw();
    }

    void keyEvent(const input::KeyEvent& event) override {
        if (shown_ && event.kind != input::KeyEvent::Kind::release) {
            follow(controls_->handle(event));
        }
    }
    void pointerEvent(const input::PointerEvent& event) override {
        const int hovered = controls_->hovered();
        const std::optional<view::FontDialog::Control> button = controls_->handle(event);
        if (event.button != 0 || event.dragging() || hovered != controls_->hovered()) {
            follow(button);
        }
    }
    void resized(base::PixelSize size) override {
        controls_->resize(size);
        draw();
    }
    void closeRequested() override {
        shown_ = false;
        surface_->window().setShown(false);
    }
    void exposed(base::PixelRect area) override { surface_->expose(area); }
    void dropped(std::string /*text*/) override {}

    FontBrowser& browser_;
    view::FontLoader& loader_;
    config::WindowSettings settings_;
    view::GlyphCache glyphs_;
    view::GlyphCache sample_;
    std::string sampleName_;
    bool hasSample_ = false;
    bool shown_ = false;
    std::optional<view::FontDialog> controls_;
    std::unique_ptr<view::Surface> surface_;
};

FontBrowser::FontBrowser(const config::Configuration& configuration, view::FrontEnd& frontEnd,
                         view::TopLevel& owner, const Presenter& presenter, Fonts& fonts)
    : configuration_(configuration), frontEnd_(frontEnd), owner_(owner), presenter_(presenter),
      fonts_(fonts) {}

FontBrowser::~FontBrowser() = default;

void FontBrowser::open() {
    try {
        if (!dialog_) {
            dialog_ = std::make_unique<Dialog>(*this);
        }
        dialog_->open();
    } catch (const base::Failure& failure) {
        base::warn(failure.what());
    }
}

} // namespace glass::app
