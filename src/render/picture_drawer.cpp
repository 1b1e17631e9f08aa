#include "render/picture_drawer.hpp"

#include "graphics/kitty_placement.hpp"
#include "graphics/placements.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/style.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <tuple>

namespace glass::render {
namespace {

/// Enough for a 4K window that one picture fills.
constexpr std::size_t mostScaledBytes = 48 << 20;

std::uint32_t idInColour(grid::Colour colour) {
    return colour.kind() == grid::Colour::Kind::direct ? colour.rgb().packed() : colour.index();
}

std::optional<graphics::PlaceholderCell>
placeholderAt(const Scene& scene, const grid::Row& row, int column,
              const std::optional<graphics::PlaceholderCell>& left) {
    const grid::Cell cell = row.at(column);
    if ((cell.isCluster() ? row.cluster(cell)[0] : cell.code()) != graphics::kittyPlaceholder) {
        return std::nullopt;
    }
    const grid::Colour underline =
        scene.decorations != nullptr
            ? scene.decorations->find(cell.style.decoration()).underlineColour
            : grid::Colour();
    return graphics::readPlaceholder(cell.isCluster() ? row.cluster(cell).substr(1) : U"",
                                     idInColour(cell.style.foreground), idInColour(underline),
                                     left);
}

void addPlaceholders(const Scene& scene, const grid::Row& row, std::vector<grid::Strip>& strips) {
    std::optional<graphics::PlaceholderCell> cell;
    for (int column = 0; column < row.used(); ++column) {
        cell = placeholderAt(scene, row, column, cell);
        const grid::PictureId id =
            cell ? scene.placements->findVirtual(cell->imageId, cell->placementId) : 0;
        if (id == 0) {
            continue;
        }
        const grid::Strip strip{id, cell->position.row, column - cell->position.column, column,
                                column + 1};
        grid::Strip* last = strips.empty() ? nullptr : &strips.back();
        if (last != nullptr && last->picture == id && last->slice == strip.slice &&
            last->origin == strip.origin && last->to == column) {
            ++last->to;
        } else {
            strips.push_back(strip);
        }
    }
}

PictureLayer layerAt(int z) {
    return z >= 0                             ? PictureLayer::overText
           : z >= graphics::underBackgroundsZ ? PictureLayer::underText
                                              : PictureLayer::underBackgrounds;
}

} // namespace

std::vector<grid::Strip> picturesInRow(const Scene& scene, const grid::Row& row) {
    std::vector<grid::Strip> strips;
    if (scene.placements == nullptr || scene.placements->size() == 0) {
        return strips;
    }
    for (grid::Strip strip : row.strips().all()) {
        strip.to = std::min(strip.to, scene.columns);
        if (strip.from < strip.to && scene.placements->find(strip.picture) != nullptr) {
            strips.push_back(strip);
        }
    }
    if (scene.placements->hasVirtual() && !row.isPlain()) {
        addPlaceholders(scene, row, strips);
    }
    std::ranges::sort(strips, {}, [&](const grid::Strip& strip) {
        const graphics::KittyPlacement& request = scene.placements->find(strip.picture)->request;
        return std::tuple(request.z, request.imageId, strip.picture, strip.from);
    });
    return strips;
}

void PictureDrawer::prepare(const Scene& scene, base::PixelSize cell) {
    if (cell != cell_ || scaledBytes_ > mostScaledBytes || scene.placements == nullptr ||
        scene.placements->size() == 0) {
        cell_ = cell;
        scaled_.clear();
        scaledBytes_ = 0;
    }
}

void PictureDrawer::draw(const Scene& scene, std::span<const grid::Strip> strips,
                         base::PixelRect area, Drawing& drawing) {
    for (const grid::Strip& strip : strips) {
        const graphics::Placement& placement = *scene.placements->find(strip.picture);
        // These two rectangles are measured from the picture's first cell, which is at `corner`.
        const base::PixelPoint corner{scene.origin.x + strip.origin * cell_.width,
                                      area.y - strip.slice * cell_.height};
        const base::PixelRect target = placement.targetAt(cell_);
        const base::PixelRect part = target.intersection(
            {(strip.from - strip.origin) * cell_.width, strip.slice * cell_.height,
             (strip.to - strip.from) * cell_.width, cell_.height});
        const base::PixelRect shown =
            area.intersection({corner.x + part.x, corner.y + part.y, part.width, part.height});
        if (shown.empty()) {
            continue;
        }
        const base::PixelRect source = placement.request.source;
        const bool scales = source.width != target.width || source.height != target.height;
        const base::PixelPoint start =
            scales ? base::PixelPoint{part.x, part.y}
                   : base::PixelPoint{target.x - source.x, target.y - source.y};
        drawing.pictures.push_back(
            {scales ? scaledPart(strip.picture, placement, part) : placement.request.image,
             {corner.x + start.x, corner.y + start.y},
             shown,
             layerAt(placement.request.z)});
    }
}

std::shared_ptr<const graphics::Image>
PictureDrawer::scaledPart(grid::PictureId id, const graphics::Placement& placement,
                          base::PixelRect part) {
    auto& image = scaled_[{id, {part.x, part.y, part.width}}];
    if (!image) {
        image = std::make_shared<const graphics::Image>(placement.render(cell_, part));
        scaledBytes_ += image->bytes();
    }
    return image;
}

} // namespace glass::render
