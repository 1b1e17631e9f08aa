#pragma once

#include "base/geometry.hpp"
#include "graphics/regis/budget.hpp"
#include "graphics/regis/font.hpp"
#include "graphics/regis/pen.hpp"
#include "graphics/regis/syntax.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>

namespace glass::graphics::regis {

/// Supplies a character of regisDefaultFont at about this size, or nothing for the built-in one.
using GlyphSource = std::function<std::optional<GlyphMask>(char32_t, base::PixelSize)>;

/// The T and L commands: how text looks, and the alphabets that programs load.
class Text {
public:
    Text(Pen& pen, Budget& budget, GlyphSource source)
        : pen_(pen), budget_(budget), source_(std::move(source)) {}

    void setOption(const Option& option);
    void setSpacing(Vector pixels);
    /// Draws the text and returns how far it moved from `at`. A carriage return goes back to
    /// `lineStart`.
    Vector draw(std::string_view text, Vector at, Vector& lineStart);
    /// For superscripts, subscripts and overstrikes: half a cell in this direction.
    [[nodiscard]] Vector halfCell(Vector direction) const;
    /// Returns the character at the current size, for use as a shading tile.
    std::shared_ptr<const GlyphMask> tile(char character);

    /// Returns false if the token is no part of the L command.
    bool load(const Token& token);
    void endLoad() { loading_ = nullptr; }
    [[nodiscard]] int alphabetBeingLoaded() const { return loadAlphabet_; }

private:
    struct Style {
        int alphabet = 0;
        base::PixelSize cell{9, 20};
        base::PixelSize glyph{8, 20};
        Vector spacing{9, 0};
        int stringTilt = 0;
        int tilt = 0;
        int slant = 0;
    };
    /// A loaded character is 8 pixels by 10.
    using Bitmap = std::array<std::uint8_t, 10>;

    void setStandardSize(int size);
    std::optional<GlyphMask> maskOf(char character);

    Pen& pen_;
    Budget& budget_;
    GlyphSource source_;
    Style style_;
    Style saved_;

    std::map<std::pair<int, char>, Bitmap> loaded_;
    int loadAlphabet_ = 1;
    Bitmap* loading_ = nullptr;
    std::size_t loadRow_ = 0;
    /// How many of its two digits that row has had.
    int loadDigits_ = 0;
};

} // namespace glass::graphics::regis
