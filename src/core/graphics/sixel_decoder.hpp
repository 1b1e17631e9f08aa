#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/palette.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace glass::graphics {

struct SixelOptions {
    /// The first parameter of the DCS, which selects the shape of a pixel.
    int aspectSelector = 0;
    /// The second parameter of the DCS: 1 leaves the pixels that are not drawn transparent.
    int backgroundSelector = 0;
    /// What lies outside is clipped.
    base::PixelSize maxSize{maxImageSide, maxImageSide};
    /// The room from the picture's corner to the right and bottom margins. A VT340 erases that far
    /// in a direction for which no size is declared.
    base::PixelSize screen;
    /// The terminal's background colour, which erased pixels get.
    base::Rgb background;
};

/// Decodes the data of one sixel string, which may be split anywhere.
///
/// The VT340 and xterm disagree on what is erased and on where the cursor goes. Today's programs
/// were tried on xterm, so a string is treated as the VT340 would only if `isForVt340()`.
class SixelDecoder {
public:
    /// Takes a fresh palette for private registers, and the terminal's for shared ones.
    explicit SixelDecoder(const SixelOptions& options = {}, Palette palette = Palette());

    void feed(std::string_view bytes);
    /// Completes a command that the end of the string cut short.
    void close();
    /// Closes it and returns the whole picture.
    Image finish();

    /// The size of the picture decoded so far.
    [[nodiscard]] base::PixelSize size() const;
    /// Some rows of the picture so far, transparent where `area` reaches past it. Its x must be 0.
    [[nodiscard]] Image picture(base::PixelRect area) const;
    /// The registers as the string has left them.
    [[nodiscard]] const Palette& palette() const { return palette_; }
    /// The pixel row at which the current band starts.
    [[nodiscard]] int bandTop() const { return y_; }

    /// Whether the string has a form that today's programs do not use: tall pixels, a size with
    /// only one side, or a first parameter without a size.
    [[nodiscard]] bool isForVt340() const;

    /// Where the string leaves the screen, in pixel rows from the top of the picture.
    struct Ending {
        /// The text scrolls until this many pixel rows are on the screen.
        int height = 0;
        /// The cursor is left on the text row that contains this pixel row.
        int cursor = 0;
    };
    [[nodiscard]] Ending ending() const;

private:
    /// The six pixels of a sixel side by side, so that drawing them is one branchless blend.
    /// Each holds its register's number plus one, or 0 if nothing has been drawn there.
    using Column [[gnu::vector_size(16)]] = std::uint16_t;
    /// One line of sixels. Bands overlap only if the aspect ratio changes within the picture.
    struct Band {
        int top = 0;
        int pixelHeight = 1;
        std::vector<Column> columns;

        [[nodiscard]] int bottom() const { return top + 6 * pixelHeight; }
    };

    const char* draw(const char* next, const char* end);
    const char* readParameters(const char* next, const char* end);
    void runCommand();
    void setRasterAttributes();
    void defineColour();
    void setPixelHeight(int height);
    void placeBackground();
    void widenBand(int width);
    [[nodiscard]] Pixel backgroundInk() const;
    static void overlayBand(const Band& band, const Pixel* inks, Image& image, int top, int bottom);
    static void expandBand(std::span<const Column> columns, const Pixel* inks, Pixel* out,
                           std::ptrdiff_t stride);

    SixelOptions options_;
    Palette palette_;
    int pixelHeight_;
    /// Whether anything has been drawn or skipped with pixels that are not square.
    bool stretched_ = false;
    /// How many pixel rows may have been drawn twice because the aspect ratio changed.
    int overdrawn_ = 0;
    /// The declared size in screen pixels, whatever the aspect ratio. A side that was not given is
    /// 0.
    base::PixelSize declared_;
    /// The area that the picture covers even where nothing is drawn. It is fixed at the first
    /// sixel.
    base::PixelRect background_;
    bool backgroundPlaced_ = false;

    /// From the top down.
    std::vector<Band> bands_;
    /// Whether the next sixel belongs to the last band.
    bool bandOpen_ = false;
    int x_ = 0;
    int y_ = 0;
    int repeat_ = 1;
    std::uint16_t ink_;

    /// The command whose parameters are being read, if any.
    char command_ = 0;
    /// The last element takes any excess parameters, which are ignored.
    std::array<int, 6> parameters_{};
    std::size_t parameter_ = 0;
};

} // namespace glass::graphics
