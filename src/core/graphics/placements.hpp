#pragma once

#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/kitty_placement.hpp"

#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace glass::graphics {

/// An image that has been placed over cells. Sixel and ReGIS images have no ids and are not scaled.
struct Placement {
    Placement(KittyPlacement what, base::PixelSize cellSize)
        : request(std::move(what)), cell(cellSize), layout(layOut(request, cell)) {}

    /// Returns the rectangle that the source must be scaled to, to cover the same cells at this
    /// cell size.
    [[nodiscard]] base::PixelRect targetAt(base::PixelSize cellSize) const;
    /// The pixels of `area`, which must lie within targetAt(cellSize).
    [[nodiscard]] Image render(base::PixelSize cellSize, base::PixelRect area) const;

    KittyPlacement request;
    base::PixelSize cell;
    KittyLayout layout;
};

/// The placements of one terminal. Their positions are kept in the rows that refer to them.
class Placements {
public:
    /// Ids count up from 1, and are never reused.
    using Id = std::uint64_t;
    /// When there are more placements than this, the oldest are removed.
    static constexpr std::size_t capacity = 1 << 14;

    Id add(Placement placement);
    void remove(Id id);
    /// Removes the placements that are neither virtual nor in `shown`, which must be sorted.
    void keepOnly(std::span<const Id> shown);
    /// Removes the oldest placements that own their pixels, until the rest fit or only one is left.
    void shrinkTo(std::size_t bytes, bool keepNewest);
    void clear();

    /// Returns null if the placement has been removed.
    [[nodiscard]] const Placement* find(Id id) const;
    /// Returns the placements of the kitty images whose ids are in this range, which must not
    /// include 0.
    [[nodiscard]] std::vector<Id> ofImages(std::uint32_t first, std::uint32_t last) const;
    [[nodiscard]] bool showsImage(std::uint32_t imageId) const;
    /// Returns the virtual placement that a placeholder refers to, or 0.
    [[nodiscard]] Id findVirtual(std::uint32_t imageId, std::uint32_t placementId) const;

    [[nodiscard]] std::size_t size() const { return placements_.size(); }
    [[nodiscard]] bool hasVirtual() const { return !virtual_.empty(); }
    /// The size of the pixels that only placements hold. That excludes kitty images that have an
    /// id.
    [[nodiscard]] std::size_t ownedBytes() const { return ownedBytes_; }

private:
    /// The image's id and the placement's.
    using Name = std::pair<std::uint32_t, std::uint32_t>;

    std::map<Id, Placement> placements_;
    std::set<std::pair<Name, Id>> named_;
    std::map<Name, Id> virtual_;
    std::size_t ownedBytes_ = 0;
    Id lastId_ = 0;
};

} // namespace glass::graphics
