#pragma once

#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/strips.hpp"
#include "render/painter.hpp"
#include "render/scene.hpp"

#include <array>
#include <cstddef>
#include <map>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace glass::render {

/// Returns a row's pictures from the bottom layer up: its strips, and those that its placeholders
/// stand for.
std::vector<grid::Strip> picturesInRow(const Scene& scene, const grid::Row& row);

/// Adds pictures to drawings, and keeps the parts that it had to scale.
class PictureDrawer {
public:
    /// Called before each frame.
    void prepare(const Scene& scene, base::PixelSize cell);
    /// Draws what lies in `area`, which is part of one row.
    void draw(const Scene& scene, std::span<const grid::Strip> strips, base::PixelRect area,
              Drawing& drawing);

private:
    std::shared_ptr<const graphics::Image>
    scaledPart(grid::PictureId id, const graphics::Placement& placement, base::PixelRect part);

    base::PixelSize cell_;
    /// The scaled parts, keyed by picture and by the part's x, y and width.
    std::map<std::pair<grid::PictureId, std::array<int, 3>>, std::shared_ptr<const graphics::Image>>
        scaled_;
    std::size_t scaledBytes_ = 0;
};

} // namespace glass::render
