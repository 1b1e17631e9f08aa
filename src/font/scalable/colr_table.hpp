#pragma once

#include "font/scalable/colr_gradient.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

namespace glass::font {

/// Reads the big-endian fields of a record in a font's table. Past the table's end they are 0.
class TableReader {
public:
    TableReader() = default;
    explicit TableReader(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

    [[nodiscard]] bool empty() const { return bytes_.empty(); }
    /// Goes to a field, counted from the record's start.
    TableReader& seek(std::size_t place);

    std::uint32_t number(int bytes);
    /// A signed length in the font's units.
    double length() { return static_cast<std::int16_t>(number(2)); }
    /// With 14 bits after the binary point.
    double fraction() { return length() / 0x4000; }
    /// With 16 bits after the binary point.
    double fixed() { return static_cast<std::int32_t>(number(4)) / 65536.0; }
    FontPoint point() { return {length(), length()}; }
    /// Reads an offset from this record's start, and returns the record there. An offset of 0 gives
    /// an empty reader.
    TableReader follow(int bytes);

private:
    std::span<const std::uint8_t> bytes_;
    std::size_t place_ = 0;
};

/// Finds the paints of a COLR table of version 1. FreeType can do this too, but Debian 12 builds it
/// without that feature, and its interface changed in 2.13.
class ColrTable {
public:
    struct ClipBox {
        FontPoint bottomLeft;
        FontPoint topRight;
    };

    explicit ColrTable(std::span<const std::uint8_t> bytes);

    /// Empty if the table lacks the glyph.
    [[nodiscard]] TableReader paintOf(unsigned glyph) const;
    [[nodiscard]] TableReader layer(std::size_t index) const;
    [[nodiscard]] std::optional<ClipBox> clipBoxOf(unsigned glyph) const;

private:
    TableReader glyphs_;
    TableReader layers_;
    TableReader clips_;
};

} // namespace glass::font
