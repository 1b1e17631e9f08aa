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

/// An image as it was laid over cells. Those of sixel and ReGIS have no ids and are not scaled.
struct Placement {
    Placement(KittyPlacement what, base::PixelSize cellSize)
        : request(std::move(what)), cell(cellSize), layout(layOut(request, cell)) {}

    /// What the source is scaled to, so that it covers the same cells when they have this size.
    [[nodiscard]] base::PixelRect targetAt(base::PixelSize cellSize) const;
    /// The pixels of `area`, which must lie within targetAt(cellSize).
    [[nodiscard]] Image render(base::PixelSize cellSize, base::PixelRect area) const;

    KittyPlacement request;
    base::PixelSize cell;
    KittyLayout layout;
};

/// The placements of one terminal. Where they are is up to the rows that refer to them.
class Placements {
public:
    /// Counts up from 1 and is never used again.
    using Id = std::uint64_t;
    /// Past this many, the oldest go.
    static constexpr std::size_t capacity = 1 << 14;

    Id add(Placement placement);
    void remove(Id id);
    /// Removes those that are neither virtual nor in the sorted list.
    void keepOnly(std::span<const Id> shown);
    /// Removes the oldest of those that own their pixels, until the rest fit or one is left.
    void shrinkTo(std::size_t bytes, bool keepNewest);
    void clear();

    /// Null if it is gone.
    [[nodiscard]] const Placement* find(Id id) const;
    /// Those of the kitty images with ids in this range, which cannot include 0.
    [[nodiscard]] std::vector<Id> ofImages(std::uint32_t first, std::uint32_t last) const;
    [[nodiscard]] bool showsImage(std::uint32_t imageId) const;
    /// The one that a placeholder refers to, or 0.
    [[nodiscard]] Id findVirtual(std::uint32_t imageId, std::uint32_t placementId) const;

    [[nodiscard]] std::size_t size() const { return placements_.size(); }
    [[nodiscard]] bool hasVirtual() const { return !virtual_.empty(); }
    /// The pixels that are kept nowhere else: all but those of kitty images with an id.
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
