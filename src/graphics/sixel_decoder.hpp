#pragma once

#include "graphics/image.hpp"
#include "graphics/palette.hpp"

#include <array>
#include <optional>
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
    /// For the pixels that are not drawn; without it they take register 0, as on a VT340.
    std::optional<base::Rgb> background;
};

/// Decodes the data of one sixel string, which may be split anywhere.
class SixelDecoder {
public:
    /// Takes a fresh palette for private registers, and the terminal's for shared ones.
    explicit SixelDecoder(const SixelOptions& options = {}, Palette palette = Palette());

    void feed(std::string_view bytes);
    /// Completes a command that the end of the string cut short.
    void close() { runCommand(); }
    /// Closes it and returns the whole picture.
    Image finish();

    /// That of the picture so far.
    [[nodiscard]] base::PixelSize size() const;
    /// Some rows of the picture so far, transparent where `area` reaches past it. Its x must be 0.
    [[nodiscard]] Image picture(base::PixelRect area) const;
    /// The registers as the string has left them.
    [[nodiscard]] const Palette& palette() const { return palette_; }
    /// The pixel row at which the current band starts; DEC leaves the text cursor on it.
    [[nodiscard]] int bandTop() const;

private:
    /// The six pixels of a sixel side by side, so that drawing them is one branchless blend.
    /// Each holds its register's number plus one, or 0 if nothing has been drawn there.
    using Column [[gnu::vector_size(16)]] = std::uint16_t;
    using Band = std::vector<Column>;

    const char* draw(const char* next, const char* end);
    const char* readParameters(const char* next, const char* end);
    void runCommand();
    void setRasterAttributes();
    void defineColour();
    void widenBand(int width);
    [[nodiscard]] base::PixelSize extent() const;
    static void expandBand(std::span<const Column> columns, const Pixel* inks, Pixel* out,
                           std::ptrdiff_t stride);

    SixelOptions options_;
    Palette palette_;
    int pixelHeight_;
    base::PixelSize declared_;

    std::vector<Band> bands_;
    int band_ = 0;
    int x_ = 0;
    int repeat_ = 1;
    std::uint16_t ink_;

    /// The command whose parameters are being read, if any.
    char command_ = 0;
    /// The last one soaks up any that are too many.
    std::array<int, 6> parameters_{};
    std::size_t parameter_ = 0;
};

} // namespace glass::graphics
