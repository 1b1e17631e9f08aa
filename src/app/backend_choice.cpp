#include "app/backend_choice.hpp"

#include "base/colour_names.hpp"
#include "base/diagnostics.hpp"
#include "config/profiles/profile.hpp"
#include "config/settings.hpp"
#include "config/settings/backend_settings.hpp"
#include "config/settings/font_settings.hpp"
#include "config/settings/window_settings.hpp"
#include "config/sources/resource_sources.hpp"
#include "font/font_list.hpp"
#include "platform/window_geometry.hpp"

#include <algorithm>
#include <cstdlib>
#include <fmt/format.h>
#include <optional>
#include <string_view>
#include <utility>

namespace glass::app {
namespace {

bool isVariableSet(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != '\0';
}

bool namesPosition(const std::string& text) {
    const std::optional<platform::WindowGeometry> geometry = platform::WindowGeometry::parse(text);
    return geometry &&
           (geometry->position || geometry->monitor != platform::WindowGeometry::wholeScreen);
}

bool startsWithCoreFont(const config::FontSettings& fonts) {
    const font::FontList list = fonts.faceName.empty()
                                    ? font::parseCoreFontList(fonts.core.numbered[0])
                                    : font::parseFaceList(fonts.faceName);
    return fonts.renderFont == config::RenderFont::off || list.patterns.empty();
}

/// What the user has asked for that only X does in full; empty if there is nothing.
std::string reasonToPreferX(const config::CommandLine& line,
                            const config::Configuration& configuration) {
    const config::Settings& settings = configuration.settings;
    const config::WindowSettings& window = settings.window;
    if (line.profile != config::profiles().data()) {
        return fmt::format("the profile is {}", line.profile->name);
    }
    const std::pair<bool, std::string_view> reasons[] = {
        {!window.transientFor.empty(), "-transient names a window"},
        {window.overrideRedirect, "overrideRedirect is set"},
        {window.startUnmapped && configuration.wasGiven("notMapped"), "notMapped is set"},
        {namesPosition(window.geometry) || namesPosition(window.textGeometry) ||
             namesPosition(settings.tek.geometry),
         "the geometry has a position"},
        {startsWithCoreFont(settings.fonts), "the font is a core font"},
    };
    for (const auto& [holds, reason] : reasons) {
        if (holds) {
            return std::string(reason);
        }
    }
    return {};
}

class BackendChooser {
public:
    BackendChooser(io::EventLoop& loop, const config::CommandLine& line, const Backends& backends)
        : loop_(loop), line_(line), backends_(backends), display_(config::displayFor(line)) {}

    OpenedBackend open() {
        // On a plain X desktop, the files need not be read once more just to make the choice.
        if (hasX() && !hasWayland() &&
            std::ranges::count(line_.assignments, "-backend",
                               &config::CommandLine::Assignment::option) == 0) {
            OpenedBackend x = openX(whyNoWayland());
            if (x.configuration.settings.backend.choice != config::Backend::wayland) {
                return x;
            }
            x.platform.reset();
            return openWayland(withoutDisplay(), "backend is wayland");
        }
        config::Configuration configuration = withoutDisplay();
        switch (configuration.settings.backend.choice) {
        case config::Backend::x11: return openX("backend is x11");
        case config::Backend::wayland:
            return openWayland(std::move(configuration), "backend is wayland");
        case config::Backend::automatic: break;
        }
        return openEither(std::move(configuration));
    }

private:
    [[nodiscard]] bool hasX() const {
        return backends_.x11 && (!display_.empty() || isVariableSet("DISPLAY"));
    }
    [[nodiscard]] bool hasWayland() const {
        return backends_.wayland &&
               (isVariableSet("WAYLAND_DISPLAY") || isVariableSet("WAYLAND_SOCKET"));
    }
    [[nodiscard]] std::string whyNoWayland() const {
        return backends_.wayland ? "WAYLAND_DISPLAY is not set" : "this build has no Wayland";
    }
    [[nodiscard]] std::string whyNoX() const {
        return backends_.x11 ? "DISPLAY is not set, and -display was not given"
                             : "this build has no X";
    }

    [[nodiscard]] config::Configuration withoutDisplay() const {
        base::StandardColourNames colours;
        return config::loadConfiguration(line_, config::DisplayResources::withoutDisplay(),
                                         colours);
    }

    OpenedBackend openEither(config::Configuration configuration) {
        if (!hasWayland() && !hasX()) {
            throw base::Failure(fmt::format("no display: {}; {}", whyNoX(), whyNoWayland()));
        }
        if (!hasWayland()) {
            return openX(whyNoWayland());
        }
        // These two mean nothing without X, so there is no falling back.
        if (!display_.empty()) {
            return openX("-display names an X server");
        }
        if (hasX() && !configuration.settings.window.into.empty()) {
            return openX("-into names a window");
        }
        const std::string reason = hasX() ? reasonToPreferX(line_, configuration) : "";
        // A variable may be left over from a session that has ended, as it often is under tmux.
        try {
            return reason.empty() ? openWayland(std::move(configuration), "a compositor is there")
                                  : openX(reason);
        } catch (const base::Failure& first) {
            if (!hasX()) {
                throw;
            }
            try {
                return reason.empty() ? openX(first.what())
                                      : openWayland(withoutDisplay(), first.what());
            } catch (const base::Failure& second) {
                throw base::Failure(fmt::format("{}; {}", first.what(), second.what()));
            }
        }
    }

    OpenedBackend openX(std::string_view reason) {
        if (!backends_.x11) {
            throw base::Failure(fmt::format("{}, but {}", reason, whyNoX()));
        }
        std::unique_ptr<platform::Platform> platform = backends_.x11(loop_, display_);
        config::Configuration configuration =
            config::loadConfiguration(line_, platform->resources(), platform->colourNames());
        return {std::move(platform), std::move(configuration), fmt::format("x11: {}", reason)};
    }

    OpenedBackend openWayland(config::Configuration configuration, std::string_view reason) {
        if (!backends_.wayland) {
            throw base::Failure(fmt::format("{}, but {}", reason, whyNoWayland()));
        }
        if (!display_.empty()) {
            ::setenv("DISPLAY", display_.c_str(), 1);
        }
        const bool inherited = isVariableSet("WAYLAND_SOCKET");
        return {backends_.wayland(loop_), std::move(configuration),
                fmt::format("wayland: {}", reason), !inherited};
    }

    io::EventLoop& loop_;
    const config::CommandLine& line_;
    const Backends& backends_;
    std::string display_;
};

} // namespace

OpenedBackend openBackend(io::EventLoop& loop, const config::CommandLine& line,
                          const Backends& backends) {
    return BackendChooser(loop, line, backends).open();
}

} // namespace glass::app
