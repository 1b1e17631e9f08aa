#pragma once

#include "base/geometry.hpp"
#include "graphics/image.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

namespace glass::graphics {

/// A request to show an image at the cursor.
struct KittyPlacement {
    std::shared_ptr<const Image> image;
    /// 0 if the program gave none; the image then lives only as long as this placement.
    std::uint32_t imageId = 0;
    /// Unless it is 0, this replaces the image's placement with the same id.
    std::uint32_t placementId = 0;
    /// The part to show: never empty, and within the image.
    base::PixelRect source;
    /// The image's offset from the top left of the first cell.
    base::PixelPoint offset;
    /// The cells to fill; a side that is 0 follows from the image.
    base::GridSize cells;
    /// Below 0, the image lies under the text. Below `underBackgroundsZ`, it lies under coloured
    /// backgrounds too.
    int z = 0;
    bool movesCursor = true;
    /// Shown only where the text has placeholders for it.
    bool isVirtual = false;
};

inline constexpr int underBackgroundsZ = -(1 << 30);

struct KittyLayout {
    base::GridSize cells;
    /// What the source rectangle is scaled to, from the top left of the first cell.
    base::PixelRect target;
};

/// Where a placement lies with cells of this size; neither side passes `maxImageSide`.
KittyLayout layOut(const KittyPlacement& placement, base::PixelSize cell);

/// A request to remove the placements that meet every condition that is set.
struct KittyDeletion {
    struct IdRange {
        std::uint32_t first = 0;
        std::uint32_t last = 0;
        bool operator==(const IdRange&) const = default;
    };

    /// If this is set, virtual placements and those in the history are removed too. Otherwise only
    /// those on the screen are.
    std::optional<IdRange> images;
    std::optional<std::uint32_t> placementId;
    /// Counted from 0 on the screen.
    std::optional<int> row;
    std::optional<int> column;
    std::optional<int> z;
    bool atCursor = false;

    /// Whether it applies to a placement that covers `area` of the screen; rows above are negative.
    [[nodiscard]] bool matches(const KittyPlacement& placement, base::CellRect area,
                               base::CellPosition cursor) const;
};

/// The character that stands for one cell of a virtual placement.
inline constexpr char32_t kittyPlaceholder = 0x10eeee;

struct PlaceholderCell {
    std::uint32_t imageId = 0;
    /// 0 stands for any virtual placement of the image.
    std::uint32_t placementId = 0;
    base::CellPosition position;
    bool operator==(const PlaceholderCell&) const = default;
};

/// The row or column that a combining mark stands for.
std::optional<int> diacriticValue(char32_t mark);

/// Reads a placeholder from its marks and its colours, each an index or 0xRRGGBB, or 0 for the
/// default. What the marks leave out comes from the placeholder to its left, if there is one.
PlaceholderCell readPlaceholder(std::u32string_view marks, std::uint32_t foreground,
                                std::uint32_t underline,
                                const std::optional<PlaceholderCell>& left);

} // namespace glass::graphics
