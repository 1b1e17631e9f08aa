#include "x11/xrdb_symbols.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <fmt/format.h>
#include <span>
#include <string>
#include <string_view>

namespace glass::x11 {
namespace {

constexpr std::array visualClassNames{"StaticGray",  "GrayScale", "StaticColor",
                                      "PseudoColor", "TrueColor", "DirectColor"};

config::Symbol numberSymbol(std::string_view name, long value) {
    return {std::string(name), std::to_string(value)};
}

void addServerSymbols(std::vector<config::Symbol>& symbols, Display* display) {
    const std::string_view name = XDisplayString(display);
    const std::size_t colon = name.rfind(':');
    const std::string_view host = name.substr(0, colon);
    if (!host.empty() && host != "unix" && host != "localhost") {
        symbols.push_back({"SERVERHOST", std::string(host)});
    }
    symbols.insert(
        symbols.end(),
        {{"DISPLAY_NUM", std::string(base::splitOnce(name.substr(colon + 1), '.').first)},
         numberSymbol("VERSION", XProtocolVersion(display)),
         numberSymbol("REVISION", XProtocolRevision(display)),
         {"VENDOR", XServerVendor(display)},
         config::flagSymbol("VNDR_", XServerVendor(display)),
         numberSymbol("RELEASE", XVendorRelease(display)),
         numberSymbol("NUM_SCREENS", XScreenCount(display))});
    int count = 0;
    char** extensions = XListExtensions(display, &count);
    for (const char* extension : std::span(extensions, count)) {
        symbols.push_back(config::flagSymbol("EXT_", extension));
    }
    XFreeExtensionList(extensions);
}

void addScreenSymbols(std::vector<config::Symbol>& symbols, Screen* screen) {
    const auto pixelsPerMetre = [](long pixels, int millimetres) {
        return (pixels * 100'000 / std::max(millimetres, 1) + 50) / 100;
    };
    const Visual& visual = *screen->root_visual;
    const std::string className = visualClassNames.at(visual.c_class);
    symbols.insert(symbols.end(),
                   {numberSymbol("SCREEN_NUM", XScreenNumberOfScreen(screen)),
                    numberSymbol("WIDTH", screen->width),
                    numberSymbol("HEIGHT", screen->height),
                    numberSymbol("X_RESOLUTION", pixelsPerMetre(screen->width, screen->mwidth)),
                    numberSymbol("Y_RESOLUTION", pixelsPerMetre(screen->height, screen->mheight)),
                    numberSymbol("PLANES", screen->root_depth),
                    numberSymbol("BITS_PER_RGB", visual.bits_per_rgb),
                    {"CLASS", className},
                    {"CLASS_" + className, std::to_string(visual.visualid)}});
    if (visual.c_class >= StaticColor) {
        symbols.push_back({"COLOR"});
    }
    for (const Depth& depth : std::span(screen->depths, screen->ndepths)) {
        for (const Visual& other : std::span(depth.visuals, depth.nvisuals)) {
            const std::string name =
                fmt::format("CLASS_{}_{}", visualClassNames.at(other.c_class), depth.depth);
            if (std::ranges::count(symbols, name, &config::Symbol::name) == 0) {
                symbols.push_back({name, std::to_string(other.visualid)});
            }
        }
    }
}

} // namespace

std::vector<config::Symbol> xrdbSymbols(Display* display) {
    std::vector<config::Symbol> symbols;
    addServerSymbols(symbols, display);
    addScreenSymbols(symbols, XDefaultScreenOfDisplay(display));
    return symbols;
}

} // namespace glass::x11
