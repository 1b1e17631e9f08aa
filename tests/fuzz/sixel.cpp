#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/palette.hpp"
#include "graphics/sixel_decoder.hpp"
#include "input.hpp"
#include "targets.hpp"

#include <algorithm>
#include <string_view>

namespace glass::fuzz {

void fuzzSixel(std::string_view bytes) {
    using namespace graphics;
    Choices choices(bytes);
    // Each side can be the longest, but a picture with both would take a second.
    const SixelOptions options{
        choices.below(11), choices.below(3),
        choices.among<base::PixelSize>(
            {{200, 100}, {1, 1}, {7, 13}, {64, 64}, {maxImageSide, 7}, {5, maxImageSide}}),
        choices.among<base::PixelSize>({{0, 0}, {50, 20}, {800, 480}}), base::Rgb{1, 2, 3}};
    const Palette palette(choices.among({16, 2, 4, 256, maxColourRegisters}));

    SixelDecoder whole(options, palette);
    whole.feed(bytes);
    const Image image = whole.finish();
    require(image.width() <= options.maxSize.width && image.height() <= options.maxSize.height,
            "the picture is clipped");

    SixelDecoder split(options, palette);
    for (const auto& read : asReads(bytes, 1 + choices.below(32))) {
        split.feed(textOf(read));
    }
    split.close();
    require(split.palette() == whole.palette() && split.bandTop() == whole.bandTop(),
            "splitting the input changes no state");
    const auto [height, cursor] = split.ending();
    require(height >= image.height() && height <= options.maxSize.height,
            "the text scrolls for the whole picture, and no further than the limit");
    require(cursor >= 0 && cursor < std::max(height, 1), "the cursor is within what scrolled");
    const base::PixelRect strip{0, choices.below(120), image.width() + choices.below(10),
                                1 + choices.below(30)};
    require(image.empty() || split.picture(strip) == extract(image, strip),
            "a strip is a part of the picture");
    require(split.finish() == image, "splitting the input changes no pixel");
}

} // namespace glass::fuzz
