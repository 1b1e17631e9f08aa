#include "graphics/kitty_placement.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

namespace glass::graphics {
namespace {

struct MarkRange {
    char32_t first;
    char32_t last;
};

/// The 297 non-spacing marks of combining class 230 in Unicode 6.0 that neither have a canonical
/// decomposition nor end one. The protocol fixes the list: later versions do not add to it.
constexpr std::array<MarkRange, 86> diacriticRanges{{
    {0x305, 0x305},     {0x30d, 0x30e},     {0x310, 0x310},     {0x312, 0x312},
    {0x33d, 0x33f},     {0x346, 0x346},     {0x34a, 0x34c},     {0x350, 0x352},
    {0x357, 0x357},     {0x35b, 0x35b},     {0x363, 0x36f},     {0x483, 0x487},
    {0x592, 0x595},     {0x597, 0x599},     {0x59c, 0x5a1},     {0x5a8, 0x5a9},
    {0x5ab, 0x5ac},     {0x5af, 0x5af},     {0x5c4, 0x5c4},     {0x610, 0x617},
    {0x657, 0x65b},     {0x65d, 0x65e},     {0x6d6, 0x6dc},     {0x6df, 0x6e2},
    {0x6e4, 0x6e4},     {0x6e7, 0x6e8},     {0x6eb, 0x6ec},     {0x730, 0x730},
    {0x732, 0x733},     {0x735, 0x736},     {0x73a, 0x73a},     {0x73d, 0x73d},
    {0x73f, 0x741},     {0x743, 0x743},     {0x745, 0x745},     {0x747, 0x747},
    {0x749, 0x74a},     {0x7eb, 0x7f1},     {0x7f3, 0x7f3},     {0x816, 0x819},
    {0x81b, 0x823},     {0x825, 0x827},     {0x829, 0x82d},     {0x951, 0x951},
    {0x953, 0x954},     {0xf82, 0xf83},     {0xf86, 0xf87},     {0x135d, 0x135f},
    {0x17dd, 0x17dd},   {0x193a, 0x193a},   {0x1a17, 0x1a17},   {0x1a75, 0x1a7c},
    {0x1b6b, 0x1b6b},   {0x1b6d, 0x1b73},   {0x1cd0, 0x1cd2},   {0x1cda, 0x1cdb},
    {0x1ce0, 0x1ce0},   {0x1dc0, 0x1dc1},   {0x1dc3, 0x1dc9},   {0x1dcb, 0x1dcc},
    {0x1dd1, 0x1de6},   {0x1dfe, 0x1dfe},   {0x20d0, 0x20d1},   {0x20d4, 0x20d7},
    {0x20db, 0x20dc},   {0x20e1, 0x20e1},   {0x20e7, 0x20e7},   {0x20e9, 0x20e9},
    {0x20f0, 0x20f0},   {0x2cef, 0x2cf1},   {0x2de0, 0x2dff},   {0xa66f, 0xa66f},
    {0xa67c, 0xa67d},   {0xa6f0, 0xa6f1},   {0xa8e0, 0xa8f1},   {0xaab0, 0xaab0},
    {0xaab2, 0xaab3},   {0xaab7, 0xaab8},   {0xaabe, 0xaabf},   {0xaac1, 0xaac1},
    {0xfe20, 0xfe26},   {0x10a0f, 0x10a0f}, {0x10a38, 0x10a38}, {0x1d185, 0x1d189},
    {0x1d1aa, 0x1d1ad}, {0x1d242, 0x1d244},
}};

} // namespace

KittyLayout layOut(const KittyPlacement& placement, base::PixelSize cell) {
    cell = {std::clamp(cell.width, 1, maxImageSide), std::clamp(cell.height, 1, maxImageSide)};
    base::PixelPoint offset{std::min(placement.offset.x, cell.width - 1),
                            std::min(placement.offset.y, cell.height - 1)};
    const int columns = std::min(placement.cells.columns, maxImageSide / cell.width);
    const int rows = std::min(placement.cells.rows, maxImageSide / cell.height);
    const base::PixelSize room{columns * cell.width - offset.x, rows * cell.height - offset.y};
    double across = static_cast<double>(room.width) / placement.source.width;
    double down = static_cast<double>(room.height) / placement.source.height;
    const bool fitted = placement.isVirtual && columns > 0 && rows > 0;
    if (fitted) {
        across = down = std::min(across, down);
    } else if (columns == 0) {
        across = down = rows == 0 ? 1 : down;
    } else if (rows == 0) {
        down = across;
    }
    const auto side = [](double pixels) {
        return static_cast<int>(std::lround(std::clamp<double>(pixels, 1, maxImageSide)));
    };
    const int width = side(placement.source.width * across);
    const int height = side(placement.source.height * down);
    if (fitted) {
        offset.x += (room.width - width) / 2;
        offset.y += (room.height - height) / 2;
    }
    return {{columns > 0 ? columns : (offset.x + width + cell.width - 1) / cell.width,
             rows > 0 ? rows : (offset.y + height + cell.height - 1) / cell.height},
            {offset.x, offset.y, width, height}};
}

bool KittyDeletion::matches(const KittyPlacement& placement, base::CellRect area,
                            base::CellPosition cursor) const {
    if (images) {
        return placement.imageId >= images->first && placement.imageId <= images->last &&
               placementId.value_or(placement.placementId) == placement.placementId;
    }
    const auto within = [](std::optional<int> value, int low, int high) {
        return !value || (*value >= low && *value <= high);
    };
    return !placement.isVirtual && area.bottom >= 0 && z.value_or(placement.z) == placement.z &&
           within(atCursor ? cursor.row : row, area.top, area.bottom) &&
           within(atCursor ? cursor.column : column, area.left, area.right);
}

std::optional<int> diacriticValue(char32_t mark) {
    char32_t before = 0;
    for (const auto [first, last] : diacriticRanges) {
        if (mark >= first && mark <= last) {
            return static_cast<int>(before + mark - first);
        }
        before += last - first + 1;
    }
    return std::nullopt;
}

PlaceholderCell readPlaceholder(std::u32string_view marks, std::uint32_t foreground,
                                std::uint32_t underline,
                                const std::optional<PlaceholderCell>& left) {
    const auto value = [marks](std::size_t index) {
        return index < marks.size() ? diacriticValue(marks[index]) : std::nullopt;
    };
    const auto row = value(0);
    const auto column = value(1);
    const auto highByte = value(2);
    if (left && !highByte && (left->imageId & 0xffffff) == foreground &&
        left->placementId == underline) {
        const base::CellPosition next{left->position.row, left->position.column + 1};
        if (row.value_or(next.row) == next.row && column.value_or(next.column) == next.column) {
            return {left->imageId, underline, next};
        }
    }
    return {static_cast<std::uint32_t>(highByte.value_or(0)) << 24 | foreground,
            underline,
            {row.value_or(0), column.value_or(0)}};
}

} // namespace glass::graphics
