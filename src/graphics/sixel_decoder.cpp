#include "graphics/sixel_decoder.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace glass::graphics {
namespace {

constexpr int bandHeight = 6;
constexpr int largestSixelParameter = 65535;
constexpr int initialRegister = 3;

/// For each sixel, all ones in the lanes of the pixels that it sets.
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
    // DEC's default is 2:1, but programs that leave it out were tried on xterm's square pixels.
    static constexpr std::array heights{1, 2, 5, 3, 3, 2, 2};
    return selector >= 0 && selector < std::ssize(heights) ? heights[selector] : 1;
}

unsigned offsetFrom(char first, char byte) {
    return static_cast<unsigned char>(byte - first);
}

/// Reads a number of one to three digits, which nearly all are, without branching on its length.
/// Looks at four bytes and returns how many were digits, or 0 if it is any other number.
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
      ink_(static_cast<std::uint16_t>(std::min(initialRegister + 1, palette_.size()))) {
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
            if (count > 0 && bandTop() < options_.maxSize.height) {
                repeat_ = count;
                widenBand(x_ + count);
                continue;
            }
            repeat_ = 1;
        } else if (byte == '!' || byte == '#' || byte == '"') {
            command_ = byte;
            parameters_ = {};
            parameter_ = 0;
        } else if (byte == '$' || byte == '-') {
            x_ = 0;
            band_ = std::min(band_ + (byte == '-' ? 1 : 0), maxImageSide);
        }
        ++next;
    }
}

/// The hot loop: stops at the first byte that needs more than the room in the current band.
const char* SixelDecoder::draw(const char* next, const char* end) {
    if (band_ >= std::ssize(bands_)) {
        return next;
    }
    Column* const start = bands_[band_].data();
    Column* const limit = start + bands_[band_].size();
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
        } else if (*next == '#' && following > ' ' && following != ';' && value < registers) {
            ink = Column{} + static_cast<std::uint16_t>(value + 1);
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
        } else if (static_cast<unsigned char>(*next) > ' ') {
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

// DECGRA
void SixelDecoder::setRasterAttributes() {
    const int numerator = parameters_[0];
    const int denominator = parameters_[1];
    if (bands_.empty()) {
        pixelHeight_ = denominator == 0 ? 1 : (numerator + denominator / 2) / denominator;
        pixelHeight_ = std::clamp(pixelHeight_, 1, maxImageSide);
    }
    declared_ = {std::max(declared_.width, parameters_[2]),
                 std::max(declared_.height, parameters_[3])};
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

void SixelDecoder::widenBand(int width) {
    bands_.resize(band_ + 1);
    Band& band = bands_.back();
    const int guess = std::max({declared_.width, 2 * static_cast<int>(band.size()), 256});
    const int size = std::clamp(guess, width, options_.maxSize.width);
    band.reserve(size);
    band.resize(size);
}

int SixelDecoder::bandTop() const {
    return std::min(band_ * bandHeight * pixelHeight_, options_.maxSize.height);
}

/// The declared size or that of what is drawn, whichever is larger, before pixels are stretched.
base::PixelSize SixelDecoder::extent() const {
    base::PixelSize size = declared_;
    for (int index = static_cast<int>(bands_.size()) - 1; index >= 0; --index) {
        const Band& band = bands_[index];
        const int top = index * bandHeight;
        const int from = top + bandHeight > size.height ? 0 : size.width;
        for (int x = static_cast<int>(band.size()) - 1; x >= from; --x) {
            for (int lane = 0; lane < bandHeight; ++lane) {
                if (band[x][lane] != 0) {
                    size = {std::max(size.width, x + 1), std::max(size.height, top + lane + 1)};
                }
            }
        }
    }
    return size;
}

base::PixelSize SixelDecoder::size() const {
    const base::PixelSize drawn = extent();
    return {std::min(drawn.width, options_.maxSize.width),
            std::min(drawn.height * pixelHeight_, options_.maxSize.height)};
}

Image SixelDecoder::picture(base::PixelRect area) const {
    std::array<Pixel, maxColourRegisters + 1> inks{};
    if (options_.backgroundSelector != 1) {
        inks[0] = opaque(options_.background.value_or(palette_[0]));
    }
    for (int number = 0; number < palette_.size(); ++number) {
        inks[number + 1] = opaque(palette_[number]);
    }
    const base::PixelSize whole = size();
    Image image = Image::unfilled({area.width, area.height});
    const int width = std::min(whole.width, image.width());
    const int height = std::clamp(whole.height - area.y, 0, image.height());
    for (int y = 0; y < height;) {
        const int index = (area.y + y) / pixelHeight_ / bandHeight;
        const int rows = std::min((index + 1) * bandHeight * pixelHeight_ - area.y, height) - y;
        std::span<const Column> columns;
        if (index < std::ssize(bands_)) {
            columns =
                std::span(bands_[index]).first(std::min<std::size_t>(bands_[index].size(), width));
        }
        const bool wholeBand = pixelHeight_ == 1 && rows == bandHeight;
        if (wholeBand) {
            expandBand(columns, inks.data(), image.row(y), image.width());
        }
        for (const int end = y + rows; y < end; ++y) {
            Pixel* const out = image.row(y);
            const int lane = (area.y + y) / pixelHeight_ % bandHeight;
            for (std::size_t x = 0; !wholeBand && x < columns.size(); ++x) {
                out[x] = inks[columns[x][lane]];
            }
            std::fill(out + columns.size(), out + width, inks[0]);
            std::fill(out + width, out + image.width(), 0);
        }
    }
    std::fill(image.row(height), image.row(image.height()), 0);
    return image;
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
