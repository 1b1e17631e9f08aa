#pragma once

#include "base/colour.hpp"
#include "base/colour_names.hpp"
#include "base/geometry.hpp"
#include "base/strings.hpp"
#include "config/settings/font_settings.hpp"
#include "config/settings/selection_settings.hpp"
#include "config/sources/resource_sources.hpp"
#include "font/core_fonts.hpp"
#include "font/font_loader.hpp"
#include "font/font_notes.hpp"
#include "font/glyph_cache.hpp"
#include "font/typeface.hpp"
#include "input/events.hpp"
#include "input/keys.hpp"
#include "input/modifier_map.hpp"
#include "io/event_loop.hpp"
#include "platform/devices.hpp"
#include "platform/platform.hpp"
#include "platform/selections.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_listener.hpp"
#include "render/drawing_doubles.hpp"
#include "render/painter.hpp"

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// A window system in memory. It has none of the optional capabilities except core fonts, which
/// spare the tests the fonts of the machine.
namespace glass::app {

class FakeFonts final : public font::CoreFonts {
public:
    /// A font named like "8x12" has cells of that size, and any other has cells of 4 by 6.
    std::unique_ptr<font::Typeface> load(const font::CoreFontRequest& request,
                                         const config::FontSettings& /*settings*/,
                                         font::FontNotes& /*notes*/) override {
        return std::make_unique<render::PatternTypeface>(cellOf(request.normal));
    }
    int cellArea(const std::string& name) override {
        return cellOf(name).width * cellOf(name).height;
    }
    bool servesUnicode(const font::CoreFontRequest& /*request*/,
                       const config::FontSettings& /*settings*/) override {
        return true;
    }
    std::string fullName(const std::string& name) override { return name; }
    std::vector<std::string> names() override { return {}; }

private:
    static base::PixelSize cellOf(const std::string& name) {
        const auto [width, height] = base::splitOnce(name, 'x');
        return {base::parseInteger(width).value_or(4), base::parseInteger(height).value_or(6)};
    }
};

class FakeSelections final : public platform::Selections {
public:
    explicit FakeSelections(io::EventLoop& loop) : loop_(loop) {}

    /// What this program offers, and what other programs do.
    std::map<std::string, std::string> offered;
    std::map<std::string, std::string> foreign;
    /// The read that a slow owner has not answered yet.
    Receiver unanswered;
    bool slow = false;

