#include "wayland/paint/region.hpp"

#include "font/bitmap.hpp"

namespace glass::wayland {
namespace {

base::PixelRect rectangleOf(const pixman_box32_t& box) {
    return {box.x1, box.y1, box.x2 - box.x1, box.y2 - box.y1};
}

} // namespace

Region::Region(std::span<const base::PixelRect> rectangles, base::PixelRect clip) {
    std::vector<pixman_box32_t> boxes;
    boxes.reserve(rectangles.size());
    for (const base::PixelRect& rectangle : rectangles) {
        if (const base::PixelRect part = rectangle.intersection(clip); !part.empty()) {
            boxes.push_back({part.x, part.y, part.x + part.width, part.y + part.height});
        }
    }
    pixman_region32_init_rects(&region_, boxes.data(), static_cast<int>(boxes.size()));
}

base::PixelRect Region::bounds() const {
    return rectangleOf(*pixman_region32_extents(&region_));
}

std::vector<base::PixelRect> Region::rectangles() const {
    int count = 0;
    const pixman_box32_t* boxes = pixman_region32_rectangles(&region_, &count);
    std::vector<base::PixelRect> result;
    result.reserve(count);
    for (const pixman_box32_t& box : std::span(boxes, count)) {
        result.push_back(rectangleOf(box));
    }
    return result;
}

std::vector<base::PixelRect> Region::cover(std::size_t most) const {
    std::vector<base::PixelRect> exact = rectangles();
    if (exact.size() <= most) {
        return exact;
    }
    std::vector<base::PixelRect> merged(most);
    for (std::size_t index = 0; index < exact.size(); ++index) {
        base::PixelRect& group = merged[index * most / exact.size()];
        group = font::enclosing(group, exact[index]);
    }
    return merged;
}

} // namespace glass::wayland
