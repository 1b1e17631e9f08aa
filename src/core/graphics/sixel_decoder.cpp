#include "graphics/sixel_decoder.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <utility>

namespace glass::graphics {
namespace {

constexpr int bandHeight = 6;
constexpr int largestSixelParameter = 65535;
/// Each change of the aspect ratio lets rows be drawn again, so the number of such rows is limited.
constexpr int mostOverdrawnRows = 4 * maxImageSide;
constexpr int leastRowsPerChange = 64;

/// For each sixel value, a mask with all bits set in the lanes of the pixels that it draws.
alignas(16) constexpr auto sixelMasks = [] {
    std::array<std::array<std::uint16_t, 8>, 64> masks{};
    for (std::size_t bits = 0; bits < masks.size(); ++bits) {
        for (int lane = 0; lane < bandHeight; ++lane) {
            masks[bits][lane] = (bits >> lane & 1) != 0 ? 0xffff : 0;
        }
    }
    return masks;
}();

int pixelHeightFor(int selector) {
    // DEC's default is 2:1, but programs that leave it out were tested with xterm's square pixels.
    static constexpr std::array heights{1, 2, 5, 3, 3, 2, 2};
    return selector >= 0 && selector < std::ssize(heights) ? heights[selector] : 1;
}

/// The register that is in use until one is selected: 15 on a VT340, and 3 in xterm.
int initialRegisterFor(int aspectSelector) {
    return aspectSelector != 0 ? 15 : 3;
}

unsigned offsetFrom(char first, char byte) {
    return static_cast<unsigned char>(byte - first);
}

/// Whether the byte is a sixel or a command. Any other is ignored, even in the middle of a number.
bool endsParameters(char byte) {
    return offsetFrom('?', byte) < sixelMasks.size() || offsetFrom('!', byte) <= '$' - '!' ||
           byte == '-';
}

/// Nearly all numbers have one to three digits, and this reads them without branching on the
/// length. It looks at four bytes, and returns the number of digits, or 0 for a number of another
/// length.
int readShortNumber(const char* text, int& value) {
    const auto byte = [text](int i) { return std::uint32_t{static_cast<std::uint8_t>(text[i])}; };
    const std::uint32_t digits =
        (byte(0) | byte(1) << 8 | byte(2) << 16 | byte(3) << 24) ^ 0x30303030;
    const std::uint32_t others = ((digits + 0x76767676) | digits) & 0x80808080;
    if (others == 0 || (others & 0x80) != 0) {
        return 0;
    }
    const int length = __builtin_ctz(others) / 8;
    const std::uint32_t aligned = digits << (24 - 8 * length);
    value = static_cast<int>((aligned & 0xff) * 100 + (aligned >> 8 & 0xff) * 10 +
                             (aligned >> 16 & 0xff));
    return length;
}

} // namespace

SixelDecoder::SixelDecoder(const SixelOptions& options, Palette palette)
    : options_(options), palette_(std::move(palette)),
      pixelHeight_(pixelHeightFor(options.aspectSelector)),
      ink_(static_cast<std::uint16_t>(
          std::min(initialRegisterFor(options.aspectSelector) + 1, palette_.size()))) {
    options_.maxSize = {std::clamp(options.maxSize.width, 1, maxImageSide),
                        std::clamp(options.maxSize.height, 1, maxImageSide)};
}

void SixelDecoder::feed(std::string_view bytes) {
    const char* next = bytes.data();
    const char* const end = next + bytes.size();
    while (next != end) {
        if (command_ != 0) {
            next = readParameters(next, end);
            continue;
        }
        next = draw(next, end);
        if (next == end) {
            break;
        }
        const char byte = *next;
        if (offsetFrom('?', byte) < sixelMasks.size()) {
            // The sixel did not fit the band: make room, or clip it.
            const int count = std::min(repeat_, options_.maxSize.width - x_);
            if (count > 0 && y_ < options_.maxSize.height) {
                repeat_ = count;
                widenBand(x_ + count);
                continue;
            }
            repeat_ = 1;
        } else if (byte == '!' || byte == '#' || byte == '"') {
            command_ = byte;
            parameters_ = {};
            parameter_ = 0;
            repeat_ = 1;
        } else if (byte == '$' || byte == '-') {
            x_ = 0;
            repeat_ = 1;
            if (byte == '-') {
                y_ = std::min(y_ + bandHeight * pixelHeight_, options_.maxSize.height);
                stretched_ |= pixelHeight_ != 1;
                bandOpen_ = false;
            }
        }
        ++next;
    }
}

/// This is the hot loop. It stops at the first byte that does not fit in the current band.
const char* SixelDecoder::draw(const char* next, const char* end) {
    if (!bandOpen_) {
        return next;
    }
    Column* const start = bands_.back().columns.data();
    Column* const limit = start + bands_.back().columns.size();
    Column* column = start + x_;
    Column ink = Column{} + ink_;
    int repeat = repeat_;
    const int registers = palette_.size();
    const auto maskOf = [](unsigned bits) {
        Column mask;
        std::memcpy(&mask, &sixelMasks[bits], sizeof mask);
        return mask;
    };
    const auto paint = [&ink](Column& target, Column mask) {
        target = (target & ~mask) | (ink & mask);
    };

    while (next != end) {
        unsigned bits = offsetFrom('?', *next);
        if (bits < sixelMasks.size()) {
            if (repeat > limit - column) {
                break;
            }
            if (repeat == 1) {
                const char* const stop = next + std::min(end - next, limit - column);
                do {
                    paint(*column++, maskOf(bits));
                } while (++next != stop && (bits = offsetFrom('?', *next)) < sixelMasks.size());
                continue;
            }
            const Column mask = maskOf(bits);
            const int painted = bits == 0 ? 0 : repeat;
#pragma GCC unroll 4
            for (int i = 0; i < painted; ++i) {
                paint(column[i], mask);
            }
            column += std::exchange(repeat, 1);
            ++next;
            continue;
        }
        int value = 0;
        const int length = end - next > 4 ? readShortNumber(next + 1, value) : 0;
        if (length == 0) {
            break;
        }
        const char following = next[length + 1];
        if (*next == '!' && offsetFrom('?', following) == 0 && value > 0 &&
            value <= limit - column) {
            // Skipping to where a colour is next needed is the commonest command of all.
            column += value;
            repeat = 1;
            ++next;
        } else if (*next == '!' && offsetFrom('?', following) < sixelMasks.size()) {
            repeat = std::max(value, 1);
        } else if (*next == '#' && endsParameters(following) && value < registers) {
            ink = Column{} + static_cast<std::uint16_t>(value + 1);
            repeat = 1;
        } else {
            break;
        }
        next += length + 1;
    }
    x_ = static_cast<int>(column - start);
    ink_ = ink[0];
    repeat_ = repeat;
    return next;
}

const char* SixelDecoder::readParameters(const char* next, const char* end) {
    for (; next != end; ++next) {
        if (const unsigned digit = offsetFrom('0', *next); digit < 10) {
            int& value = parameters_[parameter_];
            value = std::min(value * 10 + static_cast<int>(digit), largestSixelParameter);
        } else if (*next == ';') {
            parameter_ = std::min(parameter_ + 1, parameters_.size() - 1);
        } else if (endsParameters(*next)) {
            runCommand();
            break;
        }
    }
    return next;
}

void SixelDecoder::runCommand() {
    switch (std::exchange(command_, 0)) {
    case '!': repeat_ = std::max(parameters_[0], 1); break; // DECGRI
    case '"': setRasterAttributes(); break;
    case '#': defineColour(); break;
    }
}

void SixelDecoder::close() {
    // A VT340 ignores raster attributes that nothing follows, and keeps the size that it had.
    if (command_ == '"' && declared_ != base::PixelSize{}) {
        command_ = 0;
    }
    runCommand();
    if (!backgroundPlaced_ && declared_ != base::PixelSize{}) {
        placeBackground();
    }
}

// DECGRA
void SixelDecoder::setRasterAttributes() {
    const auto [numerator, denominator, width, height, fifth, excess] = parameters_;
    if (denominator != 0) {
        setPixelHeight(std::clamp((numerator + denominator - 1) / denominator, 1, maxImageSide));
    }
    if (!backgroundPlaced_) {
        declared_ = {width != 0 ? width : declared_.width, height != 0 ? height : declared_.height};
    }
}

void SixelDecoder::setPixelHeight(int height) {
    if (height == pixelHeight_ || overdrawn_ >= mostOverdrawnRows) {
        return;
    }
    if (!bands_.empty()) {
        overdrawn_ += std::clamp(bandHeight * height, leastRowsPerChange, maxImageSide);
    }
    pixelHeight_ = height;
    bandOpen_ = false;
}

// DECGCI
void SixelDecoder::defineColour() {
    const auto [number, space, first, second, third, excess] = parameters_;
    ink_ = static_cast<std::uint16_t>(number % palette_.size() + 1);
    if (space == 1) {
        palette_[number] = fromHls(std::min(first, 360), second, third);
    } else if (space == 2) {
        palette_[number] = fromPercentages(first, second, third);
    }
}

bool SixelDecoder::isForVt340() const {
    const bool hasWidth = declared_.width != 0;
    const bool hasHeight = declared_.height != 0;
    return stretched_ || hasWidth != hasHeight || (!hasWidth && options_.aspectSelector != 0);
}

void SixelDecoder::placeBackground() {
    backgroundPlaced_ = true;
    stretched_ |= pixelHeight_ != 1;
    background_ = {0, 0, declared_.width, declared_.height};
    if (!isForVt340()) {
        return;
    }
    // A VT340 starts the background at the first sixel, and not at the top of the picture.
    background_.y = y_;
    if (options_.backgroundSelector == 1) {
        background_ = {};
        return;
    }
    if (declared_.width == 0) {
        background_.width = options_.screen.width;
    }
    if (declared_.height == 0) {
        background_.height = std::max(options_.screen.height - y_, 0);
    }
}

Pixel SixelDecoder::backgroundInk() const {
    if (options_.backgroundSelector == 1) {
        return 0;
    }
    // A picture that uses register 0 for its own lines must not flood the screen with that colour.
    const bool sized = declared_.width != 0 && declared_.height != 0;
    return opaque(sized ? palette_[0] : options_.background);
}

void SixelDecoder::widenBand(int width) {
    if (!backgroundPlaced_) {
        placeBackground();
    }
    if (!std::exchange(bandOpen_, true)) {
        bands_.push_back({y_, pixelHeight_, {}});
        stretched_ |= pixelHeight_ != 1;
    }
    std::vector<Column>& columns = bands_.back().columns;
    const int guess = std::max({declared_.width, 2 * static_cast<int>(columns.size()), 256});
    const int size = std::clamp(guess, width, options_.maxSize.width);
    columns.reserve(size);
    columns.resize(size);
}

base::PixelSize SixelDecoder::size() const {
    base::PixelSize size{background_.width, background_.y + background_.height};
    for (auto band = bands_.rbegin(); band != bands_.rend(); ++band) {
        const int from = band->bottom() > size.height ? 0 : size.width;
        for (int x = static_cast<int>(band->columns.size()) - 1; x >= from; --x) {
            for (int lane = 0; lane < bandHeight; ++lane) {
                if (band->columns[x][lane] != 0) {
                    size = {std::max(size.width, x + 1),
                            std::max(size.height, band->top + (lane + 1) * band->pixelHeight)};
                }
            }
        }
    }
    return {std::min(size.width, options_.maxSize.width),
            std::min(size.height, options_.maxSize.height)};
}

SixelDecoder::Ending SixelDecoder::ending() const {
    const int height = std::clamp(declared_.height, size().height, options_.maxSize.height);
    // Many programs end with one graphics new line out of habit. More than one is meant to move the
    // cursor.
    const int lastBottom = bands_.empty() ? 0 : bands_.back().bottom();
    const bool movedOn = y_ >= std::max(height, lastBottom) + bandHeight * pixelHeight_;
    const bool begun = y_ > 0 || backgroundPlaced_;
    if (movedOn || (begun && isForVt340() && declared_.height == 0)) {
        int bottom = y_ + bandHeight * pixelHeight_;
        // When a VT340 scrolls for a band that is taller than a row of text, it goes a row further
        // if the band ends exactly on a row's edge.
        if (pixelHeight_ >= 4 && bottom > options_.screen.height) {
            ++bottom;
        }
        bottom = std::min(bottom, options_.maxSize.height);
        return {std::max(height, bottom), std::min(y_, bottom - 1)};
    }
    return {height, std::max(height - 1, 0)};
}

Image SixelDecoder::picture(base::PixelRect area) const {
    std::array<Pixel, maxColourRegisters + 1> inks{};
    for (int number = 0; number < palette_.size(); ++number) {
        inks[number + 1] = opaque(palette_[number]);
    }
    Image image = Image::unfilled({area.width, area.height});
    if (image.empty()) {
        return image;
    }
    // From here on, rows are counted from the top of `area`.
    const int bottom = std::clamp(options_.maxSize.height - area.y, 0, image.height());
    const int backgroundWidth =
        std::min({background_.width, options_.maxSize.width, image.width()});
    const int backgroundTop = background_.y - area.y;
    const int backgroundBottom = std::min(backgroundTop + background_.height, bottom);
    const auto backgroundIn = [&](int y) {
        return y >= backgroundTop && y < backgroundBottom ? backgroundWidth : 0;
    };
    const Pixel blank = backgroundInk();
    int prepared = 0;
    // Fills the rows above `end` with the background, except for the columns that are already
    // written.
    const auto prepareRows = [&](int end, int written) {
        for (; prepared < end; ++prepared) {
            Pixel* const row = image.row(prepared);
            const int edge = std::max(backgroundIn(prepared), written);
            std::fill(row + written, row + edge, blank);
            std::fill(row + edge, row + image.width(), 0);
        }
    };

    for (const Band& band : bands_) {
        const int top = band.top - area.y;
        const int end = band.bottom() - area.y;
        if (end <= 0 || top >= bottom) {
            continue;
        }
        const bool crossesBackground = (top < backgroundTop && end > backgroundTop) ||
                                       (top < backgroundBottom && end > backgroundBottom);
        if (band.pixelHeight != 1 || top < prepared || end > bottom || crossesBackground) {
            prepareRows(std::min(end, bottom), 0);
            overlayBand(band, inks.data(), image, top, bottom);
            continue;
        }
        // The usual band is the first to touch its rows, so each pixel is written only once.
        prepareRows(top, 0);
        const int width = std::min(static_cast<int>(band.columns.size()), image.width());
        const int edge = std::min(backgroundIn(top), width);
        const auto columns = std::span(band.columns).first(width);
        inks[0] = blank;
        expandBand(columns.first(edge), inks.data(), image.row(top), image.width());
        inks[0] = 0;
        expandBand(columns.subspan(edge), inks.data(), image.row(top) + edge, image.width());
        prepareRows(end, width);
    }
    prepareRows(image.height(), 0);
    return image;
}

/// Writes only the pixels that the band sets. It starts at row `top`, and is cut off at `bottom`.
void SixelDecoder::overlayBand(const Band& band, const Pixel* inks, Image& image, int top,
                               int bottom) {
    const int width = std::min(static_cast<int>(band.columns.size()), image.width());
    const int end = std::min(top + bandHeight * band.pixelHeight, bottom);
    for (int y = std::max(top, 0); y < end; ++y) {
        const int lane = (y - top) / band.pixelHeight;
        Pixel* const row = image.row(y);
        for (int x = 0; x < width; ++x) {
            const std::uint16_t ink = band.columns[x][lane];
            row[x] = ink != 0 ? inks[ink] : row[x];
        }
    }
}

/// Writes six rows of pixels at once. Where eight columns are the same, as in most of a drawing or
/// a plot, each row takes one look-up and two stores.
void SixelDecoder::expandBand(std::span<const Column> columns, const Pixel* inks, Pixel* out,
                              std::ptrdiff_t stride) {
    using Halves [[gnu::vector_size(16)]] = std::uint64_t;
    using Quad [[gnu::vector_size(16)]] = Pixel;
    constexpr std::size_t block = 8;
    for (; columns.size() >= block; columns = columns.subspan(block), out += block) {
        const Column* const in = columns.data();
        Column differences{};
#pragma GCC unroll 8
        for (std::size_t x = 1; x < block; ++x) {
            differences |= in[x] ^ in[0];
        }
        const auto halves = std::bit_cast<Halves>(differences);
        const bool same = (halves[0] | halves[1]) == 0;
#pragma GCC unroll 6
        for (int lane = 0; lane < bandHeight; ++lane) {
            const auto ink = [&](int x) { return inks[in[x][lane]]; };
            const Quad left = same ? Quad{} + ink(0) : Quad{ink(0), ink(1), ink(2), ink(3)};
            const Quad right = same ? left : Quad{ink(4), ink(5), ink(6), ink(7)};
            std::memcpy(out + lane * stride, &left, sizeof left);
            std::memcpy(out + lane * stride + 4, &right, sizeof right);
        }
    }
    for (const Column& column : columns) {
        for (int lane = 0; lane < bandHeight; ++lane) {
            out[lane * stride] = inks[column[lane]];
        }
        ++out;
    }
}

Image SixelDecoder::finish() {
    close();
    const auto [width, height] = size();
    return picture({0, 0, width, height});
}

} // namespace glass::graphics