    void offer(const std::string& name, std::shared_ptr<const std::string> text) override {
        offered[name] = *text;
    }
    void withdraw(const std::string& name) override { offered.erase(name); }
    void fetch(const std::string& name, platform::Repertoire /*repertoire*/,
               Receiver receiver) override {
        if (slow) {
            unanswered = std::move(receiver);
            return;
        }
        answers_[name] = io::Timer(loop_, [this, name, receiver] { receiver(foreign[name]); });
        answers_[name].start({});
    }

private:
    io::EventLoop& loop_;
    std::map<std::string, io::Timer> answers_;
};

/// Grants every request, from the event loop as a window manager would.
class FakeWindow final : public platform::Window,
                         public platform::Placement,
                         platform::Surface,
                         platform::Keyboard,
                         platform::Pointer {
public:
    FakeWindow(io::EventLoop& loop, std::vector<FakeWindow*>& registry)
        : registry_(registry), manager_(loop, [this] { answerRequests(); }) {
        registry_.push_back(this);
    }
    FakeWindow(const FakeWindow&) = delete;
    FakeWindow& operator=(const FakeWindow&) = delete;
    ~FakeWindow() override { std::erase(registry_, this); }

    platform::WindowListener* listener = nullptr;
    render::MemoryPainter pixels;
    std::string title;
    std::vector<platform::Ring> rings;
    /// The areas of the popups that are showing.
    std::map<const platform::Popup*, base::PixelRect> popups;
    base::PixelRect cursorArea;
    double scale = 1;
    int frames = 0;
    bool shown = false;

    void attach(platform::WindowListener& given) override { listener = &given; }
    void open(const platform::WindowMetrics& metrics, base::GridSize grid) override {
        size_ = wanted_ = metrics.sizeFor(grid);
        setShown(true);
    }
    void setShown(bool now) override {
        shown = now;
        manager_.start({});
    }
    void setMetrics(const platform::WindowMetrics& metrics, base::GridSize grid) override {
        resize(metrics.sizeFor(grid));
    }
    platform::Placement& placement() override { return *this; }
    platform::Surface& surface() override { return *this; }
    platform::Keyboard& keyboard() override { return *this; }
    platform::Pointer& pointer() override { return *this; }
    [[nodiscard]] double dotsPerInch() const override { return 96 * scale; }
    void setTitle(std::string_view text) override { title = text; }
    void setColours(base::Rgb /*background*/, base::Rgb /*border*/) override {}
    void ringBell(const platform::Ring& ring) override { rings.push_back(ring); }
    std::unique_ptr<platform::Popup> createPopup() override {
        return std::make_unique<FakePopup>(*this);
    }
    [[nodiscard]] base::PixelRect popupBounds(base::PixelPoint /*near*/) const override {
        return {-100, -100, 1000, 800};
    }

    void resize(base::PixelSize size) override {
        wanted_ = size;
        manager_.start({});
    }
    void raise() override {}
    void setIconified(bool /*iconified*/) override {}
    void setMaximised(platform::Maximised /*ways*/) override { resize({1000, 800}); }
    void setFullScreen(bool /*fullScreen*/) override {}
    [[nodiscard]] bool settled() const override { return !manager_.running(); }
    [[nodiscard]] base::PixelSize size() const override { return size_; }
    [[nodiscard]] bool fullScreen() const override { return false; }
    [[nodiscard]] bool iconified() const override { return false; }
    [[nodiscard]] base::PixelRect monitor() const override { return {0, 0, 1000, 800}; }

private:
    struct FakePopup final : platform::Popup {
        explicit FakePopup(FakeWindow& owner) : window(owner) {}
        FakePopup(const FakePopup&) = delete;
        FakePopup& operator=(const FakePopup&) = delete;
        ~FakePopup() override { window.popups.erase(this); }
        void show(base::PixelRect area, const render::Drawing& /*drawing*/,
                  const font::GlyphCache& /*glyphs*/) override {
            window.popups[this] = area;
        }
        FakeWindow& window;
    };

    void answerRequests() {
        if (std::exchange(size_, wanted_) != wanted_) {
            listener->resized(size_);
        }
        if (std::exchange(visible_, shown) != shown) {
            listener->visibilityChanged(shown);
        }
        listener->requestsSettled();
    }

    render::Painter& painter() override { return pixels; }
    bool expose(base::PixelRect /*area*/) override { return false; }
    void endFrame() override { ++frames; }
    [[nodiscard]] int framesInFlight() const override { return 0; }
    [[nodiscard]] bool hasAlpha() const override { return false; }
    [[nodiscard]] std::uint8_t backgroundAlpha() const override { return 255; }

    void prepare() override {}
    [[nodiscard]] const input::ModifierMap& modifierMap() const override {
        return input::pcModifiers();
    }
    void setCursorArea(base::PixelRect cell, int /*baseline*/) override { cursorArea = cell; }
    void setLed(Led /*led*/, bool /*lit*/) override {}
    [[nodiscard]] bool isLit(Led /*led*/) const override { return false; }
    bool setSecure(bool secure) override { return secure; }

    void setShape(std::string_view /*name*/) override {}
    void overrideShape(const platform::PointerStyle& /*style*/) override {}
    void hide(bool /*untilMoved*/) override {}
    std::optional<input::PointerEvent> query() override { return std::nullopt; }
    bool capture(std::function<void()> /*lost*/) override { return true; }
    void release() override {}

    std::vector<FakeWindow*>& registry_;
    io::Timer manager_;
    base::PixelSize size_{1, 1};
    base::PixelSize wanted_;
    bool visible_ = false;
};

class FakePlatform final : public platform::Platform {
public:
    explicit FakePlatform(io::EventLoop& loop) : loop_(loop) {}

    /// The windows that exist, from the oldest to the newest.
    std::vector<FakeWindow*> windows;
    FakeSelections* selections = nullptr;
    std::string serverResources;

    void listen() override {}
    std::unique_ptr<platform::Window>
    createWindow(const platform::WindowRequest& /*request*/) override {
        return std::make_unique<FakeWindow>(loop_, windows);
    }
    std::unique_ptr<platform::Selections>
    createSelections(const config::SelectionSettings& /*settings*/) override {
        auto made = std::make_unique<FakeSelections>(loop_);
        selections = made.get();
        return made;
    }
    [[nodiscard]] std::string displayName() const override { return {}; }
    [[nodiscard]] config::DisplayResources resources() const override {
        return {serverResources, {}};
    }
    void rereadResources() override {}
    base::ColourNames& colourNames() override { return colourNames_; }
    font::CoreFonts* coreFonts() override { return &fonts_; }

private:
    io::EventLoop& loop_;
    base::StandardColourNames colourNames_;
    FakeFonts fonts_;
};

} // namespace glass::app
