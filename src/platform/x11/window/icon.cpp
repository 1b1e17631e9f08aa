#include "x11/window/icon.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "platform/window_icon.hpp"
#include "x11/properties.hpp"
#include "x11/refusal.hpp"

#include <X11/Xatom.h>
#include <X11/xpm.h>
#include <cstdint>
#include <cstdio>
#include <fmt/format.h>
#include <optional>
#include <string>
#include <string_view>
#include <sys/stat.h>
#include <utility>
#include <vector>

namespace glass::x11 {

namespace {

constexpr int classicIconSide = 48;

struct LoadedIcon {
    std::string path;
    IconPixmaps pixmaps;
};

std::optional<IconPixmaps> readIconFile(::Display* display, const std::string& path) {
    Pixmap image = None;
    Pixmap mask = None;
    int outcome = XpmOpenFailed;
    const bool made = granted(display, [&] {
        outcome = XpmReadFileToPixmap(display, XDefaultRootWindow(display), path.c_str(), &image,
                                      &mask, nullptr);
    });
    IconPixmaps pixmaps{{display, image}, {display, mask}};
    if (made && outcome >= XpmSuccess) {
        return pixmaps;
    }
    // Either of them may not exist.
    granted(display, [&pixmaps] { pixmaps = {}; });
    return std::nullopt;
}

std::optional<LoadedIcon> loadIconFile(::Display* display, const std::string& name) {
    for (const std::string_view folder : {"", "/usr/local/share/pixmaps/", "/usr/share/pixmaps/"}) {
        for (const std::string_view suffix : {"", ".xpm", "_48x48", "_48x48.xpm"}) {
            std::string path =
                fmt::format("{}{}{}", name.starts_with('/') ? "" : folder, name, suffix);
            struct stat file{};
            if (::stat(path.c_str(), &file) != 0 || !S_ISREG(file.st_mode)) {
                continue;
            }
            if (std::optional<IconPixmaps> pixmaps = readIconFile(display, path)) {
                return LoadedIcon{std::move(path), std::move(*pixmaps)};
            }
        }
    }
    return std::nullopt;
}

PixmapId iconBitmap(::Display* display, const std::vector<std::uint32_t>& pixels,
                    bool (*isSet)(std::uint32_t)) {
    std::vector<unsigned char> bits(pixels.size() / 8);
    for (std::size_t i = 0; i < pixels.size(); ++i) {
        bits[i / 8] |= static_cast<unsigned char>(isSet(pixels[i]) ? 1U << i % 8 : 0U);
    }
    return {display, XCreateBitmapFromData(display, XDefaultRootWindow(display),
                                           reinterpret_cast<const char*>(bits.data()),
                                           classicIconSide, classicIconSide)};
}

IconPixmaps installOwnIcon(const Connection& connection, ::Window window) {
    ::Display* display = connection.display();
    std::vector<unsigned long> images;
    std::vector<std::uint32_t> pixels;
    for (const int side : {16, 32, classicIconSide}) {
        pixels = platform::drawIcon(side);
        images.insert(images.end(), 2, side);
        images.insert(images.end(), pixels.begin(), pixels.end());
    }
    WindowProperty{display, window, connection.atoms().netWmIcon}.setNumbers(XA_CARDINAL, images);
    return {iconBitmap(display, pixels, [](std::uint32_t pixel) { return (pixel & 0x8000) == 0; }),
            iconBitmap(display, pixels, [](std::uint32_t pixel) { return pixel >> 31 != 0; })};
}

} // namespace

IconPixmaps installIcon(const Connection& connection, ::Window window,
                        const config::WindowSettings& settings) {
    const auto report = [&settings](std::string_view what) {
        if (settings.reportIcons) {
            fmt::print("icon: {}\n", what);
            std::fflush(stdout);
        }
    };
    if (base::equalsIgnoringCase(settings.iconHint, "none")) {
        report("none");
        return {};
    }
    const std::string& name = settings.iconHint.empty() ? settings.iconName : settings.iconHint;
    if (auto loaded = name.empty() ? std::nullopt : loadIconFile(connection.display(), name)) {
        report(loaded->path);
        return std::move(loaded->pixmaps);
    }
    // xterm's own names are common in resource files, and stand for the built-in icon.
    if (!settings.iconHint.empty() &&
        (name.find("xterm") == std::string::npos || name.find('/') != std::string::npos)) {
        base::warn(fmt::format("iconHint: cannot read an XPM file called \"{}\"", name));
    }
    report("built in");
    return installOwnIcon(connection, window);
}

} // namespace glass::x11
