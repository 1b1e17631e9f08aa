#include "wayland/wayland_platform.hpp"

#include "base/colour.hpp"
#include "base/colour_names.hpp"
#include "base/diagnostics.hpp"
#include "config/settings/selection_settings.hpp"
#include "config/sources/resource_sources.hpp"
#include "font/core/bitmap_font_files.hpp"
#include "font/core_fonts.hpp"
#include "platform/selections.hpp"
#include "platform/window.hpp"
#include "wayland/connection.hpp"
#include "wayland/desktop.hpp"
#include "wayland/devices/seats.hpp"
#include "wayland/globals.hpp"
#include "wayland/monitors.hpp"
#include "wayland/selection/selections.hpp"
#include "wayland/window/native_window.hpp"

#include <cstdlib>
#include <string>

namespace glass::wayland {
namespace {

/// The token by which a launcher passes the focus on. It is good for one window, so no program
/// that the terminal starts may inherit it.
std::string takeActivationToken() {
    std::string token;
    for (const char* variable : {"DESKTOP_STARTUP_ID", "XDG_ACTIVATION_TOKEN"}) {
        if (const char* value = std::getenv(variable); value != nullptr && *value != '\0') {
            token = value;
        }
        ::unsetenv(variable);
    }
    return token;
}

class WaylandPlatform final : public platform::Platform {
public:
    explicit WaylandPlatform(io::EventLoop& loop) : connection_(loop) {
        connection_.beforeExit = [this](const base::Failure& why) { onFatalError.notify(why); };
        // The first font is loaded for the monitors' scale.
        connection_.roundTrip();
    }

    void listen() override { connection_.listen(); }

    std::unique_ptr<platform::Window>
    createWindow(const platform::WindowRequest& request) override {
        if (request.owner == nullptr && !request.settings.into.empty()) {
            throw base::Failure(
                "-into needs X: Wayland cannot put a window into another program's");
        }
        return std::make_unique<NativeWindow>(desktop_, request, takeActivationToken());
    }

    std::unique_ptr<platform::Selections>
    createSelections(const config::SelectionSettings& settings) override {
        return std::make_unique<Selections>(desktop_, settings);
    }

    [[nodiscard]] std::string displayName() const override { return {}; }
    [[nodiscard]] config::DisplayResources resources() const override {
        return config::DisplayResources::withoutDisplay();
    }
    void rereadResources() override { fonts_.rescan(); }
    base::ColourNames& colourNames() override { return colours_; }
    font::CoreFonts* coreFonts() override { return &fonts_; }

private:
    Connection connection_;
    Globals globals_{connection_};
    Monitors monitors_{globals_};
    Seats seats_{connection_, globals_};
    Desktop desktop_{connection_, globals_, monitors_, seats_};
    base::StandardColourNames colours_;
    font::BitmapFontFiles fonts_;
};

} // namespace

std::unique_ptr<platform::Platform> openPlatform(io::EventLoop& loop) {
    return std::make_unique<WaylandPlatform>(loop);
}

} // namespace glass::wayland
