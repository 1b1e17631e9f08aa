#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/palette.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace glass::graphics::regis {

/// Pixels to lay over the screen; the transparent ones leave it as it is.
struct Patch {
    base::PixelPoint origin;
    Image image;
};

/// Two pages of up to four planes, and the colour map through which one of them is shown.
class Canvas {
public:
    Canvas(base::PixelSize size, const Palette& palette);

    [[nodiscard]] base::PixelRect bounds() const { return bounds_; }
    [[nodiscard]] int area() const { return bounds_.width * bounds_.height; }
    [[nodiscard]] int registers() const { return palette_.size(); }
    [[nodiscard]] base::Rgb colour(int number) const { return palette_[number]; }
    [[nodiscard]] int nearestRegister(base::Rgb colour) const;
    void setColour(int number, base::Rgb colour);

    void writeToPage(int page) { written_ = page; }
    void showPage(int page);

    /// Clears the planes in `clear`, then inverts those in `invert`.
    void write(int x, int y, int clear, int invert);
    void erase();
    /// Moves the picture by this much.
    void shift(base::PixelPoint by);
    /// Makes the shown page transparent again.
    void forget();

    [[nodiscard]] Image picture() const { return render(bounds_, drawnFlag); }
    std::optional<Patch> takeChanges();

    int background = 0;

private:
    static constexpr std::uint8_t planeBits = 0x0f;
    static constexpr std::uint8_t drawnFlag = 0x40;
    static constexpr std::uint8_t changedFlag = 0x80;

    [[nodiscard]] Image render(base::PixelRect area, std::uint8_t flag) const;
    void changeAll();

    base::PixelRect bounds_;
    Palette palette_;
    std::array<std::vector<std::uint8_t>, 2> pages_;
    int written_ = 0;
    int shown_ = 0;
    /// The corners of the changed area of the shown page. Nothing has changed if the first is past
    /// the second.
    base::PixelPoint changedFrom_{maxImageSide, maxImageSide};
    base::PixelPoint changedTo_{-1, -1};
    bool recoloured_ = false;
};

} // namespace glass::graphics::regis
