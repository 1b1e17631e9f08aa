#pragma once

#include "base/colour.hpp"

#include <cstdint>

namespace glass::grid {

/// A colour as the program named it; what it looks like is decided when it is drawn.
class Colour {
public:
    enum class Kind : std::uint8_t {
        /// The default foreground or background.
        standard,
        /// One of the 16 colours that have an SGR code of their own. Bold may brighten it.
        ansi,
        indexed,
        direct,
    };

    constexpr Colour() = default;
    static constexpr Colour ansi(int index) { return {Kind::ansi, index & 0xfU}; }
    static constexpr Colour indexed(int index) { return {Kind::indexed, index & 0xffU}; }
    static constexpr Colour direct(base::Rgb rgb) { return {Kind::direct, rgb.packed()}; }

    [[nodiscard]] constexpr Kind kind() const { return static_cast<Kind>(bits_ >> 24); }
    [[nodiscard]] constexpr bool isStandard() const { return bits_ == 0; }
    [[nodiscard]] constexpr int index() const { return static_cast<int>(bits_ & 0xff); }
    [[nodiscard]] constexpr base::Rgb rgb() const { return base::Rgb::fromPacked(bits_); }
    [[nodiscard]] constexpr std::uint32_t bits() const { return bits_; }

    bool operator==(const Colour&) const = default;

private:
    friend class Style;

    constexpr Colour(Kind kind, std::uint32_t value)
        : bits_(static_cast<std::uint32_t>(kind) << 24 | value) {}

    std::uint32_t bits_ = 0;
};

enum class Attribute : std::uint32_t {
    bold = 1 << 0,
    faint = 1 << 1,
    italic = 1 << 2,
    blink = 1 << 3,
    inverse = 1 << 4,
    invisible = 1 << 5,
    crossedOut = 1 << 6,
    overline = 1 << 7,
    /// Kept by selective erasure.
    guarded = 1 << 8,
};

/// Numbered as the sub-parameter of SGR 4.
enum class Underline : std::uint32_t { none, single, doubled, curly, dotted, dashed };

/// Names an entry of Decorations; 0 is none.
using DecorationId = std::uint32_t;

/// How a cell is drawn. Colours are inline, so that a colour for each cell costs no look-up.
class Style {
public:
    static constexpr int decorationBits = 20;

    Colour foreground;
    Colour background;

    [[nodiscard]] constexpr bool has(Attribute attribute) const {
        return (bits_ & static_cast<std::uint32_t>(attribute)) != 0;
    }
    constexpr void set(Attribute attribute, bool on = true) {
        const auto bit = static_cast<std::uint32_t>(attribute);
        bits_ = on ? bits_ | bit : bits_ & ~bit;
    }

    /// Returns the style without its attributes, underline and link.
    [[nodiscard]] constexpr Style coloursOnly() const {
        Style style = *this;
        style.bits_ = 0;
        return style;
    }

    /// Returns the foreground, with the first eight colours made bright if the text is bold.
    [[nodiscard]] constexpr Colour brightenedForeground() const {
        return has(Attribute::bold) && foreground.kind() == Colour::Kind::ansi
                   ? Colour::ansi(foreground.index() | 8)
                   : foreground;
    }

    [[nodiscard]] constexpr Underline underline() const {
        return static_cast<Underline>((bits_ & underlineMask) >> underlineShift);
    }
    constexpr void setUnderline(Underline underline) {
        bits_ = (bits_ & ~underlineMask) | static_cast<std::uint32_t>(underline) << underlineShift;
    }

    [[nodiscard]] constexpr DecorationId decoration() const { return bits_ >> decorationShift; }
    constexpr void setDecoration(DecorationId id) {
        bits_ = (bits_ & ((1U << decorationShift) - 1)) | id << decorationShift;
    }

    /// Keeps the bits that are in `kept`, and adds those of `set`.
    constexpr void mask(const Style& kept, const Style& set) {
        foreground.bits_ = (foreground.bits_ & kept.foreground.bits_) | set.foreground.bits_;
        background.bits_ = (background.bits_ & kept.background.bits_) | set.background.bits_;
        bits_ = (bits_ & kept.bits_) | set.bits_;
    }

    [[nodiscard]] constexpr bool isPlain() const {
        return (foreground.bits() | background.bits() | bits_) == 0;
    }
    bool operator==(const Style&) const = default;

private:
    static constexpr int underlineShift = 9;
    static constexpr std::uint32_t underlineMask = 7U << underlineShift;
    static constexpr int decorationShift = 32 - decorationBits;

    std::uint32_t bits_ = 0;
};

} // namespace glass::grid
