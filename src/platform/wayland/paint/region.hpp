#pragma once

#include "base/geometry.hpp"

#include <cstddef>
#include <pixman.h>
#include <span>
#include <vector>

namespace glass::wayland {

/// A set of pixels.
class Region {
public:
    Region() { pixman_region32_init(&region_); }
    /// The rectangles may overlap, and only what lies within `clip` counts.
    Region(std::span<const base::PixelRect> rectangles, base::PixelRect clip);
    explicit Region(base::PixelRect area) : Region({&area, 1}, area) {}
    Region(const Region&) = delete;
    Region& operator=(const Region&) = delete;
    ~Region() { pixman_region32_fini(&region_); }

    void add(const Region& other) { pixman_region32_union(&region_, &region_, &other.region_); }
    void remove(const Region& other) {
        pixman_region32_subtract(&region_, &region_, &other.region_);
    }
    void clear() { pixman_region32_clear(&region_); }

    [[nodiscard]] base::PixelRect bounds() const;
    /// They do not overlap, and go from the top down.
    [[nodiscard]] std::vector<base::PixelRect> rectangles() const;
    /// At most so many rectangles, which cover more than the region only if they must.
    [[nodiscard]] std::vector<base::PixelRect> cover(std::size_t most) const;

private:
    /// Before 0.42, pixman takes no pointers to const.
    mutable pixman_region32_t region_{};
};

} // namespace glass::wayland
