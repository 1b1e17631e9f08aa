#include "app/window/host/font_browser.hpp"

#include "base/diagnostics.hpp"
#include "base/geometry.hpp"
#include "config/configuration.hpp"
#include "config/settings/font_settings.hpp"
#include "config/settings/window_settings.hpp"
#include "font/font_list.hpp"
#include "font/font_loader.hpp"
#include "font/glyph_cache.hpp"
#include "font/typeface.hpp"
#include "input/events.hpp"
#include "platform/capabilities.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_listener.hpp"
#include "render/painter.hpp"
#include "widgets/font_catalogue.hpp"
#include "widgets/font_dialog.hpp"
#include "widgets/widget_drawing.hpp"

#include <optional>
#include <string>
#include <utility>

namespace glass::app {
namespace {

constexpr double browserFontPoints = 10;

config::WindowSettings browserWindowSettings(const config::WindowSettings& owner) {
    config::WindowSettings settings;
    settings.startUnmapped = true;
    settings.role = "font-browser";
    settings.iconHint = owner.iconHint;
    settings.pointerShape = "left_ptr";
    settings.cursorTheme = owner.cursorTheme;
    return settings;
}

/// The place over the middle of the owner, as far as the monitor allows. A window system without
/// positions places a dialog itself.
platform::WindowGeometry centredOn(platform::Window& owner, base::PixelSize size) {
    if (owner.position() == nullptr) {
        return {};
    }
    const base::PixelRect frame = owner.position()->frame();
    const base::PixelPoint corner =
        platform::keptWithin(owner.placement().monitor(),
                             {frame.x + (frame.width - size.width) / 2,
                              frame.y + (frame.height - size.height) / 2, size.width, size.height});
    return {.position = platform::WindowGeometry::Position{{corner.x}, {corner.y}}};
}

} // namespace

class FontBrowser::Dialog final : platform::WindowListener {
public:
    explicit Dialog(FontBrowser& browser)
        : browser_(browser), loader_(browser.owner_.fonts.loader()),
          settings_(browserWindowSettings(browser.owner_.platformSettings)) {
        loadFont(1);
    }

    void open() {
        if (!shown_) {
            makeControls();
            if (!window_) {
                createWindow();
            }
            controls_->resize(window_->placement().size());
            window_->setShown(true);
            shown_ = true;
            draw();
        }
        window_->placement().setIconified(false);
        window_->placement().raise();
    }

private:
    /// The loader works at the terminal's scale, which `zoom` makes up for.
    void loadFont(double zoom) {
        // The dialog has a font of its own, because the user is about to change the terminal's.
        const config::FontSettings plain;
        std::unique_ptr<font::Typeface> typeface =
            loader_.load(font::FaceRequest{{"monospace"}, {}, browserFontPoints * zoom}, plain);
        if (!typeface) {
            typeface = loader_.load(font::CoreFontRequest{"fixed"}, plain);
        }
        if (!typeface) {
            throw base::Failure("there is no font to write the font browser in");
        }
        glyphs_.setTypeface(std::move(typeface));
    }

    void makeControls() {
        const std::string name = browser_.fonts_.menu().fontName();
        controls_.emplace(
            widgets::FontCatalogue(loader_.installedFonts(), browser_.owner_.native.dotsPerInch()),
            glyphs_.metrics().cell, name.starts_with("xft:") ? name : loader_.fullName(name));
    }

    void createWindow() {
        const base::PixelSize size = controls_->usualSize();
        const config::Configuration& configuration = *browser_.owner_.services.configuration;
        window_ = browser_.owner_.services.platform.createWindow(
            {settings_,
             configuration.settings.keyboard.inputMethod,
             centredOn(browser_.owner_.native, size),
             {"fontBrowser", configuration.identity.className},
             {},
             &browser_.owner_.native,
             true});
        window_->attach(*this);
        platform::Window& window = *window_;
        window.setTitle("Font Browser");
        if (platform::WindowIcon* icon = window.icon()) {
            icon->setIconName("Font Browser");
        }
        const widgets::WidgetColours colours = browser_.composer_.textColours().raised();
        window.setColours(colours.ground, colours.rule());
        // The window has no grid, so each pixel counts as a cell.
        window.open({}, {size.width, size.height});
    }

    void loadSample() {
        const std::string& name = controls_->sampleName();
        if (std::exchange(sampleName_, name) == name) {
            return;
        }
        const config::FontSettings& settings = browser_.fonts_.menu().settings();
        const font::FontList list = font::parseCoreFontList(name);
        std::unique_ptr<font::Typeface> typeface;
        if (!list.patterns.empty()) {
            typeface =
                loader_.load(font::FaceRequest{list.patterns, {}, settings.faceSizes[0]}, settings);
        } else if (loader_.cellArea(list.core) > 0) {
            typeface = loader_.load(font::CoreFontRequest{list.core}, settings);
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
        render::Painter& painter = window_->surface().painter();
        painter.resize(controls_->size());
        widgets::paintFontDialog(*controls_, painter, glyphs_, browser_.composer_.textColours(),
                                 hasSample_ ? &sample_ : nullptr,
                                 sampleName_.empty() ? "Choose a font, a style and a size"
                                                     : "There is no font of that name");
        painter.present();
        window_->surface().endFrame();
    }

    void follow(std::optional<widgets::FontDialog::Control> button) {
        if (button == widgets::FontDialog::cancelButton) {
            closeRequested();
        } else if (button) {
            loadSample();
            const bool changed = hasSample_ && browser_.fonts_.menu().choose(sampleName_);
            browser_.fonts_.follow(changed);
            if (changed && button == widgets::FontDialog::acceptButton) {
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
        const std::optional<widgets::FontDialog::Control> button = controls_->handle(event);
        if (event.button != 0 || event.dragging() || hovered != controls_->hovered()) {
            follow(button);
        }
    }
    void resized(base::PixelSize size) override {
        controls_->resize(size);
        draw();
    }
    void scaleChanged() override {
        loadFont(window_->dotsPerInch() / browser_.owner_.native.dotsPerInch());
        makeControls();
        resized(window_->placement().size());
    }
    void closeRequested() override {
        shown_ = false;
        window_->setShown(false);
    }
    void exposed(base::PixelRect area) override {
        if (!window_->surface().expose(area)) {
            draw();
        }
    }

    FontBrowser& browser_;
    font::FontLoader& loader_;
    config::WindowSettings settings_;
    font::GlyphCache glyphs_;
    font::GlyphCache sample_;
    std::string sampleName_;
    bool hasSample_ = false;
    bool shown_ = false;
    std::optional<widgets::FontDialog> controls_;
    std::unique_ptr<platform::Window> window_;
};

FontBrowser::FontBrowser(const WindowContext& owner, const SceneComposer& composer,
                         FontRequests& fonts)
    : owner_(owner), composer_(composer), fonts_(fonts) {}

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
