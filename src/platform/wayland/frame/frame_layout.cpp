#include "wayland/frame/frame_layout.hpp"

#include "wayland/protocols.hpp"

#include <utility>

namespace glass::wayland {
namespace {

constexpr int resizeEdgeWidth = 12;
/// This much of each edge counts as its corner.
constexpr int cornerLength = 20;

} // namespace

LogicalRect FrameLayout::reach() const {
    const auto [x, y, width, height] = window();
    const int edge = maximised ? 0 : resizeEdgeWidth;
    return {x - edge, y - edge, width + 2 * edge, height + 2 * edge};
}

std::array<LogicalRect, 4> FrameLayout::parts() const {
    const int margin = maximised ? 0 : shadowWidth;
    const auto [width, height] = contents;
    return {{{-margin, -titleBarHeight - margin, width + 2 * margin, titleBarHeight + margin},
             {-margin, 0, margin, height},
             {width, 0, margin, height},
             {-margin, height, width + 2 * margin, margin}}};
}

std::vector<FrameLayout::Button> FrameLayout::buttons() const {
    using Offered = std::pair<FrameButton, bool>;
    std::vector<Button> list;
    int right = contents.width;
    for (const auto& [kind, offered] : {Offered{FrameButton::close, true},
                                        {FrameButton::maximise, can.maximise},
                                        {FrameButton::minimise, can.minimise}}) {
        // Some of the bar must be left to move the window by.
        if (offered && right >= 2 * titleBarHeight) {
            right -= titleBarHeight;
            list.push_back({kind, {right, -titleBarHeight, titleBarHeight, titleBarHeight}});
        }
    }
    return list;
}

FrameSpot FrameLayout::spotAt(LogicalPoint point) const {
    const LogicalRect box = window();
    if (box.contains(point) || maximised) {
        for (const Button& button : buttons()) {
            if (button.area.contains(point)) {
                return {.button = button.kind};
            }
        }
        return {};
    }
    const auto edgeAlong = [](double at, int start, int length, std::uint32_t first,
                              std::uint32_t last) {
        return at >= start + length - cornerLength && at >= start + length / 2.0 ? last
               : at < start + cornerLength                                       ? first
                                                                                 : 0U;
    };
    return {.edge = edgeAlong(point.x, box.x, box.width, XDG_TOPLEVEL_RESIZE_EDGE_LEFT,
                              XDG_TOPLEVEL_RESIZE_EDGE_RIGHT) |
                    edgeAlong(point.y, box.y, box.height, XDG_TOPLEVEL_RESIZE_EDGE_TOP,
                              XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM)};
}

} // namespace glass::wayland
