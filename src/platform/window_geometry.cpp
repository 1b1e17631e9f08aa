#include "platform/window_geometry.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace glass::platform {

namespace {

/// Window systems keep coordinates in 16 bits.
constexpr int longestWindowSide = 32767;

bool takeOneOf(std::string_view& text, std::string_view characters) {
    if (text.empty() || characters.find(text.front()) == std::string_view::npos) {
        return false;
    }
    text.remove_prefix(1);
    return true;
}

std::optional<int> takeGeometryNumber(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    const auto number = base::parseInteger(digits);
    if (!number || *number > longestWindowSide) {
        return std::nullopt;
    }
    text.remove_prefix(digits.size());
    return number;
}

std::optional<WindowGeometry::Offset> takeOffset(std::string_view& text) {
    const bool fromFarEdge = text.starts_with('-');
    if (!takeOneOf(text, "+-")) {
        return std::nullopt;
    }
    const int sign = text.starts_with('-') ? -1 : 1;
    takeOneOf(text, "+-");
    const auto pixels = takeGeometryNumber(text);
    if (!pixels) {
        return std::nullopt;
    }
    return WindowGeometry::Offset{sign * *pixels, fromFarEdge};
}

std::optional<int> parseMonitor(std::string_view text) {
    if (text.empty() || text == "g") {
        return WindowGeometry::wholeScreen;
    }
    if (text == "c") {
        return WindowGeometry::pointerMonitor;
    }
    const auto number = base::parseInteger(text);
    return number && *number >= 0 ? number : std::nullopt;
}

} // namespace

base::PixelSize WindowMetrics::sizeFor(base::GridSize grid) const {
    const auto side = [](int count, int step, int margin) {
        const int most = std::max(1, (longestWindowSide - margin) / step);
        return std::clamp(count, 1, most) * step + margin;
    };
    return {side(grid.columns, cell.width, margins.width),
            side(grid.rows, cell.height, margins.height)};
}

base::GridSize WindowMetrics::gridFor(base::PixelSize size) const {
    return {std::max(1, (size.width - margins.width) / cell.width),
            std::max(1, (size.height - margins.height) / cell.height)};
}

std::optional<WindowGeometry> WindowGeometry::parse(std::string_view text) {
    auto [rest, suffix] = base::splitOnce(base::trim(text), '@');
    const auto monitor = parseMonitor(suffix);
    if (!monitor) {
        return std::nullopt;
    }
    WindowGeometry geometry{.monitor = *monitor};
    takeOneOf(rest, "=");
    geometry.width = takeGeometryNumber(rest);
    if (takeOneOf(rest, "xX")) {
        geometry.height = takeGeometryNumber(rest);
        if (!geometry.height) {
            return std::nullopt;
        }
    }
    if (!rest.empty()) {
        const auto x = takeOffset(rest);
        const auto y = rest.empty() ? Offset{} : takeOffset(rest);
        if (!x || !y || !rest.empty()) {
            return std::nullopt;
        }
        geometry.position = Position{*x, *y};
    }
    return geometry;
}

WindowGeometry WindowGeometry::completedBy(const WindowGeometry& other) const {
    return {width ? width : other.width, height ? height : other.height,
            position ? position : other.position, monitor != wholeScreen ? monitor : other.monitor};
}

base::GridSize WindowGeometry::gridOr(base::GridSize fallback) const {
    return {std::max(1, width.value_or(fallback.columns)),
            std::max(1, height.value_or(fallback.rows))};
}

base::PixelPoint WindowGeometry::place(base::PixelSize size, base::PixelRect area) const {
    const auto along = [](Offset offset, int start, int room) {
        return start + (offset.fromFarEdge ? room - offset.pixels : offset.pixels);
    };
    const Position offsets = position.value_or(Position{});
    return {along(offsets.x, area.x, area.width - size.width),
            along(offsets.y, area.y, area.height - size.height)};
}

base::PixelPoint keptWithin(base::PixelRect area, base::PixelRect window) {
    return {std::max(area.x, std::min(window.x, area.x + area.width - window.width)),
            std::max(area.y, std::min(window.y, area.y + area.height - window.height))};
}

WindowGeometry geometrySetting(std::string_view text) {
    const auto geometry = WindowGeometry::parse(text);
    if (!geometry) {
        base::warn(fmt::format("ignoring the geometry \"{}\": it is not like 80x24+0-0", text));
    }
    return geometry.value_or(WindowGeometry{});
}

} // namespace glass::platform
