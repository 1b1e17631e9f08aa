#include "x11/x_platform.hpp"

#include "base/colour.hpp"
#include "base/diagnostics.hpp"
#include "config/settings/selection_settings.hpp"
#include "config/sources/resource_sources.hpp"
#include "font/core_fonts.hpp"
#include "platform/capabilities.hpp"
#include "platform/selections.hpp"
#include "platform/window.hpp"
#include "x11/connection.hpp"
#include "x11/devices/keyboard.hpp"
#include "x11/font/server_fonts.hpp"
#include "x11/native_window.hpp"
#include "x11/paint/paint_contexts.hpp"
#include "x11/selection/selections.hpp"
#include "x11/session_client.hpp"
#include "x11/startup_notice.hpp"
#include "x11/xrdb_symbols.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace glass::x11 {
namespace {

class XPlatform final : public platform::Platform {
public:
    XPlatform(io::EventLoop& loop, const std::string& name) : connection_(loop, name) {
        connection_.onFatalError([this](const base::Failure& why) { onFatalError.notify(why); });
        connection_.setFilter([this](XEvent& event) {
            const bool remapped = std::ranges::any_of(
                keyboards_, [&](const Keyboard* keyboard) { return keyboard->filter(event); });
            if (remapped) {
                std::ranges::for_each(keyboards_, &Keyboard::forgetMapping);
            }
            return remapped;
        });
    }

    void listen() override {
        startup_.finish();
        connection_.listen();
    }

    std::unique_ptr<platform::Window>
    createWindow(const platform::WindowRequest& request) override {
        if (request.settings.synchronous) {
            XSynchronize(connection_.display(), True);
        }
        auto window = std::make_unique<NativeWindow>(connection_, paint_, keyboards_, request);
        // Only the first window is the one that the desktop is waiting for.
        if (!std::exchange(hasMadeWindow_, true)) {
            startup_.mark(window->properties()->id());
        }
        return window;
    }

    std::unique_ptr<platform::Selections>
    createSelections(const config::SelectionSettings& settings) override {
        return std::make_unique<Selections>(connection_, settings);
    }

    [[nodiscard]] std::string displayName() const override { return connection_.name(); }
    [[nodiscard]] config::DisplayResources resources() const override {
        return {connection_.serverResources(), connection_.screenResources(),
                [this] { return xrdbSymbols(connection_.display()); }};
    }
    void rereadResources() override { connection_.rereadResources(); }
    base::ColourNames& colourNames() override { return connection_; }

    font::CoreFonts* coreFonts() override { return &fonts_; }
    platform::SessionManagement* sessionManagement() override { return &session_; }

private:
    Connection connection_;
    StartupNotice startup_{connection_};
    ServerFonts fonts_{connection_.display()};
    PaintContexts paint_{connection_.loop(), connection_.display()};
    SessionClient session_{connection_};
    std::vector<Keyboard*> keyboards_;
    bool hasMadeWindow_ = false;
};

} // namespace

std::unique_ptr<platform::Platform> openPlatform(io::EventLoop& loop,
                                                 const std::string& displayName) {
    return std::make_unique<XPlatform>(loop, displayName);
}

} // namespace glass::x11
